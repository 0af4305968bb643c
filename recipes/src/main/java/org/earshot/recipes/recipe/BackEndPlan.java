package org.earshot.recipes.recipe;

import org.earshot.recognizer.search.SearchChoices;
import org.earshot.recognizer.training.ModelDescription;

/**
 * The recogniser, which is the same for every front-end of an experiment.
 *
 * @param words the search for words
 * @param phones the search in a phone loop
 * @param name empty unless the recipe compares several
 */
public record BackEndPlan(ModelDescription model, SearchChoices words, SearchChoices phones, String name) {
    public BackEndPlan(ModelDescription model, SearchChoices words, SearchChoices phones) {
        this(model, words, phones, "");
    }

    BackEndPlan named(String newName) {
        return new BackEndPlan(model, words, phones, newName);
    }

    public SearchChoices search(Token token) {
        return token == Token.PHONE ? phones : words;
    }
}
