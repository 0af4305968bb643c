package org.earshot.recognizer.graph;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * A graph's arcs in the three kinds that a search treats apart. Most states lie in runs, which are entered at their
 * first state and left from their last. Inside a run there are only loops and steps, which one sweep follows. All
 * other arcs are jumps.
 *
 * @param loops for each state, its arc to itself, or -1
 * @param steps for each state, the arc to it from the one before, or -1 if it starts a run
 * @param firstJumps node n's jumps are those from {@code firstJumps[n]} up to {@code firstJumps[n + 1]}
 * @param jumps their arcs
 */
@API(status = API.Status.INTERNAL)
public record Backbone(int[] loops, int[] steps, int[] firstJumps, int[] jumps) {
    public static Backbone of(StateGraph graph) {
        Arcs arcs = graph.arcs();
        int[] loops = new int[graph.stateCount()];
        int[] steps = new int[graph.stateCount()];
        int[] arriving = new int[graph.nodeCount()];
        Arrays.fill(loops, -1);
        Arrays.fill(steps, -1);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int arc = arcs.first()[node]; arc < arcs.first()[node + 1]; arc++) {
                if (arcs.target()[arc] == node && !arcs.entersUnit()[arc]) {
                    loops[node] = arc;
                } else {
                    arriving[arcs.target()[arc]]++;
                }
            }
        }
        int[] firstJumps = new int[graph.nodeCount() + 1];
        int[] jumps = new int[arcs.count()];
        int count = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int arc = arcs.first()[node]; arc < arcs.first()[node + 1]; arc++) {
                if (node >= loops.length || arc != loops[node]) {
                    jumps[count++] = arc;
                }
            }
            int next = node + 1;
            if (count == firstJumps[node] + 1 && next < steps.length && arriving[next] == 1) {
                int only = jumps[count - 1];
                if (arcs.target()[only] == next && !arcs.entersUnit()[only]) {
                    steps[next] = jumps[--count];
                }
            }
            firstJumps[next] = count;
        }
        return new Backbone(loops, steps, firstJumps, Arrays.copyOf(jumps, count));
    }
}
