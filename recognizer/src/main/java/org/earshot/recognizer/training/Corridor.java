package org.earshot.recognizer.training;

import java.util.Arrays;
import org.earshot.recognizer.graph.Arcs;
import org.earshot.recognizer.graph.StateGraph;

/**
 * The frames at which each state of one utterance's graph is worth trying. A forward pass alone cannot see that a path
 * leads nowhere, so its beam keeps many. The last pass's posteriors could, and alignments move little between passes.
 */
final class Corridor {
    /** How far past its last known extent a state may move in one pass. */
    private static final int MARGIN_FRAMES = 5;

    private static final int UNSEEN = Integer.MAX_VALUE / 2;

    private final StateGraph graph;
    private final int frames;
    private final int[] first;
    private final int[] last;

    Corridor(StateGraph graph, int frames) {
        this.graph = graph;
        this.frames = frames;
        first = new int[graph.nodeCount()];
        last = new int[graph.nodeCount()];
        open();
    }

    boolean admits(int state, int frame) {
        return frame >= first[state] && frame <= last[state];
    }

    /** Admits every state at every frame from which the end can still be reached. */
    void open() {
        Arrays.fill(first, 0);
        Arrays.setAll(last, node -> frames - 1 - graph.framesToEnd()[node]);
    }

    /** Forgets everything, before a backward pass marks where it has been. */
    void close() {
        Arrays.fill(first, UNSEEN);
        Arrays.fill(last, -UNSEEN);
    }

    void mark(int node, int frame) {
        first[node] = Math.min(first[node], frame);
        last[node] = Math.max(last[node], frame);
    }

    /** Adds the margin. A pause or a variant that was not taken gets the span between its neighbours. */
    void widen() {
        boolean[] unmarked = new boolean[first.length];
        for (int node = 0; node < first.length; node++) {
            unmarked[node] = first[node] == UNSEEN;
        }
        boolean changed = true;
        while (changed) {
            changed = spreadInto(unmarked);
        }
        for (int node = 0; node < first.length; node++) {
            first[node] -= MARGIN_FRAMES;
            last[node] = Math.min(last[node] + MARGIN_FRAMES, frames - 1 - graph.framesToEnd()[node]);
        }
    }

    private boolean spreadInto(boolean[] unmarked) {
        Arcs arcs = graph.arcs();
        boolean changed = false;
        for (int node = 0; node < first.length; node++) {
            for (int arc = arcs.first()[node]; arc < arcs.first()[node + 1]; arc++) {
                int target = arcs.target()[arc];
                if (unmarked[target] && first[node] < first[target]) {
                    first[target] = first[node];
                    changed = true;
                }
                if (unmarked[node] && last[target] > last[node]) {
                    last[node] = last[target];
                    changed = true;
                }
            }
        }
        return changed;
    }
}
