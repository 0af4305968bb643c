package org.earshot.recognizer.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernel for a JVM started with {@code --add-modules jdk.incubator.vector}. Lane width changes no result. */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int BLOCK = Math.max(16, 2 * LANES);

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public int blockSize() {
        return BLOCK;
    }

    /** Two vectors of frames go together, so that each multiply-add has another to overlap with. */
    @Override
    public void diagonal(float[] gaussian, float[][] block, float[] out) {
        for (int t = 0; t < BLOCK; t += 2 * LANES) {
            FloatVector early = FloatVector.zero(SPECIES);
            FloatVector late = early;
            for (int d = 0; d < block.length; d++) {
                FloatVector scale = FloatVector.broadcast(SPECIES, gaussian[1 + 2 * d]);
                FloatVector offset = FloatVector.broadcast(SPECIES, gaussian[2 + 2 * d]);
                FloatVector earlyZ = FloatVector.fromArray(SPECIES, block[d], t).fma(scale, offset);
                FloatVector lateZ =
                        FloatVector.fromArray(SPECIES, block[d], t + LANES).fma(scale, offset);
                early = earlyZ.fma(earlyZ, early);
                late = lateZ.fma(lateZ, late);
            }
            early.neg().add(gaussian[0]).intoArray(out, t);
            late.neg().add(gaussian[0]).intoArray(out, t + LANES);
        }
    }

    @Override
    public void full(float[] gaussian, float[][] block, float[] out, float[] scratch) {
        for (int t = 0; t < BLOCK; t += 2 * LANES) {
            FloatVector early = FloatVector.zero(SPECIES);
            FloatVector late = early;
            int row = 1;
            for (int d = 0; d < block.length; d++) {
                FloatVector earlyZ = FloatVector.broadcast(SPECIES, gaussian[row + d + 1]);
                FloatVector lateZ = earlyZ;
                for (int j = 0; j <= d; j++) {
                    FloatVector scale = FloatVector.broadcast(SPECIES, gaussian[row + j]);
                    earlyZ = FloatVector.fromArray(SPECIES, block[j], t).fma(scale, earlyZ);
                    lateZ = FloatVector.fromArray(SPECIES, block[j], t + LANES).fma(scale, lateZ);
                }
                early = earlyZ.fma(earlyZ, early);
                late = lateZ.fma(lateZ, late);
                row += d + 2;
            }
            early.neg().add(gaussian[0]).intoArray(out, t);
            late.neg().add(gaussian[0]).intoArray(out, t + LANES);
        }
    }

    /** Three small methods, because the JIT leaves vectors boxed in one that it finds too large to inline whole. */
    @Override
    public void logSum(float[][] rows, int count, float[] out, float[] scratch) {
        largest(rows, count, out);
        sumOfExponentials(rows, count, out, scratch);
        addLogarithm(scratch, out);
    }

    private static void largest(float[][] rows, int count, float[] out) {
        for (int t = 0; t < BLOCK; t += LANES) {
            FloatVector largest = FloatVector.fromArray(SPECIES, rows[0], t);
            for (int m = 1; m < count; m++) {
                FloatVector next = FloatVector.fromArray(SPECIES, rows[m], t);
                largest = largest.blend(next, largest.lt(next));
            }
            largest.intoArray(out, t);
        }
    }

    /** As {@link LoopKernel#exp}. */
    private static void sumOfExponentials(float[][] rows, int count, float[] largest, float[] sums) {
        FloatVector one = FloatVector.broadcast(SPECIES, 1);
        for (int t = 0; t < BLOCK; t += LANES) {
            FloatVector top = FloatVector.fromArray(SPECIES, largest, t);
            FloatVector sum = FloatVector.zero(SPECIES);
            for (int m = 0; m < count; m++) {
                FloatVector x = FloatVector.fromArray(SPECIES, rows[m], t).sub(top);
                x = x.blend(LEAST_EXPONENT, x.lt(LEAST_EXPONENT)).mul(1f / 32);
                FloatVector y =
                        x.mul(1f / 24).add(1f / 6).mul(x).add(0.5f).fma(x, one).fma(x, one);
                y = y.mul(y);
                y = y.mul(y);
                y = y.mul(y);
                y = y.mul(y);
                sum = y.fma(y, sum);
            }
            sum.intoArray(sums, t);
        }
    }

    /** As {@link LoopKernel#addLogarithm}. */
    private static void addLogarithm(float[] sums, float[] out) {
        for (int t = 0; t < BLOCK; t += LANES) {
            FloatVector root =
                    FloatVector.fromArray(SPECIES, sums, t).sqrt().sqrt().sqrt();
            FloatVector z = root.sub(1).div(root.add(1));
            FloatVector square = z.mul(z);
            FloatVector series = square.mul(16f / 7)
                    .add(16f / 5)
                    .mul(square)
                    .add(16f / 3)
                    .mul(square)
                    .add(16);
            series.fma(z, FloatVector.fromArray(SPECIES, out, t)).intoArray(out, t);
        }
    }
}
