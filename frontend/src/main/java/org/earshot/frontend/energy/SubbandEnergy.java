package org.earshot.frontend.energy;

import edu.cmu.sphinx.util.props.S4Integer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.earshot.frontend.noise.LogNoiseStage;
import org.earshot.frontend.stage.Frames;
import org.earshot.frontend.stage.FrontEndException;

/**
 * Log energy from the channels that noise covers least (Li and Bourlard, 2012, equations 7 and 8). A channel's range is
 * its maximum over the utterance less its noise mean. The one output is the mean of the J log mel outputs of largest
 * range. Of equal ranges the lower channel wins, so there are exactly J where the paper's step function takes all.
 */
@API(status = API.Status.STABLE)
public final class SubbandEnergy extends LogNoiseStage {
    /** J in the paper. */
    @S4Integer(
            defaultValue = 10,
            range = {1, 1000})
    public static final String BANDS = "bands";

    public SubbandEnergy() {}

    public SubbandEnergy(int bands) {
        set(BANDS, bands);
    }

    @Override
    protected double[][] process(double[][] frames, double[][] noise) {
        int bands = integer(BANDS);
        double[] noiseMean = Frames.mean(noise);
        if (bands > noiseMean.length) {
            throw new FrontEndException("it cannot choose " + bands + " bands from " + noiseMean.length + " channels");
        }
        double[] ranges = new double[noiseMean.length];
        Arrays.setAll(ranges, channel -> StatUtils.max(Frames.track(frames, channel)) - noiseMean[channel]);
        int[] widest = IntStream.range(0, ranges.length)
                .boxed()
                .sorted(Comparator.comparingDouble(channel -> -ranges[channel]))
                .limit(bands)
                .mapToInt(channel -> channel)
                .toArray();
        double[][] energies = new double[frames.length][1];
        for (int t = 0; t < frames.length; t++) {
            for (int channel : widest) {
                energies[t][0] += frames[t][channel] / bands;
            }
        }
        return energies;
    }
}
