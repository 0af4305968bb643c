package org.earshot.recipes.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.earshot.corpora.text.InputException;
import org.earshot.recognizer.export.Sphinx4Export;
import org.earshot.recognizer.model.SpeechModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write a model as a folder that the stock Sphinx4 decoder runs.",
        footer = {"%nExample:", "  earshot export --model digits.model --out sphinx-digits"})
final class ExportCommand extends Subcommand {
    @Option(names = "--model", required = true, paramLabel = "MODEL", description = "From: earshot train")
    private Path file;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Its config.xml names the rest by absolute paths.")
    private Path out;

    @Mixin
    private TaskOptions task;

    @Mixin
    private TextOptions text;

    @Override
    int run(Call call) {
        SpeechModel model = task.apply(SpeechModel.load(file), Optional.empty(), text.decoder(), call.terminal());
        try {
            Sphinx4Export.write(model, out, call.terminal()::warn);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
        call.terminal()
                .note("wrote " + out.resolve(Sphinx4Export.CONFIG)
                        + "; its components are 'recognizer' and 'dataSource'");
        return Main.OK;
    }
}
