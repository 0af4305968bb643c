package org.earshot.recognizer.training;

import org.apiguardian.api.API;
import org.earshot.recognizer.neural.Epoch;

/** Hears how training goes. */
@API(status = API.Status.STABLE)
public interface TrainingListener {
    /** Hears nothing. */
    TrainingListener NONE = new TrainingListener() {};

    /** Logs warnings. */
    TrainingListener LOG = new TrainingListener() {
        @Override
        public void warning(String message) {
            System.getLogger(Trainer.class.getName()).log(System.Logger.Level.WARNING, message);
        }
    };

    /** A pass is over. The likelihood is that of the model it started from. */
    default void passDone(Step step, double logLikelihoodPerFrame) {}

    /** A network has been over its training frames once more. */
    default void epochDone(Epoch epoch) {}

    /** Something was skipped or could not be learnt. */
    default void warning(String message) {}
}
