package org.earshot.frontend.etsi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Raises the start of each pitch period, where speech stands highest above the noise, and lowers the rest. */
final class WaveformWeighting {
    private static final int SHORTEST_PERIOD = 25;
    private static final int LONGEST_PERIOD = 79;
    private static final int REACH = 4;

    private WaveformWeighting() {}

    static double[] apply(double[] frame) {
        if (StatUtils.sumSq(frame) < 100) {
            return frame;
        }
        List<Integer> peaks = peaks(contour(frame));
        int last = frame.length - 1;
        double[] mask = new double[frame.length];
        for (int k = 0; peaks.size() > 1 && k < peaks.size(); k++) {
            int next = Math.min(k + 1, peaks.size() - 1);
            int period = peaks.get(next) - peaks.get(next - 1);
            int start = peaks.get(k) - REACH;
            Arrays.fill(mask, Math.max(0, start), Math.min(frame.length, start + (4 * period + 4) / 5), 1);
        }
        double[] weighted = new double[frame.length];
        Arrays.setAll(weighted, i -> frame[i] * (0.8 + 0.2 * (mask[i] + mask[Math.min(last, i + 1)])));
        return weighted;
    }

    /** The smoothed Teager energy, rounded as the reference program rounds it. */
    private static double[] contour(double[] frame) {
        int last = frame.length - 1;
        double[] teager = new double[frame.length];
        for (int i = 0; i <= last; i++) {
            double energy = frame[i] * frame[i] - frame[Math.max(0, i - 1)] * frame[Math.min(last, i + 1)];
            teager[i] = Math.floor(Math.abs(energy) / 4 + 0.5);
        }
        double[] contour = new double[frame.length];
        for (int offset = -REACH; offset <= REACH; offset++) {
            for (int i = 0; i <= last; i++) {
                contour[i] += teager[Math.max(0, Math.min(last, i + offset))];
            }
        }
        return contour;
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
        for (int i = from; i != to + step; i += step) {
            best = contour[i] >= contour[best] ? i : best;
        }
        return best;
    }
}
