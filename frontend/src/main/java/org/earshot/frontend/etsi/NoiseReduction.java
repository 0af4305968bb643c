package org.earshot.frontend.etsi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** The two Wiener filters, one after the other, on one utterance. A block comes out four blocks after it goes in. */
final class NoiseReduction {
    /** Hears of each block, with the two impulse responses that it has been through. */
    interface Listener {
        void denoised(double[] block, double[] firstTaps, double[] secondTaps);
    }

    private final WienerFilter first;
    private final WienerFilter second;
    private final FilterStrength strength = new FilterStrength();
    private final Queue<double[]> firstTaps = new ArrayDeque<>();

    NoiseReduction(CoarseSpectrum spectrum) {
        first = new WienerFilter(new DetectedNoise(), spectrum);
        second = new WienerFilter(new TrackedNoise(), spectrum);
    }

    /** Takes as many blocks as one Block holds, or fewer. */
    void denoise(List<double[]> noisy, Listener listener) {
        List<double[]> once = new ArrayList<>();
        double[] signals = new double[noisy.size()];
        first.load(noisy);
        for (int i = 0; i < noisy.size(); i++) {
            if (first.take()) {
                double[] taps = first.taps(1);
                firstTaps.add(taps);
                signals[once.size()] = first.denoisedSum();
                once.add(first.filtered(taps));
            }
        }
        second.load(once);
        for (int i = 0; i < once.size(); i++) {
            strength.noteSignal(signals[i]);
            if (second.take()) {
                double[] taps = second.taps(strength.next(second.noiseSum()));
                listener.denoised(second.filtered(taps), firstTaps.remove(), taps);
            }
        }
    }
}
