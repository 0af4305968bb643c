package org.earshot.frontend.spectrum;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jtransforms.fft.DoubleFFT_1D;

/** The squared magnitude of an unscaled real FFT. An instance has a work array, so it serves one thread. */
@API(status = API.Status.INTERNAL)
public final class PowerSpectrum {
    private final DoubleFFT_1D fft;
    private final double[] work;

    /** For frames of this length, which are padded with zeros to the next power of two, N. */
    public PowerSpectrum(int frameLength) {
        work = new double[Math.max(2, Integer.highestOneBit(2 * frameLength - 1))];
        fft = new DoubleFFT_1D(work.length);
    }

    /** The power in bins 0 to N/2. */
    public double[] of(double[] frame) {
        System.arraycopy(frame, 0, work, 0, frame.length);
        Arrays.fill(work, frame.length, work.length, 0);
        fft.realForward(work);
        int nyquist = work.length / 2;
        double[] power = new double[nyquist + 1];
        // JTransforms packs the two purely real bins into the first pair.
        power[0] = work[0] * work[0];
        power[nyquist] = work[1] * work[1];
        for (int k = 1; k < nyquist; k++) {
            power[k] = work[2 * k] * work[2 * k] + work[2 * k + 1] * work[2 * k + 1];
        }
        return power;
    }
}
