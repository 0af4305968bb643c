package org.earshot.frontend.feature;

import org.apiguardian.api.API;

/**
 * One recording's feature vectors. The arrays are shared, not copied.
 *
 * @param frames {@code [frame][value]}
 * @param shiftSeconds the time from one frame to the next
 */
@API(status = API.Status.STABLE)
public record Features(float[][] frames, double shiftSeconds) {
    /** The number of frames. */
    public int length() {
        return frames.length;
    }

    /** The values in a frame; 0 when there are no frames. */
    public int size() {
        return frames.length == 0 ? 0 : frames[0].length;
    }
}
