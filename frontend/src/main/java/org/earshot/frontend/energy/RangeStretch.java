package org.earshot.frontend.energy;

import edu.cmu.sphinx.util.props.S4Double;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.earshot.frontend.noise.LogNoiseStage;
import org.earshot.frontend.stage.Frames;

/**
 * Dynamic range stretching (Li and Bourlard, 2012, equation 9). Each track a, with noise level N and maximum P, becomes
 * {@code a·max(a − N, 0) / (P − N)}: noise goes to zero and the peak stays. On sub-band energy this is the paper's DRS;
 * on log mel channels it stretches spectral contrast.
 */
@API(status = API.Status.STABLE)
public final class RangeStretch extends LogNoiseStage {
    /** How many of the noise's standard deviations N lies above its mean. */
    @S4Double(
            defaultValue = 0,
            range = {-100, 100})
    public static final String NOISE_MARGIN = "noiseMargin";

    /** The least P − N, for a track that never rises above its noise. */
    @S4Double(
            defaultValue = 1e-9,
            range = {1e-300, 1e30})
    public static final String RANGE_FLOOR = "rangeFloor";

    public RangeStretch() {}

    public RangeStretch(double noiseMargin) {
        set(NOISE_MARGIN, noiseMargin);
    }

    @Override
    protected double[][] process(double[][] frames, double[][] noise) {
        return Frames.fromTracks(frames, index -> stretch(Frames.track(frames, index), Frames.track(noise, index)));
    }

    private double[] stretch(double[] track, double[] noise) {
        double level = StatUtils.mean(noise) + number(NOISE_MARGIN) * Math.sqrt(StatUtils.populationVariance(noise));
        double range = Math.max(StatUtils.max(track) - level, number(RANGE_FLOOR));
        for (int t = 0; t < track.length; t++) {
            track[t] *= Math.max(track[t] - level, 0) / range;
        }
        return track;
    }
}
