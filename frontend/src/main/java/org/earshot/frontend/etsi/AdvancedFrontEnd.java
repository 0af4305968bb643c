package org.earshot.frontend.etsi;

import edu.cmu.sphinx.util.props.S4String;
import java.util.Optional;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.apiguardian.api.API;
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
@API(status = API.Status.STABLE)
public final class AdvancedFrontEnd extends Stage {
    /**
     * What it gives: the standard's {@code cepstra}, or the {@code frames} of clean samples that they are taken from,
     * or the {@code gains} that its noise reduction applies to each 10 ms, at 65 frequencies from 0 to 4 kHz.
     */
    @S4String(
            defaultValue = "cepstra",
            range = {"cepstra", "frames", "gains"})
    public static final String OUTPUT = "output";

    static final int RATE = 8000;
    static final int BLOCK = 80;
    static final int FRAME = 200;

    /** The least noise magnitude, and the least mel output. */
    static final double FLOOR = Math.exp(-10);

    private final CoarseSpectrum spectrum = new CoarseSpectrum();
    private final Cepstrum cepstrum = new Cepstrum();

    @Override
    protected Optional<Framing> framing(int sampleRate) {
        return Optional.of(new Framing(RATE, FRAME, BLOCK));
    }

    @Override
    protected FrameSink begin(Shape input, FrameSink output) {
        FrameSink terminal = new Terminal(spectrum, cepstrum, choice(OUTPUT, Terminal.Product.class), output);
        return input.sampleRate() == RATE ? terminal : new Resampling(input.sampleRate(), terminal);
    }

    private static final class Resampling implements FrameSink {
        private final ResizableDoubleArray resampled = new ResizableDoubleArray();
        private final Resampler.Conversion conversion;
        private final FrameSink next;

        Resampling(int fromRate, FrameSink next) {
            conversion = Resampler.between(fromRate, RATE).stream(resampled::addElement);
            this.next = next;
        }

        @Override
        public void accept(double[] samples) {
            for (double sample : samples) {
                conversion.accept(sample);
            }
            next.accept(resampled.getElements());
            resampled.clear();
        }

        @Override
        public void finish() {
            conversion.finish();
            next.accept(resampled.getElements());
            next.finish();
        }
    }
}
