package org.earshot.recognizer.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.recognizer.graph.Arcs;
import org.earshot.recognizer.graph.Backbone;
import org.earshot.recognizer.graph.StateGraph;

/**
 * A transcript's graph as forward-backward walks it. It has no epsilon nodes: every path through them is one jump.
 * State 0 is the start and the last is the end, and neither takes a frame.
 */
final class TranscriptGraph {
    static final int START = 0;

    private static final int[] NO_TRANSITIONS = {};

    /** A way from state to state, and the model's transitions that it takes. */
    private record Jump(int source, int target, int[] transitions) {}

    /** What it was made from, which a search can walk. */
    final StateGraph states;

    final int end;
    final int[] densities;
    final int[] framesToEnd;

    /** State s's jumps are those from {@code firstJumps[s]} up to {@code firstJumps[s + 1]}. */
    final int[] firstJumps;

    final int[] sources;
    final int[] targets;

    // The transition of each state's loop, and of the step to it, or -1; and those of each jump.
    private final int[] loops;
    private final int[] steps;
    private final int[][] jumps;

    /** A number for each loop, step and jump. */
    record PerArc(double[] loops, double[] steps, double[] jumps) {}

    TranscriptGraph(StateGraph graph) {
        states = graph;
        Backbone backbone = Backbone.of(graph);
        end = graph.stateCount() + 1;
        densities = new int[end + 1];
        framesToEnd = new int[end + 1];
        loops = new int[end + 1];
        steps = new int[end + 1];
        firstJumps = new int[end + 2];
        Arrays.fill(framesToEnd, Arcs.UNREACHABLE);
        Arrays.fill(loops, -1);
        Arrays.fill(steps, -1);
        List<Jump> found = new ArrayList<>();
        follow(graph, backbone, graph.start(), new Jump(START, START, NO_TRANSITIONS), found);
        int[] transitions = graph.arcs().transition();
        for (int node = 0; node < graph.stateCount(); node++) {
            int state = node + 1;
            densities[state] = graph.densities()[node];
            framesToEnd[state] = graph.framesToEnd()[node];
            loops[state] = backbone.loops()[node] < 0 ? -1 : transitions[backbone.loops()[node]];
            steps[state] = backbone.steps()[node] < 0 ? -1 : transitions[backbone.steps()[node]];
            firstJumps[state] = found.size();
            follow(graph, backbone, node, new Jump(state, state, NO_TRANSITIONS), found);
        }
        Arrays.fill(firstJumps, end, end + 2, found.size());
        sources = found.stream().mapToInt(Jump::source).toArray();
        targets = found.stream().mapToInt(Jump::target).toArray();
        jumps = found.stream().map(Jump::transitions).toArray(int[][]::new);
    }

    private void follow(StateGraph graph, Backbone backbone, int node, Jump soFar, List<Jump> found) {
        for (int i = backbone.firstJumps()[node]; i < backbone.firstJumps()[node + 1]; i++) {
            int arc = backbone.jumps()[i];
            int target = graph.arcs().target()[arc];
            int[] taken = soFar.transitions();
            if (graph.arcs().transition()[arc] >= 0) {
                taken = Arrays.copyOf(taken, taken.length + 1);
                taken[taken.length - 1] = graph.arcs().transition()[arc];
            }
            Jump longer = new Jump(soFar.source(), target == graph.end() ? end : target + 1, taken);
            if (target < graph.stateCount() || target == graph.end()) {
                found.add(longer);
            } else {
                follow(graph, backbone, target, longer, found);
            }
        }
    }

    PerArc zeros() {
        return new PerArc(new double[end + 2], new double[end + 2], new double[jumps.length]);
    }

    /** The arcs' probabilities, from those of a model's transitions. */
    PerArc probabilities(double[] transitions) {
        PerArc probabilities = zeros();
        for (int state = 0; state <= end; state++) {
            probabilities.loops()[state] = loops[state] < 0 ? 0 : transitions[loops[state]];
            probabilities.steps()[state] = steps[state] < 0 ? 0 : transitions[steps[state]];
        }
        for (int jump = 0; jump < jumps.length; jump++) {
            probabilities.jumps()[jump] = 1;
            for (int transition : jumps[jump]) {
                probabilities.jumps()[jump] *= transitions[transition];
            }
        }
        return probabilities;
    }

    /** Credits the arcs' counts to the model's transitions. */
    void credit(PerArc counts, Statistics statistics) {
        for (int state = 0; state <= end; state++) {
            if (loops[state] >= 0) {
                statistics.addTransition(loops[state], counts.loops()[state]);
            }
            if (steps[state] >= 0) {
                statistics.addTransition(steps[state], counts.steps()[state]);
            }
        }
        for (int jump = 0; jump < jumps.length; jump++) {
            for (int transition : jumps[jump]) {
                statistics.addTransition(transition, counts.jumps()[jump]);
            }
        }
    }
}
