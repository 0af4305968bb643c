package org.earshot.recognizer.transform;

import org.apiguardian.api.API;

/**
 * Sets a frame among its neighbours, in one long row. An utterance's first and last frames stand in beyond its ends.
 *
 * @param reach how many frames are taken on each side
 */
@API(status = API.Status.INTERNAL)
public record Splicing(int reach) {
    public static final Splicing NONE = new Splicing(0);
    public static final int MAX_REACH = 30;

    public Splicing {
        if (reach < 0 || reach > MAX_REACH) {
            throw new IllegalArgumentException("splicing takes 0 to " + MAX_REACH + " frames on each side");
        }
    }

    /** The frames in a row. */
    public int width() {
        return 2 * reach + 1;
    }

    /** A row for each of some consecutive frames. */
    public Matrix of(float[][] frames, int from, int to) {
        Matrix rows = new Matrix(to - from, width() * frames[0].length);
        for (int t = from; t < to; t++) {
            fill(rows, t - from, frames, t);
        }
        return rows;
    }

    /** Puts frame t and its neighbours in one row of a matrix. */
    public void fill(Matrix rows, int row, float[][] frames, int t) {
        int size = frames[t].length;
        for (int place = 0; place < width(); place++) {
            float[] frame = frames[Math.max(0, Math.min(frames.length - 1, t - reach + place))];
            System.arraycopy(frame, 0, rows.values(), row * rows.columns() + place * size, size);
        }
    }
}
