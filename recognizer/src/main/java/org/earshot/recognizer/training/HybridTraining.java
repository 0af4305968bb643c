package org.earshot.recognizer.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.corpora.text.InputException;
import org.earshot.recognizer.neural.LabelledFrames;
import org.earshot.recognizer.neural.NetworkDescription;
import org.earshot.recognizer.neural.NetworkTrainer;
import org.earshot.recognizer.neural.NeuralNetwork;

/** Trains a network on a Gaussian model's alignments. */
final class HybridTraining {
    /** One utterance in this many is held out, to decide when to stop. */
    private static final int HELD_OUT_ONE_IN = 20;

    private HybridTraining() {}

    static NeuralNetwork train(
            NetworkDescription description,
            List<float[][]> frames,
            List<int[]> alignments,
            int states,
            TrainingListener listener) {
        List<Integer> usable = IntStream.range(0, frames.size())
                .filter(i -> Arrays.stream(alignments.get(i)).anyMatch(density -> density >= 0))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (usable.size() < 2) {
            throw new InputException("a network needs at least two utterances: one to learn from, and one to stop on");
        }
        Collections.shuffle(usable, new Random(description.seed()));
        int heldOut = Math.max(1, usable.size() / HELD_OUT_ONE_IN);
        Function<List<Integer>, LabelledFrames> labelled = indices -> new LabelledFrames(
                indices.stream().map(frames::get).toList(),
                indices.stream().map(alignments::get).toList());
        return new NetworkTrainer(description, labelled.apply(usable.subList(heldOut, usable.size())), states)
                .train(labelled.apply(usable.subList(0, heldOut)), listener::epochDone);
    }
}
