package org.earshot.frontend.stage;

import java.util.function.Function;

/** Moves a {@link Window} over an utterance, keeping only the frames that it covers. */
final class SlidingWindow implements FrameSink, Window {
    private final int behind;
    private final int ahead;
    private final Function<Window, double[]> function;
    private final FrameSink next;
    private final double[][] ring;
    private long received;
    private long centre;

    SlidingWindow(int behind, int ahead, Function<Window, double[]> function, FrameSink next) {
        this.behind = behind;
        this.ahead = ahead;
        this.function = function;
        this.next = next;
        ring = new double[2 * Integer.highestOneBit(behind + ahead + 1)][];
    }

    @Override
    public void accept(double[] frame) {
        ring[slot(received++)] = frame;
        emitUpTo(received - ahead);
    }

    @Override
    public void finish() {
        emitUpTo(received);
        next.finish();
    }

    @Override
    public double[] at(int offset) {
        if (offset < -behind || offset > ahead) {
            throw new FrontEndException("frame " + offset + " is outside the window of " + -behind + " to " + ahead);
        }
        return ring[slot(Math.max(0, Math.min(received - 1, centre + offset)))];
    }

    private void emitUpTo(long end) {
        for (; centre < end; centre++) {
            next.accept(function.apply(this));
        }
    }

    private int slot(long frame) {
        return (int) frame & (ring.length - 1);
    }
}
