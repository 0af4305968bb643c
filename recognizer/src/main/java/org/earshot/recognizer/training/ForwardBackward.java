package org.earshot.recognizer.training;

import java.util.Arrays;
import org.earshot.recognizer.kernel.Likelihoods;

/** The expectation step, an utterance at a time. It keeps its buffers, so it serves one thread. */
final class ForwardBackward {
    private final double[] transitions;
    private final Likelihoods likelihoods;
    private final Trellis trellis = new Trellis();

    ForwardBackward(double[] transitions, Likelihoods likelihoods) {
        this.transitions = transitions;
        this.likelihoods = likelihoods;
    }

    /**
     * Adds an utterance to the statistics. It must have the graph's fewest frames.
     *
     * @return the likeliest density of each frame; -1 for all if there is no path
     */
    int[] accumulate(TranscriptGraph graph, float[][] frames, Statistics statistics) {
        likelihoods.loadForTraining(frames);
        TranscriptGraph.PerArc probabilities = graph.probabilities(transitions);
        ForwardPass forward = new ForwardPass(graph, probabilities, likelihoods, trellis);
        double logLikelihood = forward.run(frames.length);
        int[] alignment = new int[frames.length];
        Arrays.fill(alignment, -1);
        if (Double.isFinite(logLikelihood)) {
            statistics.addUtterance(logLikelihood, frames.length);
            new BackwardPass(graph, probabilities, likelihoods, trellis)
                    .run(frames, forward.finalInflow(), statistics, alignment);
        }
        return alignment;
    }
}
