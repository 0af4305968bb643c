package org.earshot.frontend.dynamics;

import edu.cmu.sphinx.util.props.S4Boolean;
import edu.cmu.sphinx.util.props.S4Integer;
import edu.cmu.sphinx.util.props.S4String;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Frames;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Stage;

/**
 * A time derivative taken before the logarithm (Ichikawa, Fukuda, Tachibana and Nishimura). It takes mel outputs S and
 * gives {@code ΔS/S̄}, where S̄ is each channel's mean; a cosine transform follows. A reverberant tail decays along a
 * straight line in the log domain, where it looks like speech, but soon vanishes in the linear one. The paper takes Δ
 * before the mel sum, which is the same.
 */
@API(status = API.Status.STABLE)
public final class LinearDelta extends Stage {
    private enum Averaging {
        UTTERANCE,
        RUNNING
    }

    private enum Divisor {
        MEAN,
        MAX,
        SUM
    }

    /** 1 gives Δ, and 2 gives ΔΔ alone. */
    @S4Integer(
            defaultValue = 1,
            range = {1, 3})
    public static final String ORDER = "order";

    /** As in {@link Deltas}. */
    @S4Integer(
            defaultValue = 2,
            range = {1, 100})
    public static final String REACH = "reach";

    /** S̄: over the {@code utterance}, or a {@code running} mean, which streams. */
    @S4String(
            defaultValue = "utterance",
            range = {"utterance", "running"})
    public static final String MEAN = "mean";

    /** The running mean is a plain one over this many frames at first, and then forgets at that rate. */
    @S4Integer(
            defaultValue = 300,
            range = {1, 1_000_000})
    public static final String MEAN_FRAMES = "meanFrames";

    /** The divisor: S̄, {@code max(S, S̄)} or {@code S + S̄}. The last two act as a log delta does on strong frames. */
    @S4String(
            defaultValue = "mean",
            range = {"mean", "max", "sum"})
    public static final String DIVISOR = "divisor";

    /** Whether each ratio u becomes {@code sign(u)·ln(1 + |u|)}. */
    @S4Boolean(defaultValue = false)
    public static final String COMPRESS = "compress";

    public LinearDelta() {}

    public LinearDelta(int order, boolean compress) {
        set(ORDER, order);
        set(COMPRESS, compress);
    }

    @Override
    protected FrameSink begin(Shape input, FrameSink output) {
        double[] mean = new double[input.size()];
        FrameSink ratios = FrameSink.map(ratio(mean), output);
        if (choice(MEAN, Averaging.class) == Averaging.RUNNING) {
            // The mean is fed before the regression, so it already holds every frame that a slope looks ahead to.
            return FrameSink.map(new RunningMean(mean, integer(MEAN_FRAMES))::include, slopes(input, ratios));
        }
        return FrameSink.utterance(
                frames -> {
                    System.arraycopy(Frames.mean(frames), 0, mean, 0, mean.length);
                    return frames;
                },
                slopes(input, ratios));
    }

    private FrameSink slopes(Shape input, FrameSink output) {
        return Regression.appending(integer(ORDER), integer(REACH), input.size(), output);
    }

    /** Of a frame that starts with S and ends with the slope that is wanted. */
    private UnaryOperator<double[]> ratio(double[] mean) {
        boolean compress = flag(COMPRESS);
        DoubleBinaryOperator divisor =
                switch (choice(DIVISOR, Divisor.class)) {
                    case MAX -> Math::max;
                    case SUM -> Double::sum;
                    case MEAN -> (level, channelMean) -> channelMean;
                };
        return frame -> {
            double[] ratios = new double[mean.length];
            for (int i = 0; i < ratios.length; i++) {
                double slope = frame[frame.length - mean.length + i];
                double ratio = slope == 0 ? 0 : slope / divisor.applyAsDouble(frame[i], mean[i]);
                ratios[i] = compress ? Math.copySign(Math.log1p(Math.abs(ratio)), ratio) : ratio;
            }
            return ratios;
        };
    }

    private static final class RunningMean {
        private final double[] mean;
        private final int span;
        private int count;

        RunningMean(double[] mean, int span) {
            this.mean = mean;
            this.span = span;
        }

        double[] include(double[] frame) {
            count = Math.min(span, count + 1);
            Arrays.setAll(mean, i -> mean[i] + (frame[i] - mean[i]) / count);
            return frame;
        }
    }
}
