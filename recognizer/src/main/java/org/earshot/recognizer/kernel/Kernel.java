package org.earshot.recognizer.kernel;

/**
 * The arithmetic of scoring, over a block of frames held as {@code [dimension][frame]}.
 *
 * <p>A Gaussian is packed as one array: the log of its weight and normalising constant, then for each dimension a
 * scale and an offset such that {@code z = scale·x + offset} makes the log density {@code constant − Σ z²}. With a
 * full covariance, row i has i + 1 scales before its offset.
 */
interface Kernel {
    /** Terms this far below the largest add less than float rounding. */
    float LEAST_EXPONENT = -20;

    String name();

    /** A power of two. */
    int blockSize();

    void diagonal(float[] gaussian, float[][] block, float[] out);

    void full(float[] gaussian, float[][] block, float[] out, float[] scratch);

    /** The log of the sum of the exponentials of the rows. They become those exponentials, scaled alike in a lane. */
    void logSum(float[][] rows, float[] out, float[] scratch);
}
