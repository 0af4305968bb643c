package org.earshot.recognizer.training;

import java.util.Arrays;

/**
 * What the forward pass leaves for the backward one. Column 0 is what comes before the first frame, and column t + 1
 * is frame t. Each holds a band of states.
 */
final class Trellis {
    /** The probability of being in the state after the frame, on that frame's scale. */
    double[] alphas = new double[1 << 12];

    /** The probability that flowed into the state, on the scale of the frame before. */
    double[] inflows = new double[alphas.length];

    private int[] origins = new int[0];
    private int[] lows = origins;
    private int[] highs = origins;
    private int size;

    void reset(int columns) {
        if (columns > origins.length) {
            origins = new int[columns];
            lows = new int[columns];
            highs = new int[columns];
        }
        size = 0;
    }

    /** Adds the next column, and returns its {@link #origin}. */
    int open(int column, int low, int high) {
        origins[column] = size - low;
        lows[column] = low;
        highs[column] = high;
        size += high - low + 1;
        if (size > alphas.length) {
            alphas = Arrays.copyOf(alphas, 2 * size);
            inflows = Arrays.copyOf(inflows, 2 * size);
        }
        return origins[column];
    }

    /** A state's numbers are at this plus the state. */
    int origin(int column) {
        return origins[column];
    }

    int low(int column) {
        return lows[column];
    }

    int high(int column) {
        return highs[column];
    }
}
