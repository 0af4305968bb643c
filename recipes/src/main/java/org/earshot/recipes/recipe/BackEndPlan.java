package org.earshot.recipes.recipe;

import org.earshot.recognizer.search.SearchSettings;
import org.earshot.recognizer.training.ModelDescription;

/** The recogniser, which is the same for every front-end of an experiment. */
public record BackEndPlan(ModelDescription model, SearchSettings search) {}
