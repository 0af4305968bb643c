package org.earshot.frontend.stage;

/** Turns blocks of samples, of any size, into the frames of a {@link Framing}. */
final class FrameCutter implements FrameSink {
    private final int shift;
    private final double[] frame;
    private final FrameSink next;

    /** The samples held for the next frame; negative while skipping the gap between frames that do not overlap. */
    private int filled;

    FrameCutter(Framing framing, FrameSink next) {
        shift = framing.shift();
        frame = new double[framing.length()];
        this.next = next;
    }

    @Override
    public void accept(double[] block) {
        int position = 0;
        while (position < block.length) {
            int count = Math.min(block.length - position, filled < 0 ? -filled : frame.length - filled);
            if (filled >= 0) {
                System.arraycopy(block, position, frame, filled, count);
            }
            position += count;
            filled += count;
            if (filled == frame.length) {
                next.accept(frame.clone());
                filled -= shift;
                if (filled > 0) {
                    System.arraycopy(frame, shift, frame, 0, filled);
                }
            }
        }
    }

    @Override
    public void finish() {
        next.finish();
    }
}
