package org.earshot.frontend.normalisation;

import java.util.Arrays;

/** Ranks by dealing values into buckets of equal width, which on a feature's track is far faster than sorting. */
final class Ranks {
    /** A bucket with more values is sorted and searched, so that no track takes quadratic time. */
    private static final int FEW = 16;

    private Ranks() {}

    /** For each value, twice its rank from 1, less 1. Ties share their mean rank, so this is a whole number. */
    static int[] doubled(double[] values) {
        double least = values[0];
        double most = least;
        for (double value : values) {
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        int bucketCount = 2 * values.length;
        double scale = (bucketCount - 1) / (most - least);
        int[] buckets = new int[values.length];
        int[] starts = new int[bucketCount + 1];
        for (int t = 0; t < values.length; t++) {
            buckets[t] = Math.min(bucketCount - 1, (int) ((values[t] - least) * scale));
            starts[buckets[t]]++;
        }
        for (int bucket = 1; bucket <= bucketCount; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        double[] dealt = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            dealt[--starts[buckets[t]]] = values[t];
        }
        for (int bucket = 0; bucket < bucketCount; bucket++) {
            if (starts[bucket + 1] - starts[bucket] > FEW) {
                Arrays.sort(dealt, starts[bucket], starts[bucket + 1]);
            }
        }
        int[] ranks = buckets;
        for (int t = 0; t < values.length; t++) {
            ranks[t] = within(dealt, starts[buckets[t]], starts[buckets[t] + 1], values[t]);
        }
        return ranks;
    }

    /** The values below this one plus those not above it. */
    private static int within(double[] dealt, int from, int to, double value) {
        if (to - from > FEW) {
            return countBelow(dealt, from, to, value) + countBelow(dealt, from, to, Math.nextUp(value));
        }
        int rank = 2 * from;
        for (int i = from; i < to; i++) {
            rank += (dealt[i] < value ? 1 : 0) + (dealt[i] <= value ? 1 : 0);
        }
        return rank;
    }

    private static int countBelow(double[] sorted, int from, int to, double value) {
        int low = from;
        for (int high = to; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
