package org.earshot.frontend.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The power in bins 0 to N/2 of an unscaled FFT of each frame, where N is the smallest power of two that holds it.
 *
 * <p>It is radix-2 decimation in time for real input (Sorensen and others, 1987), which keeps half of each spectrum.
 * Values never move between rows: the plan notes which row holds which bin. It runs depth first, to stay in the cache.
 */
@API(status = API.Status.INTERNAL)
public final class Fourier extends BlockFunction {
    /** The rows that hold bins 0 to n/2 of a transform of n samples. */
    private record Bins(float[][] re, float[][] im) {}

    /** One operation on rows. The first level reads two samples; the others work in place. */
    private record Step(int sample, float[] aRe, float[] aIm, float[] bRe, float[] bIm, float cos, float sin) {}

    private static final int REAL = -1;
    private static final int COMPLEX = -2;

    private final int half;
    private final Block output;

    // The plan, whose rows are as long as the zeros.
    private float[] zeros = new float[0];
    private Step[] steps = new Step[0];
    private Bins bins = new Bins(new float[0][], new float[0][]);

    public Fourier(int frameLength) {
        half = Math.max(1, Integer.highestOneBit(2 * frameLength - 1) / 2);
        output = new Block(half + 1);
    }

    private void planFor(int lanes) {
        List<Step> plan = new ArrayList<>();
        zeros = new float[lanes];
        bins = plan(0, 2 * half, plan);
        steps = plan.toArray(Step[]::new);
    }

    /** Plans the transform of n samples, evenly spaced from the first. */
    private Bins plan(int first, int n, List<Step> plan) {
        float[][] re = new float[n / 2 + 1][];
        float[][] im = new float[n / 2 + 1][];
        Arrays.fill(im, zeros);
        if (n == 2) {
            Arrays.setAll(re, bin -> zeros.clone());
            plan.add(new Step(first, re[0], zeros, re[1], zeros, 1, 0));
            return new Bins(re, im);
        }
        Bins even = plan(first, n / 2, plan);
        Bins odd = plan(first + 2 * half / n, n / 2, plan);
        for (int k = 0; k < n / 4; k++) {
            re[k] = even.re()[k];
            im[k] = even.im()[k];
            re[n / 2 - k] = odd.re()[k];
            im[n / 2 - k] = odd.im()[k];
            float cos = (float) StrictMath.cos(2 * Math.PI * k / n);
            float sin = (float) StrictMath.sin(2 * Math.PI * k / n);
            plan.add(new Step(k == 0 ? REAL : COMPLEX, re[k], im[k], odd.re()[k], odd.im()[k], cos, sin));
        }
        re[n / 4] = even.re()[n / 4];
        im[n / 4] = odd.re()[n / 4];
        return new Bins(re, im);
    }

    @Override
    public Block applyToBlock(Block frames) {
        int count = frames.count();
        if (output.holding(count).row(0).length > zeros.length) {
            planFor(output.row(0).length);
        }
        for (Step step : steps) {
            if (step.sample() == COMPLEX) {
                Lanes.of(count)
                        .butterfly(step.aRe(), step.aIm(), step.bRe(), step.bIm(), step.cos(), step.sin(), count);
            } else {
                float[] x = step.sample() == REAL ? step.aRe() : frames.row(step.sample());
                float[] y = step.sample() == REAL ? step.bRe() : padded(frames, step.sample() + half);
                Lanes.of(count).sumAndDifference(x, y, step.aRe(), step.bRe(), count);
            }
        }
        for (int k = 0; k <= half; k++) {
            Lanes.of(count).power(bins.re()[k], bins.im()[k], output.row(k), count);
        }
        return output;
    }

    private float[] padded(Block frames, int sample) {
        return sample < frames.size() ? frames.row(sample) : zeros;
    }
}
