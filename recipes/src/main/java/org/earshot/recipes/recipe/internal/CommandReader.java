package org.earshot.recipes.recipe.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recipes.contender.OutsideCommand;
import org.earshot.recipes.program.internal.ProgramHistory;
import org.earshot.recipes.program.internal.Programs;
import org.earshot.recipes.yaml.YamlNode;

/** Reads the commands of front-ends and recognisers. The files that they name are reported as inputs. */
@API(status = API.Status.INTERNAL)
public record CommandReader(TextDecoder text, Programs programs) {
    /** A list of arguments, which runs beside the file that holds it. */
    public OutsideCommand read(YamlNode arguments, YamlNode timeoutSeconds, UnaryOperator<String> rewrite) {
        if (!arguments.isList() || arguments.items().isEmpty()) {
            throw arguments.mistake("expected a list of arguments, as in [python3, program.py]; no shell splits them");
        }
        List<String> words = arguments.texts().stream().map(rewrite).toList();
        Path folder = arguments.folder().toAbsolutePath();
        ProgramHistory history = programs.historyOf(words, folder);
        history.inputs().forEach(text::reportInput);
        return new OutsideCommand(
                words, folder, timeoutSeconds.or(3600).number(0.001, OutsideCommand.LONGEST_SECONDS), history);
    }

    public OutsideCommand read(YamlNode arguments, YamlNode timeoutSeconds) {
        return read(arguments, timeoutSeconds, UnaryOperator.identity());
    }
}
