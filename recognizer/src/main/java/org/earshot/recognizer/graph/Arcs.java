package org.earshot.recognizer.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A graph's arcs, as parallel arrays in order of source node.
 *
 * @param first node n's arcs are those from {@code first[n]} up to {@code first[n + 1]}
 * @param transition the id of the model's transition on the arc, or -1
 * @param grammar the grammar's natural log probability
 * @param entersUnit whether a new unit starts, as opposed to a step inside one or to an empty node
 */
@API(status = API.Status.INTERNAL)
public record Arcs(int[] first, int[] target, int[] transition, float[] grammar, boolean[] entersUnit) {
    /** The distance of a node from which the end cannot be reached. */
    public static final int UNREACHABLE = Integer.MAX_VALUE;

    public int count() {
        return target.length;
    }

    /** For each node, the fewest states on a path from it to the end, not counting itself. */
    int[] statesToPass(int end, int stateCount) {
        int nodeCount = first.length - 1;
        int[] lastIncoming = new int[nodeCount];
        int[] previousIncoming = new int[count()];
        int[] source = new int[count()];
        Arrays.fill(lastIncoming, -1);
        for (int node = 0; node < nodeCount; node++) {
            for (int arc = first[node]; arc < first[node + 1]; arc++) {
                source[arc] = node;
                previousIncoming[arc] = lastIncoming[target[arc]];
                lastIncoming[target[arc]] = arc;
            }
        }
        int[] distances = new int[nodeCount];
        Arrays.fill(distances, UNREACHABLE);
        distances[end] = 0;
        Deque<Integer> open = new ArrayDeque<>(List.of(end));
        while (!open.isEmpty()) {
            int node = open.remove();
            int through = distances[node] + (node < stateCount ? 1 : 0);
            for (int arc = lastIncoming[node]; arc >= 0; arc = previousIncoming[arc]) {
                if (through < distances[source[arc]]) {
                    distances[source[arc]] = through;
                    open.add(source[arc]);
                }
            }
        }
        return distances;
    }
}
