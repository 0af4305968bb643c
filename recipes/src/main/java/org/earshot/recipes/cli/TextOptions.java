package org.earshot.recipes.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.file.AtomicFile;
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

    @Option(
            names = "--problems",
            paramLabel = "FILE",
            description = "Write every problem there; only some are printed.")
    private @Nullable Path problemList;

    void keep(List<String> problems) {
        if (problemList != null) {
            AtomicFile.write(
                    problemList,
                    problems.stream().map(problem -> problem + "\n").collect(Collectors.joining()));
        }
    }

    TextDecoder decoder() {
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
