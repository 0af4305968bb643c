package org.earshot.frontend.etsi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.earshot.frontend.block.Block;
import org.earshot.frontend.block.BlockFunction;
import org.earshot.frontend.block.FlooredLogarithm;
import org.earshot.frontend.block.Fourier;
import org.earshot.frontend.block.LinearMap;
import org.earshot.frontend.block.Vectors;
import org.earshot.frontend.spectrum.FilterBank;
import org.earshot.frontend.stage.FrameSink;

/** The standard's mel cepstrum and log energy, with a blind equaliser that draws c1 to c12 toward a flat spectrum's. */
final class Cepstrum {
    static final int VALUES = 14;
    static final int CHANNELS = 23;
    static final int C0 = 12;
    static final int ENERGY = 13;

    private static final int FRAME = AdvancedFrontEnd.FRAME;
    private static final int BINS = 129;
    private static final int[] EDGES = {
        2, 4, 6, 8, 11, 13, 16, 19, 22, 26, 30, 34, 38, 43, 48, 54, 60, 66, 73, 81, 89, 97, 107, 117, 128
    };
    private final Block frames = new Block(FRAME + 1);
    private final LinearMap emphasisAndWindow = new LinearMap(FRAME, i -> i, i -> {
        double hamming = 0.54 - 0.46 * Math.cos(2 * Math.PI * (i + 0.5) / FRAME);
        return new double[] {-0.9 * hamming, hamming};
    });
    private final Fourier power = new Fourier(FRAME);
    private final BlockFunction bank = new FilterBank(CHANNELS, BINS, Cepstrum::weight).forBlocks();
    private final BlockFunction logarithm = new FlooredLogarithm(CHANNELS, AdvancedFrontEnd.FLOOR);
    private final LinearMap cosines = new LinearMap(
            C0 + 1,
            i -> 0,
            i -> IntStream.range(0, CHANNELS)
                    .mapToDouble(q -> Math.cos(Math.PI * (i == C0 ? 0 : i + 1) * (q + 0.5) / CHANNELS))
                    .toArray());
    private final double[] flat = cosines.apply(logarithm.apply(
            bank.apply(DoubleStream.generate(() -> 1).limit(BINS).toArray())));

    /**
     * Gives the values of some frames, each of which comes with the one sample before it.
     *
     * @param bias the equaliser's memory of the utterance so far
     */
    void of(List<double[]> samples, double[] bias, FrameSink output) {
        double[] energies = new double[samples.size()];
        frames.holding(energies.length);
        for (int t = 0; t < energies.length; t++) {
            frames.setFrame(t, samples.get(t));
            energies[t] = Math.max(-50, Math.log(Vectors.sumOfSquares(samples.get(t), 1, FRAME)));
        }
        Block spectra = power.applyToBlock(emphasisAndWindow.applyToBlock(frames));
        Block cepstra = cosines.applyToBlock(logarithm.applyToBlock(bank.applyToBlock(spectra)));
        for (int t = 0; t < energies.length; t++) {
            double[] values = Arrays.copyOf(cepstra.frame(t), VALUES);
            values[ENERGY] = energies[t];
            double step = 9.0 / 1024 * Math.min(1, Math.max(0, energies[t] - 211.0 / 64));
            for (int i = 0; i < C0; i++) {
                values[i] -= bias[i];
                bias[i] += step * (values[i] - flat[i]);
            }
            output.accept(values);
        }
    }

    private static double weight(int channel, int bin) {
        int centre = EDGES[channel + 1];
        int edge = EDGES[bin <= centre ? channel : channel + 2];
        return 1 - Math.abs(bin - centre) / (Math.abs(edge - centre) + 1.0);
    }
}
