package org.earshot.frontend.stage;

import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DataEndSignal;
import edu.cmu.sphinx.frontend.DataStartSignal;
import edu.cmu.sphinx.frontend.DoubleData;
import edu.cmu.sphinx.frontend.FloatData;
import edu.cmu.sphinx.frontend.endpoint.SpeechClassifiedData;
import edu.cmu.sphinx.frontend.endpoint.SpeechEndSignal;
import edu.cmu.sphinx.frontend.endpoint.SpeechStartSignal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What all stages agree on about Sphinx4's data objects. */
final class Signals {
    private Signals() {}

    /** Whether no frame after this signal belongs to the same utterance as one before it. */
    static boolean isBoundary(Data data) {
        return data instanceof DataStartSignal
                || data instanceof DataEndSignal
                || data instanceof SpeechStartSignal
                || data instanceof SpeechEndSignal;
    }

    /** The data as a frame, whichever of Sphinx4's three carriers holds it; null if it is a signal. */
    static @Nullable DoubleData asFrame(Data data) {
        if (data instanceof DoubleData frame) {
            return frame;
        }
        if (data instanceof SpeechClassifiedData classified) {
            return classified.getDoubleData();
        }
        if (data instanceof FloatData frame) {
            float[] narrow = frame.getValues();
            double[] values = new double[narrow.length];
            Arrays.setAll(values, i -> narrow[i]);
            return new DoubleData(values, frame.getSampleRate(), frame.getCollectTime(), frame.getFirstSampleNumber());
        }
        return null;
    }

    /** New values at the same moment as an existing frame. */
    static DoubleData withValues(DoubleData frame, double[] values) {
        return new DoubleData(values, frame.getSampleRate(), frame.getCollectTime(), frame.getFirstSampleNumber());
    }

    static DoubleData copy(DoubleData frame) {
        return withValues(frame, frame.getValues().clone());
    }

    /** Whether two frames can share a span. */
    static boolean areAlike(DoubleData one, DoubleData other) {
        return one.getValues().length == other.getValues().length && one.getSampleRate() == other.getSampleRate();
    }
}
