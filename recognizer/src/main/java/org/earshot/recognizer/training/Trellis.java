package org.earshot.recognizer.training;

import java.util.Arrays;

/** What the forward pass leaves for the backward one: each frame's surviving nodes, in the order they were reached. */
final class Trellis {
    int[] nodes = new int[1 << 12];
    /** The probability of being in the node after the frame, on that frame's scale. */
    double[] forward = new double[nodes.length];
    /** The probability that flowed into the node, on the scale of the nodes that it came from. */
    double[] inflow = new double[nodes.length];

    int size;

    void add(int node, double forwardProbability, double inflowProbability) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            forward = Arrays.copyOf(forward, 2 * size);
            inflow = Arrays.copyOf(inflow, 2 * size);
        }
        nodes[size] = node;
        forward[size] = forwardProbability;
        inflow[size++] = inflowProbability;
    }
}
