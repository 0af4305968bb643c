package org.earshot.frontend.dynamics;

import edu.cmu.sphinx.frontend.BaseDataProcessor;
import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DataEndSignal;
import edu.cmu.sphinx.frontend.DataStartSignal;
import edu.cmu.sphinx.frontend.Signal;
import edu.cmu.sphinx.frontend.endpoint.SpeechEndSignal;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Marks the end of speech at the end of the data, if nothing else has. Sphinx4's {@code DeltasFeatureExtractor} gives
 * its last frames only on that signal, which a plain {@code StreamDataSource} never sends.
 */
@API(status = API.Status.STABLE)
public final class SpeechEnd extends BaseDataProcessor {
    private boolean unmarked;
    private @Nullable Data held;

    @Override
    public @Nullable Data getData() {
        Data data = held != null ? held : getPredecessor().getData();
        held = null;
        if (data instanceof DataEndSignal end && unmarked) {
            held = end;
            data = new SpeechEndSignal(end.getTime());
        }
        if (data instanceof SpeechEndSignal || data instanceof DataStartSignal) {
            unmarked = false;
        } else if (data != null && !(data instanceof Signal)) {
            unmarked = true;
        }
        return data;
    }
}
