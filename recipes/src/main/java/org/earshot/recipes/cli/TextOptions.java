package org.earshot.recipes.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.stage.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How text files are read, and where their problems go. */
final class TextOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of text files that are not Unicode, such as windows-1252 or Shift_JIS.")
    private @Nullable String encoding;

    @Writes
    @SuppressWarnings("UnusedVariable") // Subcommand finds it by its name.
    @Option(
            names = "--problems",
            paramLabel = "FILE",
            description = "Write every problem there; only some are printed.")
    private @Nullable Path problemList;

    /** A decoder that declares each file that it reads as an input of the call. */
    TextDecoder decoder(Subcommand.Call call) {
        return decoder().reportingTo(call.files()::reads);
    }

    private TextDecoder decoder() {
        try {
            return encoding == null ? TextDecoder.automatic() : TextDecoder.withLegacy(Charset.forName(encoding));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--encoding: no encoding '" + encoding + "'; "
                            + Spelling.hint(
                                    String.valueOf(encoding),
                                    Charset.availableCharsets().keySet()),
                    e);
        }
    }
}
