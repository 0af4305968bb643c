package org.earshot.frontend.etsi;

import edu.cmu.sphinx.util.props.S4String;
import java.util.Arrays;
import java.util.Optional;
import org.earshot.frontend.audio.Resampler;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Framing;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Stage;

/**
 * The terminal side of ETSI ES 202 050, as its floating-point reference program behaves: two Wiener filters, offset
 * removal, waveform weighting, a mel cepstrum and blind equalisation. It takes audio, which it resamples to 8 kHz, and
 * gives c1 to c12, c0 and ln E every 10 ms. The end is not flushed, so B blocks of 10 ms give B − 6 frames.
 * Compression, the 16 kHz extension and frame dropping are left out.
 */
public final class AdvancedFrontEnd extends Stage {
    /**
     * What it gives: the standard's {@code cepstra}, or the {@code frames} of clean samples that they are taken from.
     */
    @S4String(
            defaultValue = "cepstra",
            range = {"cepstra", "frames"})
    public static final String OUTPUT = "output";

    static final int RATE = 8000;
    static final int BLOCK = 80;
    static final int FRAME = 200;

    /** The least noise magnitude, and the least mel output. */
    static final double FLOOR = Math.exp(-10);

    private static final double OFFSET_POLE = 1 - 1.0 / 1024;

    @Override
    protected Optional<Framing> framing(int sampleRate) {
        return Optional.of(new Framing(RATE, FRAME, BLOCK));
    }

    @Override
    protected FrameSink begin(Shape input, FrameSink output) {
        FrameSink blocks =
                new Framing(RATE, BLOCK, BLOCK).cut(new Terminal(text(OUTPUT).equals("cepstra"), output));
        return input.sampleRate() == RATE ? blocks : new Resampling(input.sampleRate(), blocks);
    }

    private static final class Resampling implements FrameSink {
        private final Resampler.Conversion conversion;
        private final FrameSink next;

        Resampling(int fromRate, FrameSink next) {
            conversion = Resampler.between(fromRate, RATE).stream(sample -> next.accept(new double[] {sample}));
            this.next = next;
        }

        @Override
        public void accept(double[] samples) {
            for (double sample : samples) {
                conversion.accept(sample);
            }
        }

        @Override
        public void finish() {
            conversion.finish();
            next.finish();
        }
    }

    /** Takes blocks of 80 samples through the whole chain. */
    private static final class Terminal implements FrameSink {
        private final FrameSink output;
        private final FrameSink frames;
        private final int size;
        private final WienerFilter first = new WienerFilter(new DetectedNoise());
        private final WienerFilter second = new WienerFilter(new TrackedNoise());
        private final FilterStrength strength = new FilterStrength();
        private boolean begun;
        private double lastDenoised;
        private double lastSample;

        Terminal(boolean cepstra, FrameSink output) {
            this.output = output;
            size = cepstra ? Cepstrum.VALUES : FRAME;
            // Pre-emphasis needs the sample before each frame, which is zero for the first.
            frames = new Framing(RATE, FRAME + 1, BLOCK)
                    .cut(FrameSink.map(cepstra ? new Cepstrum()::of : Cepstrum::weightedFrame, output));
            frames.accept(new double[1]);
        }

        @Override
        public void accept(double[] block) {
            begun = begun || Arrays.stream(block).anyMatch(sample -> sample != 0);
            if (!begun) {
                output.accept(new double[size]);
            } else if (first.take(block)) {
                strength.noteSignal(first.denoisedSum());
                if (second.take(first.filtered(1))) {
                    frames.accept(withoutOffset(second.filtered(strength.next(second.noiseSum()))));
                }
            }
        }

        @Override
        public void finish() {
            frames.finish();
        }

        private double[] withoutOffset(double[] block) {
            for (int n = 0; n < block.length; n++) {
                lastSample = block[n] - lastDenoised + OFFSET_POLE * lastSample;
                lastDenoised = block[n];
                block[n] = lastSample;
            }
            return block;
        }
    }
}
