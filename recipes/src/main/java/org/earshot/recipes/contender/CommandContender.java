package org.earshot.recipes.contender;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioException;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.frontend.feature.FeatureReader;
import org.earshot.frontend.feature.Features;
import org.earshot.frontend.file.AtomicFile;
import org.earshot.frontend.file.FileErrors;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.recipes.sound.Mix;
import org.earshot.recognizer.model.FeatureSource;

/**
 * A front-end in another program. For each {@code NAME.wav} it returns features as {@code NAME.npy} or {@code
 * NAME.htk}, or enhanced audio as {@code NAME.wav}, which then goes through a chain.
 *
 * @param rounded whether the program gets 16-bit samples, and not floats
 * @param version any text; a change to it outdates stored results
 */
public record CommandContender(
        String name, OutsideCommand command, ChainContender chain, boolean rounded, String version)
        implements Contender {
    private static final int BATCH = 1000;
    private static final double NUMPY_SHIFT_SECONDS = 0.01;

    @Override
    public String fingerprint() {
        return String.join("\n", command.fingerprint(), version, Boolean.toString(rounded), chain.fingerprint());
    }

    @Override
    public FeatureSource source(int sampleRate) {
        FeatureSource after = chain.source(sampleRate);
        return new FeatureSource(name, after.xml(), sampleRate, after.plugIns(), command.arguments());
    }

    /** A trial on a second of noise finds most faults before any training. */
    @Override
    public void check(int sampleRate) {
        chain.check(sampleRate);
        extract(
                List.of(new Input(
                        "trial",
                        () -> Mix.overHiss(new Audio(new float[sampleRate], sampleRate), 1000, new Random(0))
                                .sum())),
                warning -> {});
    }

    @Override
    public List<Features> extract(List<Input> inputs, Consumer<String> warnings) {
        List<Features> all = new ArrayList<>();
        for (int start = 0; start < inputs.size(); start += BATCH) {
            try (Scratch scratch = new Scratch()) {
                all.addAll(
                        extract(inputs.subList(start, Math.min(inputs.size(), start + BATCH)), scratch.root, warnings));
            } catch (IOException e) {
                throw new UncheckedIOException("cannot use a temporary folder: " + FileErrors.describe(e), e);
            }
        }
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

    private List<Features> extract(List<Input> batch, Path scratch, Consumer<String> warnings) throws IOException {
        Path in = Files.createDirectory(scratch.resolve("in"));
        Path out = Files.createDirectory(scratch.resolve("out"));
        Path log = scratch.resolve("log");
        IntFunction<String> stem = i -> String.format(Locale.ROOT, "%04d", i + 1);
        int[] rates = IntStream.range(0, batch.size())
                .parallel()
                .map(i -> {
                    Audio audio = batch.get(i).audio().get();
                    AtomicFile.write(
                            in.resolve(stem.apply(i) + ".wav"),
                            file -> file.write(rounded ? WavWriter.pcm16(audio) : WavWriter.float32(audio)));
                    return audio.sampleRate();
                })
                .toArray();
        command.run(in, out, log);
        return IntStream.range(0, batch.size())
                .parallel()
                .mapToObj(i -> {
                    try {
                        return collect(out, stem.apply(i), batch.get(i).id(), rates[i], warnings);
                    } catch (IOException | InputException | AudioException | FrontEndException e) {
                        throw command.failure(
                                "gave no usable result for " + stem.apply(i) + ".wav ("
                                        + batch.get(i).id() + "): " + e.getMessage(),
                                log);
                    }
                })
                .toList();
    }

    private Features collect(Path out, String stem, String id, int sampleRate, Consumer<String> warnings)
            throws IOException {
        for (String extension : List.of(".npy", ".htk", ".mfc")) {
            if (Files.exists(out.resolve(stem + extension))) {
                return FeatureReader.read(Files.readAllBytes(out.resolve(stem + extension)), NUMPY_SHIFT_SECONDS);
            }
        }
        if (!Files.exists(out.resolve(stem + ".wav"))) {
            throw new InputException("it wrote none of " + stem + ".wav, .npy and .htk");
        }
        Audio enhanced = AudioReader.DEFAULT.read(out.resolve(stem + ".wav")).resampled(sampleRate);
        return chain.extract(List.of(new Input(id, () -> enhanced)), warnings).get(0);
    }

    /** A temporary folder that goes when it is closed. */
    private static final class Scratch implements AutoCloseable {
        final Path root;

        Scratch() throws IOException {
            root = Files.createTempDirectory("earshot").toAbsolutePath();
        }

        @Override
        public void close() throws IOException {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
