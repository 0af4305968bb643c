package org.earshot.frontend.noise;

import java.util.Arrays;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Window;

/**
 * A frame among those around it, with the quantiles of some of their values. Noise is then a low quantile and the
 * level of the speech a high one, so neither needs a lead-in, and both follow slow changes.
 */
@API(status = API.Status.STABLE)
public final class Surroundings implements Window {
    private final int behind;
    private final int ahead;
    private final double[][] sorted;
    private final double[][] ring;
    private long first;
    private long centre;
    private long end;

    private Surroundings(int behind, int ahead, int tracked) {
        this.behind = behind;
        this.ahead = ahead;
        sorted = new double[tracked][behind + ahead + 1];
        ring = new double[Integer.highestOneBit(2 * (behind + ahead) + 1)][];
    }

    /**
     * Passes on a function of each frame's surroundings, {@code ahead} frames late.
     *
     * @param tracked how many values, from the start of a frame, have quantiles
     */
    public static FrameSink sink(
            int behind, int ahead, int tracked, Function<Surroundings, double[]> function, FrameSink next) {
        Surroundings around = new Surroundings(behind, ahead, tracked);
        return new FrameSink() {
            @Override
            public void accept(double[] frame) {
                around.add(frame);
                if (around.end - around.centre > around.ahead) {
                    passOne();
                }
            }

            @Override
            public void finish() {
                while (around.centre < around.end) {
                    passOne();
                }
                next.finish();
            }

            private void passOne() {
                next.accept(function.apply(around));
                if (++around.centre - around.first > around.behind) {
                    around.removeFirst();
                }
            }
        };
    }

    /** The value that this share of the surrounding frames lie below. Only frames of the utterance count. */
    public double quantile(int index, double share) {
        return sorted[index][(int) (share * (count() - 1))];
    }

    /** The outermost frames of the surroundings stand in for those beyond. */
    @Override
    public double[] at(int offset) {
        return ring[slot(Math.max(first, Math.min(end - 1, centre + offset)))];
    }

    private void add(double[] frame) {
        for (int i = 0; i < sorted.length; i++) {
            int found = Arrays.binarySearch(sorted[i], 0, count(), frame[i]);
            int place = found < 0 ? -found - 1 : found;
            System.arraycopy(sorted[i], place, sorted[i], place + 1, count() - place);
            sorted[i][place] = frame[i];
        }
        ring[slot(end++)] = frame;
    }

    private void removeFirst() {
        for (int i = 0; i < sorted.length; i++) {
            int place = Arrays.binarySearch(sorted[i], 0, count(), ring[slot(first)][i]);
            System.arraycopy(sorted[i], place + 1, sorted[i], place, count() - place - 1);
        }
        first++;
    }

    private int count() {
        return (int) (end - first);
    }

    private int slot(long frame) {
        return (int) frame & (ring.length - 1);
    }
}
