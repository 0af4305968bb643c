package org.earshot.recognizer.search;

import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;

/**
 * How a search weighs and prunes. All are on the scale of natural log likelihoods.
 *
 * @param beam paths this far below the best are dropped
 * @param languageWeight multiplies the grammar's log probabilities
 * @param insertionPenalty subtracted for each word; negative to favour words
 */
@API(status = API.Status.STABLE)
public record SearchSettings(double beam, double languageWeight, double insertionPenalty) {
    /** A wide beam, the grammar as it is, and no penalty. */
    public static final SearchSettings PLAIN = new SearchSettings(400, 1, 0);

    public SearchSettings {
        if (Double.isNaN(beam) || beam <= 0) {
            throw new InputException("the beam must be above 0, not " + beam);
        }
        if (!Double.isFinite(languageWeight + insertionPenalty) || languageWeight < 0) {
            throw new InputException("the language weight must be 0 or more, and it and the penalty finite");
        }
    }

    public String describe() {
        return "beam " + beam + ", language weight " + languageWeight + ", insertion penalty " + insertionPenalty;
    }
}
