package org.earshot.recipes.contender;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.stage.FrontEndException;

/** An enhancement that runs in this process, on one recording at a time. */
record EachAlone(String fingerprint, BiFunction<Audio, Consumer<String>, Audio> enhancer) implements Enhancement {
    @Override
    public <T> List<T> map(List<Contender.Input> batch, Consumer<String> warnings, Use<T> use) {
        return IntStream.range(0, batch.size())
                .parallel()
                .mapToObj(i -> use.of(i, enhanced(batch.get(i), warnings)))
                .toList();
    }

    private Audio enhanced(Contender.Input input, Consumer<String> warnings) {
        try {
            return enhancer.apply(input.audio().get(), warnings);
        } catch (FrontEndException e) {
            throw new InputException(input.id() + ": " + e.getMessage(), e);
        }
    }
}
