package org.earshot.recipes.recognition.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.frontend.feature.Features;
import org.earshot.recipes.plan.Job;
import org.earshot.recipes.recipe.BackEndPlan;
import org.earshot.recipes.recipe.Token;
import org.earshot.recipes.recognition.Recognizer;
import org.earshot.recipes.recognition.SpeechBatch;
import org.earshot.recipes.speech.SpeakerBatches;
import org.earshot.recipes.text.internal.Labels;
import org.earshot.recipes.work.Timing;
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

/** Earshot's own recogniser. Training also tunes its search, where the plan gives a choice. */
@API(status = API.Status.INTERNAL)
public final class HmmRecognizer implements Recognizer {
    private final BackEndPlan plan;
    private final JobContext context;
    private final Set<Token> tokens;
    private final Optional<SpeechModel> model;

    /** One that is yet to be trained, and that will search for these tokens. */
    public HmmRecognizer(BackEndPlan plan, JobContext context, Set<Token> tokens) {
        this(plan, context, tokens, Optional.empty());
    }

    private HmmRecognizer(BackEndPlan plan, JobContext context, Set<Token> tokens, Optional<SpeechModel> model) {
        this.plan = plan;
        this.context = context;
        this.tokens = tokens;
        this.model = model;
    }

    public SpeechModel model() {
        return model.orElseThrow(() -> new IllegalStateException("the recogniser has not been trained"));
    }

    @Override
    public boolean trains() {
        return true;
    }

    @Override
    public boolean takesFeatures() {
        return true;
    }

    @Override
    public HmmRecognizer train(SpeechBatch speech) {
        List<Features> features = speech.features();
        context.advance(Job.PASSES_PER_EXTRACTION, speech.size());
        List<Example> examples = IntStream.range(0, speech.size())
                .mapToObj(i -> new Example(
                        speech.id(i),
                        speech.speaker(i),
                        speech.words(i),
                        features.get(i).frames()))
                .toList();
        Job job = context.job();
        ModelDescription seeded = plan.model()
                .network()
                .map(network -> plan.model()
                        .withNetwork(network.withSeed(job.partition().seed())))
                .orElse(plan.model());
        SpeechModel trained = new ModelTrainer(seeded, context.language().dictionary(), listener(speech.size()))
                .train(job.frontEnd().source(job.design().speech().sampleRate()), examples);
        trained = trained.withWords(trained.words().with(context.language().grammar(trained, context::warn)));
        for (Token token : tokens) {
            Task task = tuned(searchingFor(token, trained), token);
            context.note(Labels.of(token) + " search", task.search().describe());
            trained = token == Token.PHONE ? trained.withPhones(task) : trained.withWords(task);
        }
        context.note("size", trained.describeSize());
        return new HmmRecognizer(plan, context, tokens, Optional.of(trained));
    }

    private TrainingListener listener(int utterances) {
        return new TrainingListener() {
            @Override
            public void passDone(Step step, double logLikelihoodPerFrame) {
                context.advance(1, utterances);
            }

            @Override
            public void epochDone(Epoch epoch) {
                context.advance(Job.PASSES_PER_EPOCH, utterances);
                context.show(epoch);
            }

            @Override
            public void warning(String message) {
                context.warn(message);
            }
        };
    }

    private static SpeechModel searchingFor(Token token, SpeechModel model) {
        return token == Token.PHONE ? model.asPhoneLoop() : model;
    }

    private Task tuned(SpeechModel trained, Token token) {
        SearchChoices choices = plan.search(token);
        if (!choices.needsTuning()) {
            return trained.words().with(choices.middle());
        }
        SpeechBatch development = context.development();
        SpeakerDecoder decoder = new SpeakerDecoder(trained);
        return trained.words().with(choices.tune(settings -> {
            List<Hypothesis> found = decode(decoder.with(settings), development, (timing, count) -> {});
            return IntStream.range(0, found.size())
                    .mapToObj(i -> Aligner.SCLITE.align(
                            context.language().reference(development.words(i), token),
                            found.get(i).text()))
                    .mapToLong(alignment -> ErrorCounts.of(alignment).errors())
                    .sum();
        }));
    }

    @Override
    public List<String> recognize(SpeechBatch batch) {
        Token token = batch.unit().equals(Labels.of(Token.PHONE)) ? Token.PHONE : Token.WORD;
        List<Hypothesis> found = decode(new SpeakerDecoder(searchingFor(token, model())), batch, (timing, count) -> {
            context.took(timing);
            context.advance(2.0 * Job.PASSES_PER_EXTRACTION, count);
        });
        long pathless =
                found.stream().filter(hypothesis -> !hypothesis.hasPath()).count();
        if (pathless > 0) {
            context.warn(pathless + " utterances are too short for any path, and count as empty");
        }
        return found.stream()
                .map(hypothesis -> String.join(" ", hypothesis.text()))
                .toList();
    }

    /** @param done hears of the time of the search alone, for each so many utterances */
    private List<Hypothesis> decode(SpeakerDecoder decoder, SpeechBatch speech, BiConsumer<Timing, Integer> done) {
        SpeakerBatches<Integer> batches = new SpeakerBatches<>(
                plan.model().needsSpeakers(),
                speech::speaker,
                some -> speech.select(some).features());
        return batches.mapBatches(IntStream.range(0, speech.size()).boxed().toList(), batch -> {
            long start = System.nanoTime();
            List<Hypothesis> found = decoder.decode(batch.frames(), batch.speakers());
            double audioSeconds = batch.features().stream()
                    .mapToDouble(one -> one.length() * one.shiftSeconds())
                    .sum();
            done.accept(new Timing(audioSeconds, (System.nanoTime() - start) / 1e9), found.size());
            return found;
        });
    }
}
