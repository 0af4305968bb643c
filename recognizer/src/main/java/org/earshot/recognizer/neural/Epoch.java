package org.earshot.recognizer.neural;

import java.util.Locale;
import org.apiguardian.api.API;

/**
 * How a network stands after a pass over its training frames.
 *
 * @param number from 1
 * @param crossEntropy of a training frame during the pass, in natural logs
 * @param heldOutAccuracy the share of held-out frames whose state it ranks first
 */
@API(status = API.Status.STABLE)
public record Epoch(int number, double crossEntropy, double heldOutAccuracy) {
    public String describe() {
        return String.format(
                Locale.ROOT,
                "epoch %d: cross-entropy %.3f, held-out frame accuracy %.1f%%",
                number,
                crossEntropy,
                100 * heldOutAccuracy);
    }
}
