package org.earshot.frontend.etsi;

import org.earshot.frontend.block.Block;
import org.earshot.frontend.block.Fourier;
import org.earshot.frontend.block.LinearMap;

/** The power spectrum of Hann-windowed frames, with neighbouring bins averaged. It serves one thread. */
final class CoarseSpectrum {
    static final int BINS = 65;

    private static final int FRAME = AdvancedFrontEnd.FRAME;

    private final Block frames = new Block(FRAME);
    private final LinearMap hann =
            new LinearMap(FRAME, i -> i, i -> new double[] {0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / FRAME)});
    private final Fourier power = new Fourier(FRAME);
    private final LinearMap pairs =
            new LinearMap(BINS, j -> 2 * j, j -> j == BINS - 1 ? new double[] {1} : new double[] {0.5, 0.5});

    /** The spectra of some frames, 10 ms apart. They hold until the next call. */
    Block of(double[] samples, int start, int count) {
        frames.cut(samples, start, AdvancedFrontEnd.BLOCK, count);
        return pairs.applyToBlock(power.applyToBlock(hann.applyToBlock(frames)));
    }
}
