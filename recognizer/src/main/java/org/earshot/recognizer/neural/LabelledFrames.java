package org.earshot.recognizer.neural;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.apiguardian.api.API;
import org.earshot.recognizer.transform.Matrix;
import org.earshot.recognizer.transform.Splicing;

/** Frames with the states that they are aligned with, in an order that can be shuffled. */
@API(status = API.Status.INTERNAL)
public final class LabelledFrames {
    /** Spliced frames, a row each, and their states. */
    record Batch(Matrix inputs, int[] states) {}

    private final List<float[][]> utterances;
    private final List<int[]> alignments;
    /** An utterance's index in the high half, and a frame's in the low. */
    private final long[] places;

    /**
     * Takes the frames that have a state.
     *
     * @param alignments each frame's state, or a negative number
     */
    public LabelledFrames(List<float[][]> utterances, List<int[]> alignments) {
        this.utterances = List.copyOf(utterances);
        this.alignments = List.copyOf(alignments);
        LongStream.Builder found = LongStream.builder();
        for (int utterance = 0; utterance < alignments.size(); utterance++) {
            int[] states = alignments.get(utterance);
            for (int t = 0; t < states.length; t++) {
                if (states[t] >= 0) {
                    found.add((long) utterance << Integer.SIZE | t);
                }
            }
        }
        places = found.build().toArray();
    }

    int size() {
        return places.length;
    }

    float[] frame(int index) {
        return utteranceOf(index)[(int) places[index]];
    }

    int state(int index) {
        return alignments.get((int) (places[index] >> Integer.SIZE))[(int) places[index]];
    }

    private float[][] utteranceOf(int index) {
        return utterances.get((int) (places[index] >> Integer.SIZE));
    }

    void shuffle(RandomGenerator random) {
        for (int i = places.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            long place = places[i];
            places[i] = places[other];
            places[other] = place;
        }
    }

    Batch batch(int from, int to, Splicing splicing) {
        Matrix inputs = new Matrix(to - from, splicing.width() * frame(from).length);
        int[] states = new int[to - from];
        for (int index = from; index < to; index++) {
            splicing.fill(inputs, index - from, utteranceOf(index), (int) places[index]);
            states[index - from] = state(index);
        }
        return new Batch(inputs, states);
    }
}
