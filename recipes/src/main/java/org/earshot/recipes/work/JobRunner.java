package org.earshot.recipes.work;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Part;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.frontend.feature.Features;
import org.earshot.recipes.plan.Hearing;
import org.earshot.recipes.plan.Job;
import org.earshot.recipes.plan.Language;
import org.earshot.recipes.plan.TestSet;
import org.earshot.recipes.recipe.BackEndPlan;
import org.earshot.recipes.recipe.Token;
import org.earshot.recipes.speech.SpeakerBatches;
import org.earshot.recipes.yaml.YamlNode;
import org.earshot.recognizer.model.ModelTrainer;
import org.earshot.recognizer.model.SpeakerDecoder;
import org.earshot.recognizer.model.SpeechModel;
import org.earshot.recognizer.model.Task;
import org.earshot.recognizer.neural.Epoch;
import org.earshot.recognizer.search.Hypothesis;
import org.earshot.recognizer.search.SearchChoices;
import org.earshot.recognizer.training.Example;
import org.earshot.recognizer.training.ModelDescription;
import org.earshot.recognizer.training.Step;
import org.earshot.recognizer.training.TrainingListener;

/** Trains one job's model, tunes its search, and decodes its test sets. */
@API(status = API.Status.INTERNAL)
public final class JobRunner {
    private final Job job;
    private final BackEndPlan backEnd;
    private final Language language;
    private final FeatureStore features;
    private final SpeakerBatches<Hearing> batches;
    private final DoubleConsumer progress;
    private final Consumer<Epoch> epochs;
    private final List<String> warnings = new ArrayList<>();
    private Timing timing = Timing.NONE;

    /**
     * Prepares a job.
     *
     * @param progress hears of work done, in the units of {@link Job#work}
     */
    public JobRunner(Job job, FeatureStore features, DoubleConsumer progress) {
        this(job, features, progress, epoch -> {});
    }

    /** Prepares a job, and also tells how its network learns. */
    public JobRunner(Job job, FeatureStore features, DoubleConsumer progress, Consumer<Epoch> epochs) {
        this.epochs = epochs;
        this.job = job;
        this.features = features;
        this.progress = progress;
        backEnd = job.design().experiment().backEnd();
        language = job.design().speech().language();
        batches = new SpeakerBatches<>(backEnd.model().needsSpeakers(), Hearing::voice, features::of);
    }

    Outcome run() {
        long start = System.nanoTime();
        Set<Token> tokens = job.tests().stream()
                .map(test -> test.plan().token().searched())
                .collect(Collectors.toCollection(TreeSet::new));
        SpeechModel model = train(tokens);
        timing = Timing.NONE;
        Map<String, List<String>> hypotheses = new TreeMap<>();
        Map<String, String> facts = new TreeMap<>(Map.of("size", model.describeSize()));
        for (Token token : tokens) {
            SpeechModel listening = listeningFor(token, model);
            facts.put(
                    YamlNode.spell(token) + " search",
                    listening.words().search().describe());
            SpeakerDecoder decoder = new SpeakerDecoder(listening);
            for (TestSet test : job.tests().stream()
                    .filter(test -> test.plan().token().searched() == token)
                    .toList()) {
                hypotheses.put(test.condition().name(), decode(decoder, test));
            }
        }
        return new Outcome(
                job.key(),
                (System.nanoTime() - start) / 1e9,
                takeWarnings(),
                facts,
                hypotheses,
                timing,
                Instant.now().toString());
    }

    public List<String> takeWarnings() {
        return Stream.concat(warnings.stream(), features.takeWarnings().stream())
                .toList();
    }

    /** The model, with its search tuned for these tokens where the back end gives a choice. */
    public SpeechModel train(Set<Token> tokens) {
        List<Hearing> hearings = job.trainingHearings();
        Iterator<Features> all = features.of(hearings).iterator();
        progress.accept((double) Job.PASSES_PER_EXTRACTION * hearings.size());
        List<Example> examples = hearings.stream()
                .map(hearing -> new Example(
                        hearing.id(),
                        hearing.voice(),
                        hearing.utterance().words(),
                        all.next().frames()))
                .toList();
        TrainingListener listener = new TrainingListener() {
            @Override
            public void passDone(Step step, double logLikelihoodPerFrame) {
                progress.accept(hearings.size());
            }

            @Override
            public void epochDone(Epoch epoch) {
                progress.accept((double) Job.PASSES_PER_EPOCH * hearings.size());
                epochs.accept(epoch);
            }

            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        ModelDescription seeded = backEnd.model()
                .network()
                .map(network -> backEnd.model()
                        .withNetwork(network.withSeed(job.partition().seed())))
                .orElse(backEnd.model());
        SpeechModel model = new ModelTrainer(seeded, language.dictionary(), listener)
                .train(job.frontEnd().source(job.design().speech().sampleRate()), examples);
        model = model.withWords(model.words().with(language.grammar(model, warnings::add)));
        for (Token token : tokens) {
            Task task = tuned(listeningFor(token, model), token);
            model = token == Token.PHONE ? model.withPhones(task) : model.withWords(task);
        }
        return model;
    }

    private static SpeechModel listeningFor(Token token, SpeechModel model) {
        return token == Token.PHONE ? model.asPhoneLoop() : model;
    }

    /** Development speech is heard as the training speech was, so that no test condition is seen. */
    private Task tuned(SpeechModel model, Token token) {
        SearchChoices choices = backEnd.search(token);
        if (!choices.needsTuning()) {
            return model.words().with(choices.middle());
        }
        List<Hearing> hearings =
                job.partition().dealt(Part.DEVELOPMENT, job.training().members());
        SpeakerDecoder decoder = new SpeakerDecoder(model);
        return model.words().with(choices.tune(settings -> {
            List<Hypothesis> heard = decode(decoder.with(settings), hearings);
            return IntStream.range(0, heard.size())
                    .mapToObj(i -> Aligner.SCLITE.align(
                            language.reference(hearings.get(i).utterance().words(), token),
                            heard.get(i).text()))
                    .mapToLong(alignment -> ErrorCounts.of(alignment).errors())
                    .sum();
        }));
    }

    private List<Hypothesis> decode(SpeakerDecoder decoder, List<Hearing> hearings) {
        return batches.mapBatches(hearings, batch -> {
            long start = System.nanoTime();
            List<Hypothesis> heard = decoder.decode(batch.frames(), batch.speakers());
            double audioSeconds = batch.features().stream()
                    .mapToDouble(one -> one.length() * one.shiftSeconds())
                    .sum();
            timing = timing.plus(new Timing(audioSeconds, (System.nanoTime() - start) / 1e9));
            return heard;
        });
    }

    private List<String> decode(SpeakerDecoder decoder, TestSet test) {
        List<Hypothesis> heard = decode(decoder, test.hearings());
        long pathless =
                heard.stream().filter(hypothesis -> !hypothesis.hasPath()).count();
        progress.accept(2.0 * Job.PASSES_PER_EXTRACTION * heard.size());
        if (pathless > 0) {
            warnings.add(pathless + " utterances of " + test.condition().name()
                    + " are too short for any path, and count as empty");
        }
        return heard.stream()
                .map(hypothesis -> String.join(" ", hypothesis.text()))
                .toList();
    }
}
