package org.earshot.frontend.etsi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.frontend.block.Block;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Framing;
import org.jspecify.annotations.Nullable;

/** Takes one utterance at 8 kHz through the whole chain, as many of its 10 ms blocks at a time as are at hand. */
final class Terminal implements FrameSink {
    private static final int BLOCK = AdvancedFrontEnd.BLOCK;
    private static final int FRAME = AdvancedFrontEnd.FRAME;
    private static final double OFFSET_POLE = 1 - 1.0 / 1024;

    private final @Nullable Cepstrum cepstrum;
    private final FrameSink output;
    private final WienerFilter first;
    private final WienerFilter second;
    private final FilterStrength strength = new FilterStrength();
    private final WaveformWeighting weighting = new WaveformWeighting();
    private final double[] bias = new double[Cepstrum.C0];
    private final List<double[]> blocks = new ArrayList<>();
    private final List<double[]> frames = new ArrayList<>();
    private final FrameSink blockCutter = cutter(BLOCK, blocks);
    private final FrameSink frameCutter = cutter(FRAME + 1, frames);
    private boolean begun;
    private double lastDenoised;
    private double lastSample;

    /** With no cepstrum, it gives the frames of clean samples. */
    Terminal(CoarseSpectrum spectrum, @Nullable Cepstrum cepstrum, FrameSink output) {
        this.cepstrum = cepstrum;
        this.output = output;
        first = new WienerFilter(new DetectedNoise(), spectrum);
        second = new WienerFilter(new TrackedNoise(), spectrum);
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
            output.accept(new double[cepstrum == null ? FRAME : Cepstrum.VALUES]);
        }
        for (; start < blocks.size(); start += Block.CAPACITY) {
            begun = true;
            denoise(blocks.subList(start, Math.min(blocks.size(), start + Block.CAPACITY)));
            giveFrames();
        }
        blocks.clear();
    }

    @Override
    public void finish() {
        output.finish();
    }

    private void denoise(List<double[]> noisy) {
        List<double[]> once = new ArrayList<>();
        double[] signals = new double[noisy.size()];
        first.load(noisy);
        for (int i = 0; i < noisy.size(); i++) {
            if (first.take()) {
                signals[once.size()] = first.denoisedSum();
                once.add(first.filtered(1));
            }
        }
        second.load(once);
        for (int i = 0; i < once.size(); i++) {
            strength.noteSignal(signals[i]);
            if (second.take()) {
                frameCutter.accept(withoutOffset(second.filtered(strength.next(second.noiseSum()))));
            }
        }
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
        if (cepstrum != null) {
            cepstrum.of(frames, bias, output);
        } else {
            frames.forEach(frame -> output.accept(Arrays.copyOfRange(frame, 1, frame.length)));
        }
        frames.clear();
    }
}
