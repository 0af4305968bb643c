package org.earshot.recipes.contender;

import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.feature.Features;
import org.earshot.recipes.sound.Seeds;
import org.earshot.recognizer.model.FeatureSource;

/** A placebo: another front-end, fed the same audio with inaudible noise of its own added. */
@API(status = API.Status.INTERNAL)
public final class DitheredContender implements Contender {
    /** Against the utterance's RMS. At an ordinary level it is about the last bit of a 16-bit recording. */
    private static final double DITHER = Math.pow(10, -65 / 20.0);

    private final String name;
    private final Contender original;

    /**
     * Makes a copy.
     *
     * @param name also chooses its dither
     */
    public DitheredContender(String name, Contender original) {
        this.name = name;
        this.original = original;
    }

    /**
     * A copy that gives audio if the original does.
     *
     * @deprecated Use {@link Contender#dithered}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static Contender of(String name, Contender original) {
        return original.dithered(name);
    }

    /** Its dither, and then an enhancement. */
    Enhancement into(Enhancement enhancement) {
        return new Before(this, enhancement);
    }

    private record Before(DitheredContender copy, Enhancement enhancement) implements Enhancement {
        @Override
        public String fingerprint() {
            return copy.fingerprint();
        }

        @Override
        public List<OutsideCommand> commands() {
            return enhancement.commands();
        }

        @Override
        public <T> List<T> map(List<Input> batch, Consumer<String> warnings, Use<T> use) {
            return enhancement.map(copy.dithered(batch), warnings, use);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String fingerprint() {
        return name + ", a dithered copy of " + original.fingerprint();
    }

    @Override
    public List<OutsideCommand> commands() {
        return original.commands();
    }

    @Override
    public FeatureSource source(int sampleRate) {
        return original.source(sampleRate);
    }

    @Override
    public void check(int sampleRate) {
        original.check(sampleRate);
    }

    @Override
    public List<Features> extract(List<Input> batch, Consumer<String> warnings) {
        return original.extract(dithered(batch), warnings);
    }

    private List<Input> dithered(List<Input> batch) {
        return batch.stream()
                .map(input -> new Input(input.id(), () -> dithered(input)))
                .toList();
    }

    private Audio dithered(Input input) {
        Audio audio = input.audio().get();
        RandomGenerator random = Seeds.random(0, name, input.id());
        double level = DITHER * audio.rms();
        float[] samples = audio.samples().clone();
        for (int n = 0; n < samples.length; n++) {
            samples[n] += (float) (level * random.nextGaussian());
        }
        return new Audio(samples, audio.sampleRate());
    }
}
