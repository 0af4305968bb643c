package org.earshot.recognizer.neural;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.recognizer.transform.Affine;
import org.earshot.recognizer.transform.FeatureTransform;
import org.earshot.recognizer.transform.Matrix;
import org.earshot.recognizer.transform.Splicing;

/** Trains one network to tell the state of a frame. The result does not depend on the number of threads. */
@API(status = API.Status.INTERNAL)
public final class NetworkTrainer {
    private static final int PARTS = GradientDescent.PARTS;
    private static final int FRAMES_A_PART = 128;
    /** Training stops when this many epochs in a row have not beaten the best. */
    private static final int PATIENCE = 2;

    private final NetworkDescription description;
    private final LabelledFrames training;
    private final int states;
    private final Splicing splicing;
    private final Standardisation standardisation;
    private final SplittableRandom random;
    private final GradientDescent descent;
    private final List<Affine> averages;

    /**
     * Draws the first weights.
     *
     * @throws InputException if there are hardly any frames
     */
    public NetworkTrainer(NetworkDescription description, LabelledFrames training, int states) {
        if (training.size() < PARTS) {
            throw new InputException("a network cannot be trained on " + training.size() + " frames");
        }
        this.description = description;
        this.training = training;
        this.states = states;
        splicing = new Splicing(description.splice());
        standardisation = new Standardisation(training, splicing);
        random = new SplittableRandom(description.seed());
        List<Integer> sizes = new ArrayList<>(List.of(standardisation.inputs()));
        sizes.addAll(Collections.nCopies(description.layers(), description.width()));
        sizes.add(states);
        descent = new GradientDescent(sizes, description.learningRate(), description.dropout(), random);
        averages = descent.averages();
    }

    /**
     * Trains, and returns the network of the epoch that did best on the held-out frames.
     *
     * @throws InputException if training diverges
     */
    public NeuralNetwork train(LabelledFrames heldOut, Consumer<Epoch> progress) {
        Epoch best = nextEpoch(1, heldOut, progress);
        NeuralNetwork network = network();
        for (int number = 2; number <= Math.min(description.epochs(), best.number() + PATIENCE); number++) {
            Epoch epoch = nextEpoch(number, heldOut, progress);
            if (epoch.heldOutAccuracy() > best.heldOutAccuracy()) {
                best = epoch;
                network = network();
            }
        }
        return network;
    }

    private Epoch nextEpoch(int number, LabelledFrames heldOut, Consumer<Epoch> progress) {
        training.shuffle(random);
        int batches = Math.max(1, training.size() / (PARTS * FRAMES_A_PART));
        double crossEntropy = 0;
        for (int batch = 0; batch < batches; batch++) {
            crossEntropy += step(batch, batches);
            if (!Double.isFinite(crossEntropy)) {
                throw new InputException("the network's training diverged; give it a lower learningRate");
            }
        }
        Epoch epoch = new Epoch(number, crossEntropy / training.size(), accuracy(heldOut));
        progress.accept(epoch);
        return epoch;
    }

    private double step(int batch, int batches) {
        IntUnaryOperator edge =
                part -> (int) (((long) batch * PARTS + part) * training.size() / ((long) batches * PARTS));
        return descent.step(part -> lesson(batch(training, edge.applyAsInt(part), edge.applyAsInt(part + 1))));
    }

    static GradientDescent.Lesson lesson(LabelledFrames.Batch frames) {
        return new GradientDescent.Lesson(frames.inputs(), scores -> toErrors(scores, frames.states()));
    }

    /** Turns scores into the derivatives of the cross-entropy by them. */
    private static double toErrors(Matrix scores, int[] states) {
        float[] values = scores.values();
        double crossEntropy = 0;
        for (int row = 0; row < states.length; row++) {
            int start = row * scores.columns();
            float score = values[start + states[row]];
            crossEntropy += Activations.softmax(values, start, start + scores.columns()) - score;
            values[start + states[row]] -= 1;
        }
        return crossEntropy;
    }

    private LabelledFrames.Batch batch(LabelledFrames frames, int from, int to) {
        LabelledFrames.Batch batch = frames.batch(from, to, splicing);
        standardisation.apply(batch.inputs());
        return batch;
    }

    private double accuracy(LabelledFrames frames) {
        long right = IntStream.range(0, (frames.size() + FRAMES_A_PART - 1) / FRAMES_A_PART)
                .parallel()
                .mapToLong(part -> countRight(
                        batch(frames, part * FRAMES_A_PART, Math.min(frames.size(), (part + 1) * FRAMES_A_PART))))
                .sum();
        return (double) right / Math.max(1, frames.size());
    }

    private long countRight(LabelledFrames.Batch batch) {
        Matrix scores = Activations.through(
                averages.subList(1, averages.size()), averages.get(0).apply(batch.inputs()));
        float[] values = scores.values();
        return IntStream.range(0, scores.rows())
                .filter(row -> Activations.indexOfLargest(values, row * states, (row + 1) * states)
                        == row * states + batch.states()[row])
                .count();
    }

    /** A copy of the averaged weights as they are now. */
    private NeuralNetwork network() {
        List<Affine> further = averages.stream()
                .skip(1)
                .map(layer -> new Affine(
                        new Matrix(
                                layer.inputs(),
                                layer.outputs(),
                                layer.weights().values().clone()),
                        layer.offsets().clone()))
                .toList();
        return new NeuralNetwork(
                new FeatureTransform(splicing, standardisation.foldedInto(averages.get(0))), further, logPriors());
    }

    /** A state that training never met keeps its posterior, or dividing by a tiny prior would make it win. */
    private float[] logPriors() {
        int[] counts = new int[states];
        IntStream.range(0, training.size()).forEach(index -> counts[training.state(index)]++);
        float[] logs = new float[states];
        for (int state = 0; state < states; state++) {
            logs[state] = counts[state] == 0 ? 0 : (float) Math.log((double) counts[state] / training.size());
        }
        return logs;
    }
}
