package org.earshot.frontend.spectrum;

import edu.cmu.sphinx.util.props.S4Double;
import edu.cmu.sphinx.util.props.S4String;
import java.util.Optional;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Framing;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Stage;

/**
 * Cuts audio into overlapping frames. Lengths are cut down to whole samples, as HTK cuts them, and nothing is padded: n
 * samples give {@code 1 + floor((n − length) / shift)} frames.
 */
@API(status = API.Status.STABLE)
public final class Framer extends Stage {
    private enum Rounding {
        DOWN,
        NEAREST
    }

    @S4Double(
            defaultValue = 25,
            range = {0, 1000})
    public static final String FRAME_LENGTH_MS = "frameLengthMs";

    @S4Double(
            defaultValue = 10,
            range = {0, 1000})
    public static final String FRAME_SHIFT_MS = "frameShiftMs";

    /** How a length becomes a whole number of samples. */
    @S4String(
            defaultValue = "down",
            range = {"down", "nearest"})
    public static final String ROUNDING = "rounding";

    public Framer() {}

    public Framer(double frameLengthMs, double frameShiftMs) {
        set(FRAME_LENGTH_MS, frameLengthMs);
        set(FRAME_SHIFT_MS, frameShiftMs);
    }

    @Override
    protected Optional<Framing> framing(int sampleRate) {
        return Optional.of(framingAt(sampleRate));
    }

    /** How it cuts audio of this rate. */
    public Framing framingAt(int sampleRate) {
        return new Framing(sampleRate, samples(FRAME_LENGTH_MS, sampleRate), samples(FRAME_SHIFT_MS, sampleRate));
    }

    private int samples(String property, int sampleRate) {
        double exact = number(property) * sampleRate / 1000;
        // The product may fall a hair short of the whole number that it should be.
        return (int) (choice(ROUNDING, Rounding.class) == Rounding.NEAREST ? Math.round(exact) : exact + 1e-9);
    }

    @Override
    protected FrameSink begin(Shape input, FrameSink output) {
        return framingAt(input.sampleRate()).cut(output);
    }
}
