package org.earshot.frontend.etsi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.frontend.block.Block;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Framing;

/** Takes one utterance at 8 kHz through the whole chain, as many of its 10 ms blocks at a time as are at hand. */
final class Terminal implements FrameSink {
    private static final int BLOCK = AdvancedFrontEnd.BLOCK;
    private static final int FRAME = AdvancedFrontEnd.FRAME;
    private static final double OFFSET_POLE = 1 - 1.0 / 1024;

    /** What comes out. */
    enum Product {
        CEPSTRA,
        FRAMES,
        GAINS
    }

    private final Product product;
    private final Cepstrum cepstrum;
    private final FrameSink output;
    private final NoiseReduction reduction;
    private final WaveformWeighting weighting = new WaveformWeighting();
    private final double[] bias = new double[Cepstrum.C0];
    private final List<double[]> blocks = new ArrayList<>();
    private final List<double[]> frames = new ArrayList<>();
    private final FrameSink blockCutter = cutter(BLOCK, blocks);
    private final FrameSink frameCutter = cutter(FRAME + 1, frames);
    private boolean begun;
    private double lastDenoised;
    private double lastSample;

    Terminal(CoarseSpectrum spectrum, Cepstrum cepstrum, Product product, FrameSink output) {
        this.product = product;
        this.cepstrum = cepstrum;
        this.output = output;
        reduction = new NoiseReduction(spectrum);
        // Pre-emphasis needs the sample before each frame, which is zero for the first.
        frameCutter.accept(new double[1]);
    }

    private static FrameSink cutter(int length, List<double[]> pieces) {
        return new Framing(AdvancedFrontEnd.RATE, length, BLOCK).cut(new FrameSink() {
            @Override
            public void accept(double[] piece) {
                pieces.add(piece);
            }

            @Override
            public void finish() {}
        });
    }

    @Override
    public void accept(double[] samples) {
        blockCutter.accept(samples);
        int start = 0;
        for (;
                !begun
                        && start < blocks.size()
                        && Arrays.stream(blocks.get(start)).allMatch(x -> x == 0);
                start++) {
            output.accept(new double[size()]);
        }
        for (; start < blocks.size(); start += Block.CAPACITY) {
            begun = true;
            reduction.denoise(blocks.subList(start, Math.min(blocks.size(), start + Block.CAPACITY)), this::take);
            giveFrames();
        }
        blocks.clear();
    }

    @Override
    public void finish() {
        output.finish();
    }

    private void take(double[] denoised, double[] firstTaps, double[] secondTaps) {
        if (product == Product.GAINS) {
            double[] gains = new double[size()];
            Arrays.setAll(
                    gains,
                    bin -> WarpedResponse.gainAt(bin / 128.0, firstTaps)
                            * WarpedResponse.gainAt(bin / 128.0, secondTaps));
            output.accept(gains);
        } else {
            frameCutter.accept(withoutOffset(denoised));
        }
    }

    private int size() {
        return switch (product) {
            case CEPSTRA -> Cepstrum.VALUES;
            case FRAMES -> FRAME;
            case GAINS -> WienerFilter.BINS;
        };
    }

    private double[] withoutOffset(double[] block) {
        for (int n = 0; n < block.length; n++) {
            lastSample = block[n] - lastDenoised + OFFSET_POLE * lastSample;
            lastDenoised = block[n];
            block[n] = lastSample;
        }
        return block;
    }

    private void giveFrames() {
        frames.forEach(weighting::apply);
        if (product == Product.CEPSTRA) {
            cepstrum.of(frames, bias, output);
        } else {
            frames.forEach(frame -> output.accept(Arrays.copyOfRange(frame, 1, frame.length)));
        }
        frames.clear();
    }
}
