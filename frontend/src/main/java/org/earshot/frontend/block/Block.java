package org.earshot.frontend.block;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** Consecutive frames, held as a row for each value and a lane for each frame. Its owner fills it again and again. */
@API(status = API.Status.INTERNAL)
public final class Block {
    /** The most frames that a block holds. */
    public static final int CAPACITY = Lanes.BEST.capacity();

    private final float[][] rows;
    private int count;

    /** For frames of this many values. */
    public Block(int size) {
        this(new float[size][1], 0);
    }

    private Block(float[][] rows, int count) {
        this.rows = rows;
        this.count = count;
    }

    /** A view of blocks of one count, with their values end to end. */
    public static Block joined(List<Block> parts) {
        float[][] rows = new float[0][];
        for (Block part : parts) {
            rows = Arrays.copyOf(rows, rows.length + part.size());
            System.arraycopy(part.rows, 0, rows, rows.length - part.size(), part.size());
        }
        return new Block(rows, parts.get(0).count);
    }

    /** The values in a frame. */
    public int size() {
        return rows.length;
    }

    /** The frames that it holds now. */
    public int count() {
        return count;
    }

    /** Makes ready to be filled with this many frames. Rows stay short, and in the cache, while frames come singly. */
    public Block holding(int frames) {
        if (rows.length > 0 && frames > rows[0].length) {
            Arrays.setAll(rows, value -> new float[CAPACITY]);
        }
        count = frames;
        return this;
    }

    /** One value of every frame. Lanes past the count hold nothing of meaning. */
    public float[] row(int value) {
        return rows[value];
    }

    float[][] rows() {
        return rows;
    }

    public double[] frame(int lane) {
        double[] frame = new double[rows.length];
        for (int i = 0; i < frame.length; i++) {
            frame[i] = rows[i][lane];
        }
        return frame;
    }

    public void setFrame(int lane, double[] frame) {
        for (int i = 0; i < rows.length; i++) {
            rows[i][lane] = (float) frame[i];
        }
    }

    /** Fills it with frames of samples that start {@code shift} apart. */
    public Block cut(double[] samples, int start, int shift, int frames) {
        holding(frames);
        int fresh = Math.min(shift, rows.length);
        int lane = 0;
        // Four frames at a time, since finding a row costs more than storing in it.
        for (; lane < frames - 4; lane += 4) {
            for (int n = 0, at = start + lane * shift; n < fresh; n++, at++) {
                float[] row = rows[n];
                row[lane] = (float) samples[at];
                row[lane + 1] = (float) samples[at + shift];
                row[lane + 2] = (float) samples[at + 2 * shift];
                row[lane + 3] = (float) samples[at + 3 * shift];
            }
        }
        for (; lane < frames; lane++) {
            int at = start + lane * shift;
            for (int n = 0; n < (lane == frames - 1 ? rows.length : fresh); n++) {
                rows[n][lane] = (float) samples[at + n];
            }
        }
        // Where frames overlap, a row is an earlier one moved by a lane.
        for (int n = fresh; n < rows.length && frames > 1; n++) {
            System.arraycopy(rows[n - shift], 1, rows[n], 0, frames - 1);
        }
        return this;
    }

    public Block copy() {
        return new Block(Arrays.stream(rows).map(float[]::clone).toArray(float[][]::new), count);
    }

    /** Makes every value at least this. */
    public Block raiseTo(float floor) {
        for (float[] row : rows) {
            Lanes.of(count).raise(row, floor, count);
        }
        return this;
    }

    /** Replaces every value by its square root. */
    public Block takeRoots() {
        for (float[] row : rows) {
            Lanes.of(count).root(row, count);
        }
        return this;
    }

    /** Fills a block of one value with each frame's sum of squares. */
    public Block sumSquaresInto(Block sums) {
        Lanes.of(count).sumOfSquares(rows, sums.holding(count).rows[0], count);
        return sums;
    }
}
