package org.earshot.frontend.stage;

import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DoubleData;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The end of a stage for one utterance: it gives output frames their times, and signals their places among them. */
final class Outlet implements FrameSink {
    private record Moment(long collectTime, long firstSample) {}

    /** The input at hand, while nothing is waiting. Most stages answer at once, and then nothing is queued. */
    private @Nullable DoubleData current;

    private final Outbox output;
    private final @Nullable Framing framing;
    private final int sampleRate;
    private long nextFrameStart;

    /** The moments of input frames that have no output yet, with the signals that arrived between them. */
    private final Queue<Object> waiting = new ArrayDeque<>();

    /** With a framing, output frames are counted off from the first input. Without, each takes one input's time. */
    Outlet(DoubleData first, @Nullable Framing framing, Outbox output) {
        this.output = output;
        this.framing = framing;
        sampleRate = framing == null ? first.getSampleRate() : framing.sampleRate();
        nextFrameStart = framing == null ? 0 : first.getFirstSampleNumber() * sampleRate / first.getSampleRate();
    }

    /** Gives a sink an input, whose output may come here now or later. */
    void feed(DoubleData input, FrameSink sink) {
        if (framing == null && waiting.isEmpty()) {
            current = input;
        } else if (framing == null) {
            await(input);
        }
        sink.accept(input.getValues());
        if (current != null) {
            await(current);
            current = null;
        }
    }

    private void await(DoubleData input) {
        waiting.add(new Moment(input.getCollectTime(), input.getFirstSampleNumber()));
    }

    /** Whether this is where the frames of a framing leave their stage. */
    boolean isCutBy(Framing other) {
        return framing != null && framing.shift() == other.shift();
    }

    /** Whether output is waiting to be taken. */
    boolean isBusy() {
        return !output.isEmpty();
    }

    /** Takes frames that are yet to be cut from samples, which must not change while it is busy. */
    void acceptUncut(double[] samples, int start, Framing cut, int count) {
        Span.Times times = new Span.Times(sampleRate, count);
        for (int t = 0; t < count; t++) {
            times.firstSamples()[t] = nextFrameStart;
            times.collectTimes()[t] = nextFrameStart * 1000 / sampleRate;
            nextFrameStart += cut.shift();
        }
        output.add(samples, start, cut, times);
    }

    void pass(Data signal) {
        if (waiting.isEmpty()) {
            output.add(signal);
        } else {
            waiting.add(signal);
        }
    }

    @Override
    public void accept(double[] frame) {
        if (current != null) {
            output.add(new DoubleData(frame, sampleRate, current.getCollectTime(), current.getFirstSampleNumber()));
            current = null;
        } else if (framing != null) {
            output.add(new DoubleData(frame, sampleRate, nextFrameStart));
            nextFrameStart += framing.shift();
        } else if (waiting.poll() instanceof Moment moment) {
            output.add(new DoubleData(frame, sampleRate, moment.collectTime(), moment.firstSample()));
            while (waiting.peek() instanceof Data) {
                output.add((Data) waiting.remove());
            }
        } else {
            throw new FrontEndException("it gave more frames than it received");
        }
    }

    @Override
    public void finish() {
        for (Object held : waiting) {
            if (held instanceof Data signal) {
                output.add(signal);
            }
        }
        waiting.clear();
    }
}
