package org.earshot.recipes.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.frontend.feature.Features;
import org.earshot.recipes.recipe.BackEndPlan;
import org.earshot.recognizer.graph.GraphCompiler;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Lexicon;
import org.earshot.recognizer.search.Decoder;
import org.earshot.recognizer.training.Example;
import org.earshot.recognizer.training.Step;
import org.earshot.recognizer.training.Trainer;
import org.earshot.recognizer.training.TrainingListener;

/** Trains one job's model and decodes its test sets. */
final class JobRunner {
    /** Test items are decoded in batches of about this many, so that memory does not grow with a test set. */
    private static final int BATCH = 1000;

    private final Job job;
    private final FeatureStore features;
    private final Progress progress;
    private final List<String> warnings = new ArrayList<>();

    JobRunner(Job job, FeatureStore features, Progress progress) {
        this.job = job;
        this.features = features;
        this.progress = progress;
    }

    Outcome run() {
        long start = System.nanoTime();
        BackEndPlan backEnd = job.setting().experiment().backEnd();
        List<Item> items = job.trainingItems();
        Set<String> vocabulary =
                items.stream().flatMap(item -> item.clip().words().stream()).collect(Collectors.toSet());
        Lexicon lexicon = backEnd.model().topology().lexicon(vocabulary, Map.of());
        AcousticModel model = train(backEnd, lexicon, items);
        Decoder decoder = new Decoder(
                model, new GraphCompiler(model, lexicon).compile(WordGraph.loop(lexicon.words())), backEnd.search());
        Map<String, List<String>> hypotheses = new LinkedHashMap<>();
        job.tests().forEach(test -> hypotheses.put(test.condition().name(), decode(decoder, test.items())));
        warnings.addAll(features.takeWarnings());
        return new Outcome(job.key(), (System.nanoTime() - start) / 1e9, warnings, hypotheses);
    }

    private AcousticModel train(BackEndPlan backEnd, Lexicon lexicon, List<Item> items) {
        List<Features> all = features.of(items);
        progress.advance((double) Job.PASSES_PER_EXTRACTION * items.size());
        List<Example> examples = IntStream.range(0, items.size())
                .mapToObj(i -> new Example(
                        items.get(i).id(),
                        items.get(i).clip().words(),
                        all.get(i).frames()))
                .toList();
        TrainingListener listener = new TrainingListener() {
            @Override
            public void passDone(Step step, double logLikelihoodPerFrame) {
                progress.advance(items.size());
            }

            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        return new Trainer(backEnd.model(), lexicon, listener).train(examples);
    }

    private List<String> decode(Decoder decoder, List<Item> items) {
        List<String> heard = new ArrayList<>();
        for (int start = 0; start < items.size(); start += BATCH) {
            List<Item> batch = items.subList(start, Math.min(items.size(), start + BATCH));
            heard.addAll(features.of(batch).parallelStream()
                    .map(one -> String.join(" ", decoder.decode(one.frames()).text()))
                    .toList());
            progress.advance(2.0 * Job.PASSES_PER_EXTRACTION * batch.size());
        }
        return heard;
    }
}
