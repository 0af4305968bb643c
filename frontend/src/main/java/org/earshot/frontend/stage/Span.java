package org.earshot.frontend.stage;

import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DoubleData;
import java.util.Arrays;
import java.util.List;
import org.earshot.frontend.block.Block;

/**
 * Consecutive frames with no signal among them, on their way from one stage of ours to the next. That one takes them
 * as a block or one by one, as suits it. It holds only until the stage that gave it is next asked for data,
 * unless it is {@link #kept}. No other processor ever sees a span.
 */
abstract class Span implements Data {
    /** When each frame is, in Sphinx4's two ways. */
    record Times(int sampleRate, long[] collectTimes, long[] firstSamples) {
        Times(int sampleRate, int count) {
            this(sampleRate, new long[count], new long[count]);
        }

        Times at(int rate) {
            return new Times(rate, collectTimes, firstSamples);
        }
    }

    private final Times times;

    private Span(Times times) {
        this.times = times;
    }

    static Span of(Block block, Times times) {
        return new Span(times) {
            @Override
            int size() {
                return block.size();
            }

            @Override
            double[] values(int index) {
                return block.frame(index);
            }

            @Override
            Block block() {
                return block;
            }

            @Override
            boolean isBlock() {
                return true;
            }

            @Override
            Span kept() {
                return of(block.copy(), times);
            }
        };
    }

    /** Frames of one size. */
    static Span of(List<DoubleData> frames, Workspace workspace) {
        Times times = new Times(frames.get(0).getSampleRate(), frames.size());
        for (int t = 0; t < frames.size(); t++) {
            times.collectTimes()[t] = frames.get(t).getCollectTime();
            times.firstSamples()[t] = frames.get(t).getFirstSampleNumber();
        }
        return new Span(times) {
            @Override
            int size() {
                return values(0).length;
            }

            @Override
            double[] values(int index) {
                return frames.get(index).getValues();
            }

            @Override
            DoubleData frame(int index) {
                return frames.get(index);
            }

            @Override
            Block block() {
                return workspace.filled(this, block -> {
                    for (int t = 0; t < frames.size(); t++) {
                        block.setFrame(t, values(t));
                    }
                });
            }
        };
    }

    /** Frames that are yet to be cut from samples. */
    static Span of(double[] samples, int start, Framing framing, Times times, Workspace workspace) {
        return new Span(times) {
            @Override
            int size() {
                return framing.length();
            }

            @Override
            double[] values(int index) {
                int from = start + index * framing.shift();
                return Arrays.copyOfRange(samples, from, from + framing.length());
            }

            @Override
            Block block() {
                return workspace.filled(this, block -> block.cut(samples, start, framing.shift(), count()));
            }

            @Override
            Span kept() {
                int end = start + (count() - 1) * framing.shift() + framing.length();
                return of(Arrays.copyOfRange(samples, start, end), 0, framing, times, workspace);
            }
        };
    }

    /** The values in a frame. */
    abstract int size();

    abstract double[] values(int index);

    /** The frames as a block, to be used at once. */
    abstract Block block();

    boolean isBlock() {
        return false;
    }

    Span kept() {
        return this;
    }

    final int count() {
        return times.firstSamples().length;
    }

    final Times times() {
        return times;
    }

    DoubleData frame(int index) {
        return new DoubleData(
                values(index), times.sampleRate(), times.collectTimes()[index], times.firstSamples()[index]);
    }
}
