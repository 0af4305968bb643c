package org.earshot.frontend.etsi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.earshot.frontend.block.Vectors;

/** Raises the start of each pitch period, where speech stands highest above the noise, and lowers the rest. */
final class WaveformWeighting {
    private static final int SHORTEST_PERIOD = 25;
    private static final int LONGEST_PERIOD = 79;
    private static final int REACH = 4;

    private static final int FRAME = AdvancedFrontEnd.FRAME;

    /** With the first and last values repeated for the reach on each side. */
    private final double[] teager = new double[FRAME + 2 * REACH + 1];

    private final double[] contour = new double[FRAME];
    private final double[] mask = new double[FRAME + 1];

    /** Weights a frame in place. It comes after one sample that is no part of it. */
    void apply(double[] samples) {
        if (Vectors.sumOfSquares(samples, 1, FRAME) < 100) {
            return;
        }
        findContour(samples);
        List<Integer> peaks = peaks(contour);
        Arrays.fill(mask, 0);
        for (int k = 0; peaks.size() > 1 && k < peaks.size(); k++) {
            int next = Math.min(k + 1, peaks.size() - 1);
            int period = peaks.get(next) - peaks.get(next - 1);
            int start = peaks.get(k) - REACH;
            Arrays.fill(mask, Math.max(0, start), Math.min(FRAME, start + (4 * period + 4) / 5), 1);
        }
        mask[FRAME] = mask[FRAME - 1];
        for (int i = 0; i < FRAME; i++) {
            samples[i + 1] *= 0.8 + 0.2 * (mask[i] + mask[i + 1]);
        }
    }

    /** The smoothed Teager energy. It is rounded as the reference program rounds it, so a running sum is exact. */
    private void findContour(double[] x) {
        Arrays.fill(teager, 0, REACH + 1, teager(x[1], x[1], x[2]));
        for (int i = 2; i < FRAME; i++) {
            teager[REACH + i - 1] = teager(x[i - 1], x[i], x[i + 1]);
        }
        Arrays.fill(teager, REACH + FRAME - 1, teager.length, teager(x[FRAME - 1], x[FRAME], x[FRAME]));
        double sum = StatUtils.sum(teager, 0, 2 * REACH + 1);
        for (int i = 0; i < FRAME; i++) {
            contour[i] = sum;
            sum += teager[i + 2 * REACH + 1] - teager[i];
        }
    }

    private static double teager(double before, double now, double after) {
        return Math.floor(Math.abs(now * now - before * after) / 4 + 0.5);
    }

    private static List<Integer> peaks(double[] contour) {
        int last = contour.length - 1;
        int highest = highest(contour, last, 0);
        if (contour[highest] == 0) {
            return List.of();
        }
        List<Integer> peaks = new ArrayList<>(List.of(highest));
        for (int peak = highest; peak + SHORTEST_PERIOD <= last; ) {
            peak = highest(contour, peak + SHORTEST_PERIOD, Math.min(last, peak + LONGEST_PERIOD));
            peaks.add(peak);
        }
        for (int peak = highest; peak > SHORTEST_PERIOD; ) {
            peak = highest(contour, peak - SHORTEST_PERIOD, Math.max(0, peak - LONGEST_PERIOD));
            peaks.add(0, peak);
        }
        return peaks;
    }

    /** The place of the maximum between two ends, in either order; a tie goes to the place nearest {@code to}. */
    private static int highest(double[] contour, int from, int to) {
        int step = to < from ? -1 : 1;
        int best = from;
        double top = contour[from];
        for (int i = from; i != to + step; i += step) {
            if (contour[i] >= top) {
                top = contour[i];
                best = i;
            }
        }
        return best;
    }
}
