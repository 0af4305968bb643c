package org.earshot.recipes.run;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.Recipe;
import org.earshot.recipes.recipe.Token;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.terminal.Terminal;
import org.earshot.recognizer.model.SpeechModel;
import org.earshot.recognizer.training.Topology;

/** Trains the model that an experiment's first condition would, to be kept. */
public final class SingleModel {
    private SingleModel() {}

    public static SpeechModel train(Recipe recipe, Materials materials, Terminal terminal) {
        Experiment experiment = recipe.experiments().get(0);
        Set<Token> tokens = experiment.backEnd().model().topology().units() == Topology.Units.PHONES
                ? EnumSet.of(Token.WORD, Token.PHONE)
                : EnumSet.of(Token.WORD);
        Speech speech = new Speech(experiment, tokens, false, materials, recipe.seed());
        Setting setting = Setting.prepare(experiment, speech, List.of(), materials, recipe.seed());
        Job job = new Job(
                setting,
                experiment.frontEnds().get(0),
                experiment.conditions().get(0).train(),
                List.of(),
                "");
        terminal.note("training on " + job.trainingItems().size() + " utterances of "
                + speech.corpus().name() + "; split: " + speech.corpus().split());
        Progress progress = new Progress(terminal, List.of(job));
        progress.begin(job);
        JobRunner runner = new JobRunner(job, new FeatureStore(job), progress::advance);
        SpeechModel model = runner.train(tokens);
        runner.takeWarnings().forEach(terminal::warn);
        return model.noting("corpus", speech.corpus().name())
                .noting("corpus digest", speech.digest())
                .noting("split", speech.corpus().split())
                .noting("version", Build.version());
    }
}
