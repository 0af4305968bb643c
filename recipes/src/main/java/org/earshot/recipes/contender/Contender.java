package org.earshot.recipes.contender;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.feature.Features;
import org.earshot.recognizer.model.FeatureSource;

/** A front-end in a comparison. */
@API(status = API.Status.INTERNAL)
public interface Contender {
    /** A recording that is loaded when it is needed. */
    record Input(String id, Supplier<Audio> audio) {}

    String name();

    /** Text that changes whenever the features might. */
    String fingerprint();

    /** The outside programs that it runs. */
    default List<OutsideCommand> commands() {
        return List.of();
    }

    /** What a model keeps of it. */
    FeatureSource source(int sampleRate);

    /** Refuses, before any work starts, a sample rate that it cannot take. */
    void check(int sampleRate);

    /** The features of each input, in order. Warnings may come from several threads. */
    List<Features> extract(List<Input> batch, Consumer<String> warnings);
}
