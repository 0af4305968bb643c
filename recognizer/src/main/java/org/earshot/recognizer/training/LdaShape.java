package org.earshot.recognizer.training;

import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.recognizer.transform.Splicing;

/**
 * What linear discriminant analysis takes and gives.
 *
 * @param splice the frames that it takes on each side
 * @param dimensions the most values that it keeps
 */
@API(status = API.Status.STABLE)
public record LdaShape(int splice, int dimensions) {
    /** With deltas and accelerations in each frame, this sees about as far as nine frames of cepstra. */
    public static final LdaShape USUAL = new LdaShape(1, 40);

    public LdaShape {
        if (splice < 0 || splice > Splicing.MAX_REACH || dimensions < 1) {
            throw new InputException(
                    "LDA takes 0 to " + Splicing.MAX_REACH + " frames on each side, and keeps at least one value");
        }
    }
}
