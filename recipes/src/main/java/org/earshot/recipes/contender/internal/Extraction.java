package org.earshot.recipes.contender.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.earshot.frontend.feature.Features;
import org.earshot.recipes.contender.ChainContender;
import org.earshot.recipes.contender.Contender;
import org.earshot.recognizer.model.FeatureSource;

/** Audio to features. Its counterpart, audio to audio, is {@link org.earshot.recipes.contender.Enhancement}. */
@API(status = API.Status.INTERNAL)
public interface Extraction {
    /** What a model keeps of it. */
    FeatureSource source(int sampleRate);

    /** The features of each input, in order. Warnings may come from several threads. */
    List<Features> extract(List<Contender.Input> batch, Consumer<String> warnings);

    /** Whether the {@link #source} says all that it does, so that a model's file can stand for it. */
    default boolean fitsInModel() {
        return true;
    }

    /** The work that it counts on some recordings, such as a gain function's operations. */
    default Map<String, Long> tallies(List<Contender.Input> batch) {
        return Map.of();
    }

    /** Its outside program before another chain; nothing if it has no such program. */
    default Optional<Extraction> before(ChainContender chain) {
        return Optional.empty();
    }
}
