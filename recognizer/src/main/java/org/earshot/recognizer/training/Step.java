package org.earshot.recognizer.training;

import org.earshot.corpora.text.InputException;
import org.earshot.recognizer.hmm.Mixture;

/**
 * One step of a training schedule: grow the mixtures, then re-estimate.
 *
 * @param gaussians in a state of speech
 * @param silenceGaussians in a state of silence
 * @param ties whether the step begins by tying states afresh, which leaves each state of speech one Gaussian
 */
public record Step(int gaussians, int silenceGaussians, int passes, Covariance covariance, boolean ties) {
    /** The form that Gaussians are given in a step. */
    public enum Covariance {
        DIAGONAL,
        FULL
    }

    public Step {
        if (Math.min(gaussians, silenceGaussians) < 1
                || Math.max(gaussians, silenceGaussians) > Mixture.MAX_COMPONENTS) {
            throw new InputException("a state has 1 to " + Mixture.MAX_COMPONENTS + " Gaussians");
        }
        if (passes < 1) {
            throw new InputException("a step has at least one pass");
        }
    }

    /** A step with diagonal covariances. */
    public Step(int gaussians, int silenceGaussians, int passes) {
        this(gaussians, silenceGaussians, passes, Covariance.DIAGONAL, false);
    }
}
