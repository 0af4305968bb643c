package org.earshot.recipes.contender;

import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.frontend.feature.Features;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.recognizer.model.FeatureSource;

/**
 * A front-end that gives audio.
 *
 * @param chain takes the features of that audio for Earshot's own models; an outside recogniser gets the audio itself
 */
@API(status = API.Status.INTERNAL)
public record EnhancedContender(String name, Enhancement enhancement, ChainContender chain) implements Contender {
    /** The name of the one that passes audio through. */
    public static final String NONE = "none";

    /**
     * A front-end as a source of audio.
     *
     * @deprecated Use {@link Contender#asEnhancer}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static EnhancedContender of(Contender contender) {
        return contender.asEnhancer();
    }

    /**
     * A front-end as a source of audio, where nothing but the audio will be used.
     *
     * @throws FrontEndException if it gives only features, or asks for features of a particular kind
     */
    public static EnhancedContender audioOf(Contender contender) {
        EnhancedContender enhanced = contender.asEnhancer();
        if (!enhanced.chain.spec().toXml().equals(FrontEndSpec.named("mfcc").toXml())) {
            throw new FrontEndException(contender.name()
                    + " chooses the features that follow its audio, and only the audio is used here;"
                    + " leave out its use and set");
        }
        return enhanced;
    }

    /** This with a share of the noisy signal, from 0 to 1, added back. */
    public EnhancedContender mixed(double share) {
        return new EnhancedContender(name, new ObservationAdding(enhancement, share), chain);
    }

    /** Whether it is no more than its chain. */
    public boolean passesAudioThrough() {
        return enhancement.equals(Enhancement.NONE);
    }

    @Override
    public EnhancedContender asEnhancer() {
        return this;
    }

    @Override
    public Contender dithered(String copyName) {
        return new EnhancedContender(copyName, new DitheredContender(copyName, this).into(enhancement), chain);
    }

    @Override
    public boolean fitsInModel() {
        return passesAudioThrough();
    }

    @Override
    public String fingerprint() {
        return enhancement.fingerprint() + "\n" + chain.fingerprint();
    }

    @Override
    public List<OutsideCommand> commands() {
        return enhancement.commands();
    }

    @Override
    public FeatureSource source(int sampleRate) {
        return chain.source(sampleRate);
    }

    @Override
    public void check(int sampleRate) {
        extract(List.of(CommandBatches.trial(sampleRate)), warning -> {});
    }

    @Override
    public List<Features> extract(List<Input> batch, Consumer<String> warnings) {
        return enhancement.map(
                batch,
                warnings,
                (index, enhanced) -> chain.extract(
                                List.of(new Input(batch.get(index).id(), () -> enhanced)), warnings)
                        .get(0));
    }
}
