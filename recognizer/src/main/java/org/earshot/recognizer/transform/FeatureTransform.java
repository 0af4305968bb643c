package org.earshot.recognizer.transform;

import org.apiguardian.api.API;

/** An affine map of spliced frames. */
@API(status = API.Status.INTERNAL)
public record FeatureTransform(Splicing splicing, Affine map) {
    private static final int BLOCK = 128;

    public FeatureTransform {
        if (map.inputs() % splicing.width() != 0) {
            throw new IllegalArgumentException(map.inputs() + " inputs are not " + splicing.width() + " frames");
        }
    }

    /** The values in a frame that it takes. */
    public int inputDimension() {
        return map.inputs() / splicing.width();
    }

    /** Maps the frames from one up to another, a row each. */
    public Matrix apply(float[][] frames, int from, int to) {
        if (frames[0].length != inputDimension()) {
            throw new IllegalArgumentException(
                    "the model takes " + inputDimension() + " values a frame, not " + frames[0].length);
        }
        return map.apply(splicing.of(frames, from, to));
    }

    /** Maps an utterance, into new arrays. */
    public float[][] apply(float[][] frames) {
        float[][] mapped = new float[frames.length][];
        for (int from = 0; from < frames.length; from += BLOCK) {
            Matrix block = apply(frames, from, Math.min(frames.length, from + BLOCK));
            for (int row = 0; row < block.rows(); row++) {
                mapped[from + row] = block.row(row);
            }
        }
        return mapped;
    }
}
