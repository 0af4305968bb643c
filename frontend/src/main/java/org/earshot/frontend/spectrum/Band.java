package org.earshot.frontend.spectrum;

import org.earshot.frontend.stage.FrontEndException;
import org.earshot.frontend.stage.Shape;

/** The frequencies that a filter bank covers, in hertz, and the width of a bin of its input. */
record Band(double low, double high, double binHz) {
    /**
     * Checks a stage's two edges against its input.
     *
     * @param high 0 for the Nyquist frequency
     */
    static Band of(String low, String high, Shape input) {
        double nyquist = input.sampleRate() / 2.0;
        double top = Double.parseDouble(high) == 0 ? nyquist : Double.parseDouble(high);
        if (top > nyquist) {
            throw new FrontEndException("highHz " + high + " is above the Nyquist frequency of audio at "
                    + input.sampleRate() + " Hz; lower it, or set it to 0 to follow the audio");
        }
        if (Double.parseDouble(low) >= top) {
            throw new FrontEndException("lowHz " + low + " is not below the upper edge, " + top + " Hz");
        }
        return new Band(Double.parseDouble(low), top, nyquist / FilterBank.nyquistBin(input));
    }
}
