package org.earshot.recognizer.kernel;

import java.util.Arrays;

/** Log likelihoods of an utterance's frames, computed a block at a time for the densities asked about. One thread. */
public final class Likelihoods {
    private final Kernel kernel;
    private final float[][][] packed;
    private final float[][] block;
    private final float[] scratch;
    private final float[][] work;
    private final float[][] totals;
    private final float[][][] parts;
    /** For each density, the block that its totals, and its parts, were last computed for. */
    private final int[] totalsBlock;

    private final int[] partsBlock;
    private float[][] frames = new float[0][];
    private int blockNumber;
    private int blockStart = -1;
    private int offset;

    Likelihoods(Kernel kernel, float[][][] packed, int dimension) {
        this.kernel = kernel;
        this.packed = packed;
        int mostComponents =
                Arrays.stream(packed).mapToInt(mixture -> mixture.length).max().orElse(0);
        block = new float[dimension][kernel.blockSize()];
        scratch = new float[kernel.blockSize()];
        work = new float[mostComponents][kernel.blockSize()];
        totals = new float[packed.length][];
        parts = new float[packed.length][][];
        totalsBlock = new int[packed.length];
        partsBlock = new int[packed.length];
    }

    /** Starts on an utterance. */
    public void load(float[][] utterance) {
        if (utterance.length > 0 && utterance[0].length != block.length) {
            throw new IllegalArgumentException(
                    "the model takes " + block.length + " values a frame, not " + utterance[0].length);
        }
        frames = utterance;
        blockStart = -1;
    }

    /** Makes a frame the current one. Going through them in order, forwards or backwards, is fastest. */
    public void moveTo(int frame) {
        offset = frame % scratch.length;
        if (frame - offset == blockStart) {
            return;
        }
        blockStart = frame - offset;
        blockNumber++;
        for (int t = 0; t < Math.min(scratch.length, frames.length - blockStart); t++) {
            float[] values = frames[blockStart + t];
            for (int d = 0; d < values.length; d++) {
                block[d][t] = values[d];
            }
        }
    }

    /** The current frame's log likelihood under a density. */
    public float of(int density) {
        if (totalsBlock[density] != blockNumber) {
            computeTotals(density);
        }
        return totals[density][offset];
    }

    /** Fills {@code out} with the log of each component's weight times its density, at the current frame. */
    public void ofComponents(int density, double[] out) {
        float[][] gaussians = packed[density];
        if (partsBlock[density] != blockNumber) {
            if (partsBlock[density] == 0) {
                parts[density] = new float[gaussians.length][scratch.length];
            }
            partsBlock[density] = blockNumber;
            score(gaussians, parts[density]);
        }
        for (int m = 0; m < gaussians.length; m++) {
            out[m] = parts[density][m][offset];
        }
    }

    private void computeTotals(int density) {
        if (totalsBlock[density] == 0) {
            totals[density] = new float[scratch.length];
        }
        totalsBlock[density] = blockNumber;
        float[][] gaussians = packed[density];
        if (gaussians.length == 1) {
            score(gaussians[0], totals[density]);
        } else {
            score(gaussians, work);
            kernel.logSum(work, gaussians.length, totals[density], scratch);
        }
    }

    private void score(float[][] gaussians, float[][] out) {
        for (int m = 0; m < gaussians.length; m++) {
            score(gaussians[m], out[m]);
        }
    }

    private void score(float[] gaussian, float[] out) {
        if (gaussian.length == 1 + 2 * block.length) {
            kernel.diagonal(gaussian, block, out);
        } else {
            kernel.full(gaussian, block, out, scratch);
        }
    }
}
