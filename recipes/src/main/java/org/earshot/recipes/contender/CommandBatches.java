package org.earshot.recipes.contender;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioException;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.recipes.sound.Mix;

/**
 * Puts recordings through a front-end's program, a batch at a time.
 *
 * @param rounded whether the program gets 16-bit samples, and not floats
 */
record CommandBatches(OutsideCommand command, boolean rounded) {
    private static final int BATCH = 1000;

    /** The program's answer to one input, which had this sample rate. */
    record Answer(int index, Path folder, String name, int sampleRate) {
        /** The first file that it wrote with one of these extensions. */
        Optional<Path> file(String... extensions) {
            return Stream.of(extensions)
                    .map(extension -> folder.resolve(name + extension))
                    .filter(Files::exists)
                    .findFirst();
        }

        Optional<Path> features() {
            return file(".npy", ".htk", ".mfc");
        }

        Optional<Audio> audio() {
            return file(".wav").map(file -> AudioReader.DEFAULT.read(file).resampled(sampleRate));
        }
    }

    /** A second of noise, on which a trial finds most faults before any work. */
    static Contender.Input trial(int sampleRate) {
        return new Contender.Input(
                "trial",
                () -> Mix.overHiss(new Audio(new float[sampleRate], sampleRate), 1000, new Random(0))
                        .sum());
    }

    /** Reads the answers in parallel, and gives what was read in the order of the inputs. */
    <T> List<T> map(List<Contender.Input> inputs, Function<Answer, T> read) {
        List<T> all = new ArrayList<>();
        for (int start = 0; start < inputs.size(); start += BATCH) {
            try (Exchange exchange = new Exchange()) {
                List<Answer> answers = offer(inputs, start, exchange);
                command.run(exchange.folders(), Map.of(), exchange.log());
                all.addAll(answers.parallelStream()
                        .map(answer -> {
                            try {
                                return read.apply(answer);
                            } catch (InputException | AudioException | FrontEndException e) {
                                throw command.unusable(
                                        answer.name(),
                                        inputs.get(answer.index()).id(),
                                        e,
                                        exchange.log());
                            }
                        })
                        .toList());
            }
        }
        return all;
    }

    private List<Answer> offer(List<Contender.Input> inputs, int start, Exchange exchange) {
        return IntStream.range(start, Math.min(inputs.size(), start + BATCH))
                .parallel()
                .mapToObj(i -> {
                    Audio audio = inputs.get(i).audio().get();
                    String name = Exchange.nameOf(i - start);
                    exchange.offer(name, Exchange.encode(audio, rounded));
                    return new Answer(i, exchange.out(), name, audio.sampleRate());
                })
                .toList();
    }
}
