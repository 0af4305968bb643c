package org.earshot.frontend.etsi;

/** How a Wiener filter follows the magnitude of the noise. */
interface NoiseEstimate {
    /**
     * Brings {@code noise} up to date.
     *
     * @param t the block's number, from 1
     * @param energy the sum of the squares of its samples
     * @param power the mean spectrum of this block and the one before
     */
    void update(double[] noise, long t, double energy, double[] power);
}
