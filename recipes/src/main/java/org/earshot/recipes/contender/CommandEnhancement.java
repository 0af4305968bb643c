package org.earshot.recipes.contender;

import java.util.List;
import java.util.function.Consumer;
import org.earshot.corpora.text.InputException;

/** An enhancer in another program, which returns {@code NAME.wav} for each {@code NAME.wav}. */
record CommandEnhancement(CommandBatches batches, String version) implements Enhancement {
    @Override
    public String fingerprint() {
        return String.join("\n", batches.command().fingerprint(), Boolean.toString(batches.rounded()), version);
    }

    @Override
    public <T> List<T> map(List<Contender.Input> batch, Consumer<String> warnings, Use<T> use) {
        return batches.map(
                batch,
                answer -> use.of(
                        answer.index(),
                        answer.audio()
                                .orElseThrow(() -> new InputException(
                                        answer.features().isPresent()
                                                ? "it gives features and no audio, and audio is needed here"
                                                : "it wrote no " + answer.name() + ".wav"))));
    }

    @Override
    public List<OutsideCommand> commands() {
        return List.of(batches.command());
    }
}
