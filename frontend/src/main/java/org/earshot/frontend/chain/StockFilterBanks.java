package org.earshot.frontend.chain;

import edu.cmu.sphinx.frontend.frequencywarp.MelFrequencyFilterBank;
import edu.cmu.sphinx.frontend.transform.DiscreteFourierTransform;
import edu.cmu.sphinx.frontend.window.RaisedCosineWindower;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.earshot.frontend.spectrum.FrequencyScale;
import org.earshot.frontend.stage.FrontEndException;

/** Sphinx4's filter banks give empty channels, without a word, when their range does not suit the audio. */
final class StockFilterBanks {
    private static final String LOW = "minimumFrequency";
    private static final String HIGH = "maximumFrequency";

    private StockFilterBanks() {}

    static void check(List<Component> chain, int sampleRate) {
        int fftSize = 0;
        for (Component stage : chain) {
            if (stage.type() == RaisedCosineWindower.class) {
                double length = Double.parseDouble(stage.value(RaisedCosineWindower.PROP_WINDOW_SIZE_MS));
                fftSize = Integer.highestOneBit(2 * (int) (length * sampleRate / 1000) - 1);
            } else if (stage.type() == DiscreteFourierTransform.class) {
                int points = Integer.parseInt(stage.value(DiscreteFourierTransform.PROP_NUMBER_FFT_POINTS));
                fftSize = points > 0 ? points : fftSize;
            } else if (stage.type().getPackage().equals(MelFrequencyFilterBank.class.getPackage())
                    && stage.rules().names().contains(HIGH)) {
                checkBank(stage, sampleRate, fftSize);
            }
        }
    }

    private static void checkBank(Component bank, int sampleRate, int fftSize) {
        double high = Double.parseDouble(bank.value(HIGH));
        if (high > sampleRate / 2.0) {
            throw new FrontEndException("component '" + bank.name() + "': " + HIGH + " " + bank.value(HIGH)
                    + " is above the Nyquist frequency of audio at " + sampleRate + " Hz");
        }
        if (bank.type() != MelFrequencyFilterBank.class || fftSize <= 0) {
            return;
        }
        int channels = Integer.parseInt(bank.value(MelFrequencyFilterBank.PROP_NUMBER_FILTERS));
        double lowMel = FrequencyScale.MEL.of(Double.parseDouble(bank.value(LOW)));
        double spacing = (FrequencyScale.MEL.of(high) - lowMel) / (channels + 1);
        // The bank rounds each edge to a bin, and cannot make a triangle of two that fall together.
        IntToLongFunction edge =
                i -> Math.round(700 * Math.expm1((lowMel + i * spacing) / 1127) * fftSize / sampleRate);
        for (int i = 0; i <= channels; i++) {
            if (edge.applyAsLong(i) >= edge.applyAsLong(i + 1)) {
                throw new FrontEndException("component '" + bank.name() + "': channel " + Math.max(1, i) + " of "
                        + channels + " is empty at " + sampleRate + " Hz; use fewer filters or a wider range");
            }
        }
    }
}
