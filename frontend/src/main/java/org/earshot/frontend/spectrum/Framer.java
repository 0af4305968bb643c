package org.earshot.frontend.spectrum;

import edu.cmu.sphinx.util.props.S4Double;
import java.util.Optional;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Framing;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Stage;

/**
 * Cuts audio into overlapping frames. Lengths are rounded to the nearest sample, and nothing is padded: n samples give
 * {@code 1 + floor((n − length) / shift)} frames.
 */
public final class Framer extends Stage {
    @S4Double(
            defaultValue = 25,
            range = {0, 1000})
    public static final String FRAME_LENGTH_MS = "frameLengthMs";

    @S4Double(
            defaultValue = 10,
            range = {0, 1000})
    public static final String FRAME_SHIFT_MS = "frameShiftMs";

    public Framer() {}

    public Framer(double frameLengthMs, double frameShiftMs) {
        set(FRAME_LENGTH_MS, frameLengthMs);
        set(FRAME_SHIFT_MS, frameShiftMs);
    }

    @Override
    protected Optional<Framing> framing(int sampleRate) {
        int length = (int) Math.round(number(FRAME_LENGTH_MS) * sampleRate / 1000);
        int shift = (int) Math.round(number(FRAME_SHIFT_MS) * sampleRate / 1000);
        return Optional.of(new Framing(sampleRate, length, shift));
    }

    @Override
    protected FrameSink begin(Shape input, FrameSink output) {
        return framing(input.sampleRate()).orElseThrow().cut(output);
    }
}
