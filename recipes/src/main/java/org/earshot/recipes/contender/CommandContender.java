package org.earshot.recipes.contender;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.feature.FeatureReader;
import org.earshot.frontend.feature.Features;
import org.earshot.recipes.contender.internal.Extraction;
import org.earshot.recognizer.model.FeatureSource;

/**
 * A front-end in another program. For each {@code NAME.wav} it returns features as {@code NAME.npy} or {@code
 * NAME.htk}, or enhanced audio as {@code NAME.wav}, which then goes through a chain.
 *
 * @param rounded whether the program gets 16-bit samples, and not floats
 * @param version any text; a change to it outdates stored results
 */
@API(status = API.Status.INTERNAL)
public record CommandContender(
        String name, OutsideCommand command, ChainContender chain, boolean rounded, String version)
        implements Contender {
    private static final double NUMPY_SHIFT_SECONDS = 0.01;

    @Override
    public String fingerprint() {
        return String.join("\n", command.fingerprint(), version, Boolean.toString(rounded), chain.fingerprint());
    }

    @Override
    public List<OutsideCommand> commands() {
        return List.of(command);
    }

    @Override
    public FeatureSource source(int sampleRate) {
        FeatureSource after = chain.source(sampleRate);
        return new FeatureSource(name, after.xml(), sampleRate, after.plugIns(), command.arguments());
    }

    @Override
    public void check(int sampleRate) {
        chain.check(sampleRate);
        extract(List.of(CommandBatches.trial(sampleRate)), warning -> {});
    }

    @Override
    public List<Features> extract(List<Input> inputs, Consumer<String> warnings) {
        List<Features> all = new CommandBatches(command, rounded)
                .map(
                        inputs,
                        answer -> collect(answer, inputs.get(answer.index()).id(), warnings));
        List<Integer> sizes = all.stream()
                .filter(features -> features.length() > 0)
                .map(Features::size)
                .distinct()
                .toList();
        if (sizes.size() > 1) {
            throw new InputException(name + ": its frames have " + sizes.get(0) + " values in one file and "
                    + sizes.get(1) + " in another; is an array transposed?");
        }
        return all;
    }

    @Override
    public EnhancedContender asEnhancer() {
        return new EnhancedContender(
                name, new CommandEnhancement(new CommandBatches(command, rounded), version), chain);
    }

    @Override
    public Optional<Extraction> before(ChainContender other) {
        return Optional.of(new CommandContender(name, command, other, rounded, version));
    }

    private Features collect(CommandBatches.Answer answer, String id, Consumer<String> warnings) {
        Optional<Path> file = answer.features();
        if (file.isPresent()) {
            try {
                return FeatureReader.read(Files.readAllBytes(file.get()), NUMPY_SHIFT_SECONDS);
            } catch (IOException e) {
                throw InputException.unreadable(file.get(), e);
            }
        }
        Audio enhanced = answer.audio()
                .orElseThrow(() -> new InputException("it wrote none of " + answer.name() + ".wav, .npy and .htk"));
        return chain.extract(List.of(new Input(id, () -> enhanced)), warnings).get(0);
    }
}
