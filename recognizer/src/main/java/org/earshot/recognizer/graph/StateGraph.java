package org.earshot.recognizer.graph;

import java.util.List;
import org.apiguardian.api.API;

/**
 * HMM states and empty nodes, in flat arrays. States come first and take one frame each. Empty nodes take none, and
 * an arc between two of them always leads to a higher number.
 *
 * @param densities each state's density
 * @param framesToEnd for each node, the fewest further frames that reach the end. Pruning by it means that no beam can
 *     lose every complete path.
 */
@API(status = API.Status.INTERNAL)
public record StateGraph(int[] densities, List<Label> labels, Arcs arcs, int start, int end, int[] framesToEnd) {
    /** Enough for a bigram over a few thousand words, and small enough to build in 512 MB. */
    public static final int MAX_ARCS = 3_000_000;

    /**
     * What a state is part of.
     *
     * @param state its index in the unit
     * @param word the word that it is the first state of; otherwise empty
     */
    public record Label(int unit, int state, String word) {}

    public int stateCount() {
        return densities.length;
    }

    public int nodeCount() {
        return framesToEnd.length;
    }

    /** The length of the shortest complete path. */
    public int fewestFrames() {
        return framesToEnd[start];
    }
}
