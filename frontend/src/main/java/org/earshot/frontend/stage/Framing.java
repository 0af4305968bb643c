package org.earshot.frontend.stage;

import edu.cmu.sphinx.frontend.DataStartSignal;
import edu.cmu.sphinx.frontend.window.RaisedCosineWindower;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * How audio is cut into frames.
 *
 * @param sampleRate the rate that the two lengths count samples at
 * @param length the samples in a frame
 * @param shift the samples from one frame's start to the next
 */
@API(status = API.Status.STABLE)
public record Framing(int sampleRate, int length, int shift) {
    private static final String SIGNAL_KEY = "earshot.framing";

    public Framing {
        if (length < 2 || shift < 1) {
            throw new FrontEndException("frames of " + length + " samples every " + shift + " at " + sampleRate
                    + " Hz are too short; lengths are in milliseconds");
        }
    }

    /** The framing that a stage of ours, or Sphinx4's windower, noted on a start signal. */
    public static Optional<Framing> announcedBy(DataStartSignal signal) {
        Map<String, Object> notes = signal.getProps();
        if (notes.get(SIGNAL_KEY) instanceof Framing framing) {
            return Optional.of(framing);
        }
        if (notes.get(RaisedCosineWindower.WINDOW_SIZE_SAMPLES) instanceof Integer length
                && notes.get(RaisedCosineWindower.WINDOW_SHIFT_SAMPLES) instanceof Integer shift) {
            return Optional.of(new Framing(signal.getSampleRate(), length, shift));
        }
        return Optional.empty();
    }

    void announceOn(DataStartSignal signal) {
        signal.getProps().put(SIGNAL_KEY, this);
    }

    /** A sink that takes blocks of samples, of any size, and passes on whole frames. */
    public FrameSink cut(FrameSink next) {
        return new FrameCutter(this, next);
    }

    public double lengthSeconds() {
        return (double) length / sampleRate;
    }

    public double shiftSeconds() {
        return (double) shift / sampleRate;
    }
}
