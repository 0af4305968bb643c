package org.earshot.frontend.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * Receives one utterance, a frame at a time. A sink never changes an array that it is given, and never touches one
 * again that it has passed on: stock Sphinx4 stages work in place.
 */
@API(status = API.Status.STABLE)
public interface FrameSink {
    void accept(double[] frame);

    /** The utterance is over: pass on what was held back, then finish the next sink. */
    void finish();

    /** Passes on a function of each frame. */
    static FrameSink map(UnaryOperator<double[]> function, FrameSink next) {
        return new FrameSink() {
            @Override
            public void accept(double[] frame) {
                next.accept(function.apply(frame));
            }

            @Override
            public void finish() {
                next.finish();
            }
        };
    }

    /** Passes on a function of each frame and its neighbours, {@code ahead} frames late. */
    static FrameSink window(int behind, int ahead, Function<Window, double[]> function, FrameSink next) {
        return new SlidingWindow(behind, ahead, function, next);
    }

    /** Holds the whole utterance, and passes on a function of it. The function never sees an empty one. */
    static FrameSink utterance(UnaryOperator<double[][]> function, FrameSink next) {
        return new FrameSink() {
            private final List<double[]> frames = new ArrayList<>();

            @Override
            public void accept(double[] frame) {
                frames.add(frame);
            }

            @Override
            public void finish() {
                if (!frames.isEmpty()) {
                    for (double[] frame : function.apply(frames.toArray(double[][]::new))) {
                        next.accept(frame);
                    }
                }
                next.finish();
            }
        };
    }
}
