package org.earshot.recipes.contender;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.Audio;

/**
 * Gives {@code (1 − share)·enhanced + share·noisy} (Iwamoto and others, arXiv 2311.11599). The noise that returns
 * masks an enhancer's artefacts, which recognisers often mind more.
 */
record ObservationAdding(Enhancement enhancement, double share) implements Enhancement {
    /** Programs that work in frames often drop or fill the last one. */
    private static final double MOST_DIFFERENCE_SECONDS = 0.1;

    @Override
    public String fingerprint() {
        return enhancement.fingerprint() + " mix " + share;
    }

    @Override
    public <T> List<T> map(List<Contender.Input> batch, Consumer<String> warnings, Use<T> use) {
        return enhancement.map(
                batch,
                warnings,
                (index, enhanced) ->
                        use.of(index, mixed(enhanced, batch.get(index).audio().get(), warnings)));
    }

    private Audio mixed(Audio enhanced, Audio noisy, Consumer<String> warnings) {
        if (Math.abs(enhanced.seconds() - noisy.seconds()) > MOST_DIFFERENCE_SECONDS) {
            throw new InputException("mix needs audio of the same length, and it got " + enhanced.length()
                    + " samples for " + noisy.length());
        }
        if (enhanced.length() != noisy.length()) {
            warnings.accept("the enhanced audio differs a little in length; mix takes it to have no delay");
        }
        float[] samples = Arrays.copyOf(enhanced.samples(), noisy.length());
        for (int n = 0; n < samples.length; n++) {
            samples[n] = (float) ((1 - share) * samples[n] + share * noisy.samples()[n]);
        }
        return new Audio(samples, noisy.sampleRate());
    }
}
