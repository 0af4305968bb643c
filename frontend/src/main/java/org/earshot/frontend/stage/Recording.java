package org.earshot.frontend.stage;

import edu.cmu.sphinx.frontend.DataProcessor;
import edu.cmu.sphinx.frontend.DataStartSignal;
import edu.cmu.sphinx.frontend.FrontEnd;
import org.apiguardian.api.API;
import org.earshot.frontend.block.Block;

/** Tells a chain that all of the audio is at hand, so that its stages may read ahead to fill their blocks. */
@API(status = API.Status.INTERNAL)
public final class Recording {
    private static final String SIGNAL_KEY = "earshot.recording";
    private static final int USUAL_FRAMES_A_SECOND = 100;
    private static final int SMALL_PIECE = 1024;

    private Recording() {}

    public static void announceOn(DataStartSignal signal) {
        signal.getProps().put(SIGNAL_KEY, true);
    }

    static boolean isAnnouncedBy(DataStartSignal signal) {
        return signal.getProps().containsKey(SIGNAL_KEY);
    }

    /** The samples to give a chain at a time: enough for a block of frames, if a stage of ours cuts them. */
    public static int pieceFor(DataProcessor chain, int sampleRate) {
        if (chain instanceof FrontEnd pipeline) {
            return pieceFor(pipeline.getElements().get(0), sampleRate);
        }
        return chain instanceof Stage stage && stage.isOurs() && stage.takesAudio()
                ? Block.CAPACITY * Math.max(1, sampleRate / USUAL_FRAMES_A_SECOND)
                : SMALL_PIECE;
    }
}
