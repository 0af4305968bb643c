package org.earshot.frontend.spectrum;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.earshot.frontend.block.BlockFunction;
import org.earshot.frontend.block.LinearMap;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.frontend.stage.Shape;

/** Weighted sums over runs of spectral bins. */
@API(status = API.Status.INTERNAL)
public final class FilterBank {
    /** The weight of one bin in one channel. */
    @FunctionalInterface
    public interface Weights {
        double of(int channel, int bin);
    }

    private final int[] firstBins;
    private final double[][] weights;

    /**
     * Tabulates the positive weights.
     *
     * @throws FrontEndException if a channel has none
     */
    public FilterBank(int channels, int bins, Weights weight) {
        firstBins = new int[channels];
        weights = new double[channels][];
        double[] row = new double[bins];
        for (int channel = 0; channel < channels; channel++) {
            int first = bins;
            int last = -1;
            for (int bin = 0; bin < bins; bin++) {
                row[bin] = Math.max(0, weight.of(channel, bin));
                if (row[bin] > 0) {
                    first = Math.min(first, bin);
                    last = bin;
                }
            }
            if (last < 0) {
                throw new FrontEndException("channel " + (channel + 1) + " of " + channels + " is empty: none of the "
                        + bins + " bins falls in it; use fewer channels, a wider range or longer frames");
            }
            firstBins[channel] = first;
            weights[channel] = Arrays.copyOfRange(row, first, last + 1);
        }
    }

    /**
     * Checks that a stage's input can be a spectrum.
     *
     * @return the index of its last bin, N/2
     */
    public static int nyquistBin(Shape input) {
        if (Integer.bitCount(input.size() - 1) != 1) {
            throw new FrontEndException("its " + input.size() + " input values are not the bins of a spectrum");
        }
        return input.size() - 1;
    }

    /** The same sums for blocks of spectra, on one thread. */
    public BlockFunction forBlocks() {
        return new LinearMap(weights.length, channel -> firstBins[channel], channel -> weights[channel]);
    }

    public double[] apply(double[] spectrum) {
        double[] sums = new double[weights.length];
        for (int channel = 0; channel < sums.length; channel++) {
            double[] row = weights[channel];
            int first = firstBins[channel];
            double sum = 0;
            for (int i = 0; i < row.length; i++) {
                sum += row[i] * spectrum[first + i];
            }
            sums[channel] = sum;
        }
        return sums;
    }
}
