package org.earshot.recognizer.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.earshot.recognizer.graph.Arcs;
import org.earshot.recognizer.graph.Backbone;
import org.earshot.recognizer.graph.StateGraph;
import org.earshot.recognizer.hmm.AcousticModel;

/** A graph with the weights of one search, and its states in runs that are joined by steps. Threads share it. */
final class Network {
    static final double DEAD = Double.NEGATIVE_INFINITY;

    final StateGraph graph;
    final Backbone backbone;

    /** The log weight of each arc. */
    final float[] weights;

    /** For each state, the weight of its loop and of the step to it. */
    final double[] loops;

    final double[] steps;

    /** Run r is the states from {@code runStarts[r]} up to {@code runStarts[r + 1]}. */
    final int[] runStarts;

    final int[] runOfState;

    Network(AcousticModel model, StateGraph graph, SearchSettings settings) {
        this.graph = graph;
        backbone = Backbone.of(graph);
        weights = weights(model, graph, settings);
        loops = weightsOf(backbone.loops());
        steps = weightsOf(backbone.steps());
        runStarts = IntStream.rangeClosed(0, steps.length)
                .filter(state -> state == steps.length || backbone.steps()[state] < 0)
                .toArray();
        runOfState = new int[steps.length];
        for (int run = 0; run < runStarts.length - 1; run++) {
            Arrays.fill(runOfState, runStarts[run], runStarts[run + 1], run);
        }
    }

    private static float[] weights(AcousticModel model, StateGraph graph, SearchSettings settings) {
        double[] transitions = model.transitionProbabilities();
        Arcs arcs = graph.arcs();
        float[] weights = new float[arcs.count()];
        for (int arc = 0; arc < weights.length; arc++) {
            int transition = arcs.transition()[arc];
            boolean startsWord = arcs.entersUnit()[arc]
                    && !graph.labels().get(arcs.target()[arc]).word().isEmpty();
            weights[arc] = (float) ((transition < 0 ? 0 : Math.log(transitions[transition]))
                    + settings.languageWeight() * arcs.grammar()[arc]
                    - (startsWord ? settings.insertionPenalty() : 0));
        }
        return weights;
    }

    private double[] weightsOf(int[] arcs) {
        return Arrays.stream(arcs)
                .mapToDouble(arc -> arc < 0 ? DEAD : weights[arc])
                .toArray();
    }
}
