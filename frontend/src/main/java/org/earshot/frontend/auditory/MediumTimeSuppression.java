package org.earshot.frontend.auditory;

import edu.cmu.sphinx.util.props.S4Double;
import edu.cmu.sphinx.util.props.S4Integer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.earshot.frontend.block.Vectors;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Window;
import org.earshot.frontend.stage.WindowStage;

/**
 * The noise suppression of PNCC (Kim and Stern, 2016). Q is a channel's power averaged over a few frames. Its lower
 * envelope is taken away, what remains is masked by recent peaks and given a floor, and the share of Q that is left,
 * averaged over neighbouring channels, multiplies the power.
 */
@API(status = API.Status.STABLE)
public final class MediumTimeSuppression extends WindowStage {
    /** M, the frames on each side that Q averages. */
    @S4Integer(
            defaultValue = 2,
            range = {0, 30})
    public static final String TIME_REACH = "timeReach";

    /** N, the channels on each side that a weight averages. */
    @S4Integer(
            defaultValue = 4,
            range = {0, 100})
    public static final String FREQUENCY_REACH = "frequencyReach";

    /** The share of a lower envelope that stays when its input is above it. */
    @S4Double(
            defaultValue = 0.999,
            range = {0, 1})
    public static final String RISE = "rise";

    /** The share that stays when its input is below it. */
    @S4Double(
            defaultValue = 0.5,
            range = {0, 1})
    public static final String FALL = "fall";

    /** The share of a peak that is left a frame later. */
    @S4Double(
            defaultValue = 0.85,
            range = {0, 1})
    public static final String PEAK_MEMORY = "peakMemory";

    /** The share of the peak that stands in for a masked power. */
    @S4Double(
            defaultValue = 0.2,
            range = {0, 1})
    public static final String MASKED_SHARE = "maskedShare";

    /** c: a channel is excited when Q is at least this many times its lower envelope. */
    @S4Double(
            defaultValue = 2,
            range = {0, 1000})
    public static final String EXCITATION = "excitation";

    @Override
    protected int reach() {
        return integer(TIME_REACH);
    }

    @Override
    protected Function<Window, double[]> prepare(Shape input) {
        int frames = reach();
        int neighbours = integer(FREQUENCY_REACH);
        List<Channel> channels =
                Stream.generate(Channel::new).limit(input.size()).toList();
        double[] shares = new double[input.size()];
        return window -> {
            double[] sum = window.at(0).clone();
            for (int offset = 1; offset <= frames; offset++) {
                Vectors.addPair(1, window.at(-offset), window.at(offset), sum);
            }
            Arrays.setAll(shares, i -> channels.get(i).shareLeft(sum[i] / (2 * frames + 1)));
            double[] suppressed = new double[shares.length];
            for (int i = 0; i < shares.length; i++) {
                int first = Math.max(0, i - neighbours);
                int count = Math.min(shares.length, i + neighbours + 1) - first;
                suppressed[i] = window.at(0)[i] * StatUtils.sum(shares, first, count) / count;
            }
            return suppressed;
        };
    }

    private final class Channel {
        private final double rise = number(RISE);
        private final double fall = number(FALL);
        private final double peakMemory = number(PEAK_MEMORY);
        private final double maskedShare = number(MASKED_SHARE);
        private final double excitation = number(EXCITATION);
        private double noise = Double.NaN;
        private double floor = Double.NaN;
        private double peak;

        double shareLeft(double power) {
            noise = lowerEnvelope(noise, power);
            double speech = Math.max(0, power - noise);
            floor = lowerEnvelope(floor, speech);
            double masked = speech >= peakMemory * peak ? speech : maskedShare * peak;
            peak = Math.max(peakMemory * peak, speech);
            double left = power >= excitation * noise ? Math.max(masked, floor) : floor;
            return power > 0 ? left / power : 0;
        }

        /** It starts at nine tenths of its first input. */
        private double lowerEnvelope(double last, double input) {
            double kept = input >= last ? rise : fall;
            return Double.isNaN(last) ? 0.9 * input : kept * last + (1 - kept) * input;
        }
    }
}
