package org.earshot.recognizer.training;

import org.earshot.recognizer.kernel.Likelihoods;

/** Fills a trellis with one utterance's alphas. They are probabilities, rescaled each frame so that the best is 1. */
final class ForwardPass {
    /** Paths this far below the best, in natural logs, are dropped. Twice as much still fits in a double. */
    private static final double BEAM = 250;

    private static final double LEAST_ALPHA = Math.exp(-BEAM);

    private final TranscriptGraph graph;
    private final TranscriptGraph.PerArc probabilities;
    private final Likelihoods likelihoods;
    private final Trellis trellis;

    // Each state's alpha after the last frame, and what has jumped to it since. Only states from low to high have
    // either, or can be reached by a step.
    private final double[] alphas;
    private final double[] jumped;
    private int low;
    private int high;

    private final double[] logLikelihoods;

    ForwardPass(TranscriptGraph graph, TranscriptGraph.PerArc probabilities, Likelihoods likelihoods, Trellis trellis) {
        this.graph = graph;
        this.probabilities = probabilities;
        this.likelihoods = likelihoods;
        this.trellis = trellis;
        alphas = new double[graph.end + 1];
        jumped = new double[graph.end + 1];
        logLikelihoods = new double[graph.end + 1];
    }

    /** Returns the utterance's log likelihood, which is not finite if it has no path. */
    double run(int frames) {
        trellis.reset(frames + 1);
        alphas[TranscriptGraph.START] = 1;
        keep(1, trellis.open(0, low, high));
        jump();
        double logLikelihood = 0;
        for (int t = 0; t < frames; t++) {
            int origin = trellis.open(t + 1, low, high);
            likelihoods.moveTo(t);
            double bestLog = flowIn(frames - 1 - t, origin);
            double best = emit(bestLog, origin);
            if (!(best > 0 && Double.isFinite(1 / best))) {
                return Double.NEGATIVE_INFINITY;
            }
            logLikelihood += bestLog + Math.log(best);
            keep(1 / best, origin);
            jump();
        }
        return logLikelihood + Math.log(jumped[graph.end]);
    }

    /** What the last frame passed to the end, on its scale. */
    double finalInflow() {
        return jumped[graph.end];
    }

    /** Finds what flows into each state from which the end can still be reached. Returns their best log likelihood. */
    private double flowIn(int framesLeft, int origin) {
        double[] loops = probabilities.loops();
        double[] steps = probabilities.steps();
        double bestLog = Double.NEGATIVE_INFINITY;
        double before = 0;
        for (int state = low; state <= high; state++) {
            double inflow = alphas[state] * loops[state] + before * steps[state] + jumped[state];
            before = alphas[state];
            jumped[state] = 0;
            boolean alive = inflow > 0 && graph.framesToEnd[state] <= framesLeft;
            double log = alive ? likelihoods.of(graph.densities[state]) : Double.NEGATIVE_INFINITY;
            trellis.inflows[origin + state] = inflow;
            logLikelihoods[state] = log;
            bestLog = log > bestLog ? log : bestLog;
        }
        return bestLog;
    }

    /** Weighs the inflows by the frame, and returns the largest. */
    private double emit(double bestLog, int origin) {
        double best = 0;
        for (int state = low; state <= high; state++) {
            alphas[state] = trellis.inflows[origin + state] * Exponential.of(logLikelihoods[state] - bestLog);
            best = alphas[state] > best ? alphas[state] : best;
        }
        return best;
    }

    /** Rescales the alphas, and narrows the band to those within the beam. */
    private void keep(double scale, int origin) {
        for (int state = low; state <= high; state++) {
            double alpha = alphas[state] * scale;
            alphas[state] = alpha >= LEAST_ALPHA ? alpha : 0;
            trellis.alphas[origin + state] = alphas[state];
        }
        while (alphas[low] == 0) {
            low++;
        }
        while (alphas[high] == 0) {
            high--;
        }
    }

    /** Follows the band's jumps, and widens it to all that the next frame can reach. */
    private void jump() {
        int end = graph.firstJumps[++high];
        for (int jump = graph.firstJumps[low]; jump < end; jump++) {
            double flow = alphas[graph.sources[jump]] * probabilities.jumps()[jump];
            if (flow > 0) {
                int target = graph.targets[jump];
                jumped[target] += flow;
                low = Math.min(low, target);
                high = Math.max(high, target);
            }
        }
    }
}
