package org.earshot.recipes.recipe;

import java.util.Optional;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.recipes.outside.OutsideRecognizer;
import org.earshot.recipes.outside.OutsideTrainer;
import org.earshot.recipes.scoring.Normaliser;
import org.earshot.recognizer.training.Topology;

/**
 * A recogniser that is not Earshot's own.
 *
 * @param version any text; a change to it outdates stored results
 */
public record OutsidePlan(
        String name,
        OutsideRecognizer recognizer,
        Optional<OutsideTrainer> trainer,
        Delivery delivery,
        Normaliser normaliser,
        String version,
        boolean isFolded)
        implements RecognizerPlan {
    /**
     * How it is given its audio.
     *
     * @param sampleRate 0 for the experiment's
     * @param rounded whether samples have 16 bits, and are not floats
     * @param batch the most files at one start
     */
    public record Delivery(int sampleRate, boolean rounded, int batch) {
        public byte[] wav(Audio audio) {
            Audio suited = sampleRate == 0 ? audio : audio.resampled(sampleRate);
            return rounded ? WavWriter.pcm16(suited.unclipped()) : WavWriter.float32(suited);
        }
    }

    @Override
    public boolean trains() {
        return trainer.isPresent();
    }

    @Override
    public boolean tunes(Token token) {
        return false;
    }

    @Override
    public Optional<Topology> topology() {
        return Optional.empty();
    }
}
