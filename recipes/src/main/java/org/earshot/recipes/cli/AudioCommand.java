package org.earshot.recipes.cli;

import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.recipes.run.Workers;
import org.earshot.recipes.speech.Endian;
import org.earshot.recipes.speech.Materials;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A subcommand that reads audio, on several threads. */
abstract class AudioCommand extends Subcommand {
    /** Shared options are listed after a command's own. */
    private static final int LATE = 100;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = LATE,
            description = "Default: one for each core. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            order = LATE,
            description = "The sample rate of headerless 16-bit audio.")
    private @Nullable Integer rate;

    @Option(
            names = "--endian",
            paramLabel = "little|big",
            order = LATE,
            description = "Its byte order. Default: little.")
    private Endian endian = Endian.LITTLE;

    @Option(
            names = "--channel",
            paramLabel = "N",
            order = LATE,
            description = "Take this channel, from 1. Default: the mean of all.")
    private @Nullable Integer channel;

    @Mixin
    private TextOptions text;

    @Override
    final int threads() {
        if (threads < 1 || threads > Workers.MOST_THREADS) {
            throw new InputException("--threads must be from 1 to " + Workers.MOST_THREADS + ", not " + threads);
        }
        return threads;
    }

    final Materials materials(Call call) {
        AudioReader audio = (channel == null ? AudioReader.DEFAULT : AudioReader.DEFAULT.channel(channel))
                .warning(call.terminal()::warn);
        if (rate != null) {
            audio = audio.headerless(rate, endian.order());
        }
        return new Materials(call.cache(), text.decoder(call), audio, call.terminal()::note);
    }
}
