package org.earshot.recognizer.training;

import org.earshot.recognizer.kernel.Likelihoods;

/**
 * Turns a trellis into statistics. It needs no likelihoods: a state's occupancy is passed back along its arcs, in
 * proportion to what flowed through them. Few states have any, so it visits only those and their predecessors.
 */
final class BackwardPass {
    private static final double LEAST_OCCUPANCY = 1e-8;

    private final TranscriptGraph graph;
    private final TranscriptGraph.PerArc probabilities;
    private final TranscriptGraph.PerArc counts;
    private final Likelihoods likelihoods;
    private final Trellis trellis;

    // Each state's occupancy at the next frame, for each unit of its inflow. Only those from low to high have any.
    private final double[] betas;
    private int low;
    private int high;

    /** The occupancy that each state's jumps give it. */
    private final double[] byJumps;

    BackwardPass(
            TranscriptGraph graph, TranscriptGraph.PerArc probabilities, Likelihoods likelihoods, Trellis trellis) {
        this.graph = graph;
        this.probabilities = probabilities;
        this.likelihoods = likelihoods;
        this.trellis = trellis;
        counts = graph.zeros();
        betas = new double[graph.end + 2];
        byJumps = new double[graph.end + 1];
    }

    /** Also notes, in the alignment, the likeliest density of each frame. */
    void run(float[][] frames, double finalInflow, Statistics statistics, int[] alignment) {
        double[] wide = Moments.wideFrame(frames[0].length);
        low = graph.end;
        high = graph.end;
        betas[graph.end] = 1 / finalInflow;
        for (int t = frames.length - 1; t >= 0; t--) {
            low--;
            countJumps(t + 1);
            alignment[t] = occupy(t, Moments.widen(frames[t], wide), statistics);
        }
        countJumps(0);
        graph.credit(counts, statistics);
    }

    private void countJumps(int column) {
        int origin = trellis.origin(column);
        int end = graph.firstJumps[trellis.high(column) + 1];
        for (int jump = graph.firstJumps[trellis.low(column)]; jump < end; jump++) {
            double beta = betas[graph.targets[jump]];
            if (beta > 0) {
                int source = graph.sources[jump];
                double taken = trellis.alphas[origin + source] * probabilities.jumps()[jump] * beta;
                counts.jumps()[jump] += taken;
                byJumps[source] += taken;
                low = Math.min(low, source);
                high = Math.max(high, source);
            }
        }
    }

    /** Finds each state's occupancy at frame t, moves the betas back to it, and returns its likeliest density. */
    private int occupy(int t, double[] frame, Statistics statistics) {
        int origin = trellis.origin(t + 1);
        int first = low;
        int last = high;
        low = graph.end;
        high = 0;
        double highest = 0;
        int likeliest = -1;
        for (int state = first; state <= last; state++) {
            boolean held = state >= trellis.low(t + 1) && state <= trellis.high(t + 1);
            double alpha = held ? trellis.alphas[origin + state] : 0;
            double stayed = alpha * probabilities.loops()[state] * betas[state];
            double stepped = alpha * probabilities.steps()[state + 1] * betas[state + 1];
            double occupancy = stayed + stepped + byJumps[state];
            counts.loops()[state] += stayed;
            counts.steps()[state + 1] += stepped;
            byJumps[state] = 0;
            betas[state] = 0;
            if (occupancy > LEAST_OCCUPANCY) {
                betas[state] = occupancy / trellis.inflows[origin + state];
                low = Math.min(low, state);
                high = state;
                statistics.addFrame(graph.densities[state], t, frame, occupancy, likelihoods);
                if (occupancy > highest) {
                    highest = occupancy;
                    likeliest = graph.densities[state];
                }
            }
        }
        return likeliest;
    }
}
