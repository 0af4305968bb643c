package org.earshot.recipes.recipe;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.earshot.recipes.contender.Fingerprint;
import org.earshot.recipes.outside.TaskFiles;
import org.earshot.recipes.plan.Job;
import org.earshot.recipes.recognition.Recognizer;
import org.earshot.recipes.recognition.internal.AnswerFolder;
import org.earshot.recipes.recognition.internal.HmmRecognizer;
import org.earshot.recipes.recognition.internal.JobContext;
import org.earshot.recipes.scoring.Normaliser;
import org.earshot.recognizer.neural.NetworkDescription;
import org.earshot.recognizer.search.SearchChoices;
import org.earshot.recognizer.training.ModelDescription;
import org.earshot.recognizer.training.Topology;

/**
 * Earshot's own recogniser.
 *
 * @param words the search for words
 * @param phones the search in a phone loop
 * @param name empty unless the recipe compares several
 */
@API(status = API.Status.INTERNAL)
public record BackEndPlan(ModelDescription model, SearchChoices words, SearchChoices phones, String name)
        implements RecognizerPlan {
    public BackEndPlan(ModelDescription model, SearchChoices words, SearchChoices phones) {
        this(model, words, phones, "");
    }

    BackEndPlan named(String newName) {
        return new BackEndPlan(model, words, phones, newName);
    }

    public SearchChoices search(Token token) {
        return token == Token.PHONE ? phones : words;
    }

    @Override
    public boolean trains() {
        return true;
    }

    @Override
    public boolean isFolded() {
        return true;
    }

    @Override
    public boolean tunes(Token token) {
        return search(token).needsTuning();
    }

    @Override
    public Optional<Topology> topology() {
        return Optional.of(model.topology());
    }

    @Override
    public Normaliser normaliser() {
        return Normaliser.NONE;
    }

    @Override
    public boolean takesAudio() {
        return false;
    }

    @Override
    public String fingerprint(TaskFiles task, Consumer<String> warnings) {
        return Fingerprint.of(this);
    }

    @Override
    public Map<String, String> describe(TaskFiles task) {
        return Map.of("model", model.toString());
    }

    @Override
    public Recognizer open(JobContext context, AnswerFolder folder) {
        return new HmmRecognizer(this, context, context.job().tokens());
    }

    @Override
    public int trainingPasses() {
        return model.passes()
                + Job.PASSES_PER_EPOCH
                        * model.network().map(NetworkDescription::epochs).orElse(0);
    }
}
