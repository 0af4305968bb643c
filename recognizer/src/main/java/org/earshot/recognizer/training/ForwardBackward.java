package org.earshot.recognizer.training;

import java.util.BitSet;
import org.earshot.recognizer.graph.StateGraph;
import org.earshot.recognizer.kernel.Likelihoods;

/**
 * The expectation step for one utterance. The forward pass works on probabilities, rescaled each frame, and prunes.
 * The backward pass then needs no likelihoods: it hands each node's posterior back along the arcs, in proportion to
 * what flowed through them.
 */
final class ForwardBackward {
    /** Paths this far below the best, in natural logs, are dropped. Twice as much still fits in a double. */
    private static final double BEAM = 250;

    private static final double LEAST_FORWARD = Math.exp(-BEAM);
    private static final double LEAST_POSTERIOR = 1e-8;

    private final StateGraph graph;
    private final int stateCount;
    private final int[] firstArcs;
    private final int[] targets;
    private final double[] probabilities;
    private final Likelihoods likelihoods;
    private final Trellis trellis;
    private final double[] inflows;
    private final int[] reached;
    private final double[] weighed;
    private final BitSet reachedEmpties = new BitSet();
    private int reachedCount;

    ForwardBackward(StateGraph graph, double[] transitions, Likelihoods likelihoods, Trellis trellis) {
        this.graph = graph;
        this.likelihoods = likelihoods;
        this.trellis = trellis;
        stateCount = graph.stateCount();
        firstArcs = graph.arcs().first();
        targets = graph.arcs().target();
        probabilities = new double[targets.length];
        for (int arc = 0; arc < targets.length; arc++) {
            int transition = graph.arcs().transition()[arc];
            probabilities[arc] = transition < 0 ? 1 : transitions[transition];
        }
        inflows = new double[graph.nodeCount()];
        reached = new int[stateCount];
        weighed = new double[stateCount];
    }

    /** Adds the utterance to the statistics. It must have the graph's fewest frames. */
    void accumulate(float[][] frames, Statistics statistics) {
        likelihoods.load(frames);
        // Column 0 is what comes before the first frame, and column t + 1 is frame t.
        int[] columns = new int[frames.length + 2];
        double logLikelihood = forward(columns);
        if (Double.isFinite(logLikelihood)) {
            statistics.addUtterance(logLikelihood, frames.length);
            backward(frames, columns, statistics);
        }
    }

    private double forward(int[] columns) {
        int frames = columns.length - 2;
        trellis.size = 0;
        trellis.add(graph.start(), 1, 1);
        spread(0);
        double logLikelihood = 0;
        for (int t = 0; t < frames; t++) {
            columns[t + 1] = trellis.size;
            likelihoods.moveTo(t);
            logLikelihood += emit(frames - 1 - t);
            spread(columns[t + 1]);
        }
        columns[frames + 1] = trellis.size;
        for (int i = columns[frames]; i < trellis.size; i++) {
            if (trellis.nodes[i] == graph.end()) {
                return logLikelihood + Math.log(trellis.forward[i]);
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    /**
     * Weighs by the frame the reached states from which the end can still be reached, and keeps the best. Returns the
     * log of the factor that they are scaled by.
     */
    private double emit(int framesLeft) {
        int[] densities = graph.densities();
        int[] framesToEnd = graph.framesToEnd();
        int count = 0;
        double bestLog = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < reachedCount; i++) {
            int state = reached[i];
            if (framesToEnd[state] <= framesLeft) {
                double log = likelihoods.of(densities[state]);
                bestLog = log > bestLog ? log : bestLog;
                weighed[count] = log;
                reached[count++] = state;
            } else {
                inflows[state] = 0;
            }
        }
        double best = 0;
        for (int i = 0; i < count; i++) {
            weighed[i] = inflows[reached[i]] * Math.exp(weighed[i] - bestLog);
            best = weighed[i] > best ? weighed[i] : best;
        }
        double scale = 1 / best;
        for (int i = 0; i < count; i++) {
            if (weighed[i] * scale >= LEAST_FORWARD) {
                trellis.add(reached[i], weighed[i] * scale, inflows[reached[i]]);
            }
            inflows[reached[i]] = 0;
        }
        reachedCount = 0;
        return bestLog + Math.log(best);
    }

    /** Lets the newest column flow along its arcs, and on through empty nodes, which join the column. */
    private void spread(int column) {
        for (int i = column; i < trellis.size; i++) {
            flow(trellis.nodes[i], trellis.forward[i]);
        }
        for (int i = reachedEmpties.nextSetBit(0); i >= 0; i = reachedEmpties.nextSetBit(i + 1)) {
            int node = stateCount + i;
            trellis.add(node, inflows[node], inflows[node]);
            flow(node, inflows[node]);
            inflows[node] = 0;
        }
        reachedEmpties.clear();
    }

    private void flow(int node, double forward) {
        for (int arc = firstArcs[node]; arc < firstArcs[node + 1]; arc++) {
            int target = targets[arc];
            if (inflows[target] == 0) {
                if (target < stateCount) {
                    reached[reachedCount++] = target;
                } else {
                    reachedEmpties.set(target - stateCount);
                }
            }
            inflows[target] += forward * probabilities[arc];
        }
    }

    private void backward(float[][] frames, int[] columns, Statistics statistics) {
        // A node's posterior for each unit of inflow: states hold the next column's, and empty nodes this column's.
        double[] yields = new double[graph.nodeCount()];
        double[] wide = new double[frames[0].length];
        int[] live = new int[graph.nodeCount()];
        int liveCount = 0;
        for (int column = frames.length; column >= 0; column--) {
            if (column > 0) {
                likelihoods.moveTo(column - 1);
                Moments.widen(frames[column - 1], wide);
            }
            int found = 0;
            for (int i = columns[column + 1] - 1; i >= columns[column]; i--) {
                int node = trellis.nodes[i];
                double posterior = node == graph.end() && column == frames.length
                        ? 1
                        : handBack(node, trellis.forward[i], yields, statistics);
                if (posterior <= LEAST_POSTERIOR) {
                    continue;
                }
                if (node >= stateCount) {
                    yields[node] = posterior / trellis.inflow[i];
                    live[liveCount++] = node;
                } else {
                    statistics.addFrame(graph.densities()[node], wide, posterior, likelihoods);
                    reached[found] = node;
                    weighed[found++] = posterior / trellis.inflow[i];
                }
            }
            for (int i = 0; i < liveCount; i++) {
                yields[live[i]] = 0;
            }
            for (liveCount = 0; liveCount < found; liveCount++) {
                live[liveCount] = reached[liveCount];
                yields[reached[liveCount]] = weighed[liveCount];
            }
        }
    }

    /** A node's posterior: the sum of those of its arcs, which are counted on the way. */
    private double handBack(int node, double forward, double[] yields, Statistics statistics) {
        double posterior = 0;
        for (int arc = firstArcs[node]; arc < firstArcs[node + 1]; arc++) {
            if (yields[targets[arc]] > 0) {
                double taken = forward * probabilities[arc] * yields[targets[arc]];
                posterior += taken;
                int transition = graph.arcs().transition()[arc];
                if (transition >= 0) {
                    statistics.addTransition(transition, taken);
                }
            }
        }
        return posterior;
    }
}
