package org.earshot.recognizer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.earshot.recognizer.graph.StateGraph;
import org.earshot.recognizer.kernel.Likelihoods;
import org.jspecify.annotations.Nullable;

/** Token passing over one utterance. A path's history is a linked list, so memory follows the paths still alive. */
final class Viterbi {
    private static final double DEAD = Double.NEGATIVE_INFINITY;

    private record History(@Nullable History earlier, int state, int frame, boolean entersUnit) {}

    private final StateGraph graph;
    private final int stateCount;
    private final int[] firstArcs;
    private final int[] targets;
    private final float[] weights;
    private final double beam;
    private final boolean everyState;

    // The best token offered to each node since the last frame: its score, its last arc and the node that arc left.
    private final double[] offers;
    private final int[] offerArcs;
    private final int[] offerSources;
    private final int[] offered;
    private final BitSet offeredEmpties = new BitSet();
    private int offeredCount;

    // The tokens that have taken the last frame. Histories are kept by node, and swap with a spare array each frame.
    private final int[] active;
    private final double[] activeScores;
    private @Nullable History[] histories;
    private @Nullable History[] spareHistories;
    private double finalScore = DEAD;

    Viterbi(StateGraph graph, float[] weights, double beam, boolean everyState) {
        this.graph = graph;
        this.weights = weights;
        this.beam = beam;
        this.everyState = everyState;
        stateCount = graph.stateCount();
        firstArcs = graph.arcs().first();
        targets = graph.arcs().target();
        offers = new double[graph.nodeCount()];
        offerArcs = new int[graph.nodeCount()];
        offerSources = new int[graph.nodeCount()];
        offered = new int[stateCount];
        active = new int[stateCount];
        activeScores = new double[stateCount];
        histories = new History[graph.nodeCount()];
        spareHistories = new History[graph.nodeCount()];
        Arrays.fill(offers, DEAD);
        offerOnward(graph.start(), 0);
        crossEmpties();
    }

    /** Takes one frame, after which {@code remaining} more will come. */
    void advance(Likelihoods likelihoods, int frame, int remaining) {
        int[] densities = graph.densities();
        int[] framesToEnd = graph.framesToEnd();
        double best = DEAD;
        int count = 0;
        for (int i = 0; i < offeredCount; i++) {
            int state = offered[i];
            if (framesToEnd[state] <= remaining) {
                double score = offers[state] + likelihoods.of(densities[state]);
                best = score > best ? score : best;
                active[count] = state;
                activeScores[count++] = score;
            }
            offers[state] = DEAD;
        }
        offeredCount = 0;
        double threshold = best - beam;
        count = keepAbove(threshold, count, frame);
        for (int i = 0; i < count; i++) {
            offerOnward(active[i], activeScores[i]);
        }
        crossEmpties();
    }

    private int keepAbove(double threshold, int count, int frame) {
        boolean[] entersUnit = graph.arcs().entersUnit();
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (activeScores[i] >= threshold) {
                int state = active[i];
                History history = histories[offerSources[state]];
                boolean enters = entersUnit[offerArcs[state]];
                if (enters || (everyState && offerSources[state] != state)) {
                    history = new History(history, state, frame, enters);
                }
                spareHistories[state] = history;
                active[kept] = state;
                activeScores[kept++] = activeScores[i];
            }
        }
        @Nullable History[] older = histories;
        histories = spareHistories;
        spareHistories = older;
        return kept;
    }

    private void offerOnward(int node, double score) {
        for (int arc = firstArcs[node]; arc < firstArcs[node + 1]; arc++) {
            int target = targets[arc];
            double offer = score + weights[arc];
            if (offer > offers[target]) {
                if (offers[target] == DEAD) {
                    if (target < stateCount) {
                        offered[offeredCount++] = target;
                    } else {
                        offeredEmpties.set(target - stateCount);
                    }
                }
                offers[target] = offer;
                offerArcs[target] = arc;
                offerSources[target] = node;
            }
        }
    }

    private void crossEmpties() {
        finalScore = DEAD;
        for (int i = offeredEmpties.nextSetBit(0); i >= 0; i = offeredEmpties.nextSetBit(i + 1)) {
            int node = stateCount + i;
            histories[node] = histories[offerSources[node]];
            if (node == graph.end()) {
                finalScore = offers[node];
            }
            offerOnward(node, offers[node]);
            offers[node] = DEAD;
        }
        offeredEmpties.clear();
    }

    /** The best complete path's score; minus infinity if there is none. */
    double score() {
        return finalScore;
    }

    /** The best complete path: its unit entries, or every change of state if that was asked for. */
    List<Visit> path() {
        List<Visit> visits = new ArrayList<>();
        History step = finalScore == DEAD ? null : histories[graph.end()];
        for (; step != null; step = step.earlier()) {
            visits.add(new Visit(step.state(), step.frame(), step.entersUnit()));
        }
        Collections.reverse(visits);
        return visits;
    }
}
