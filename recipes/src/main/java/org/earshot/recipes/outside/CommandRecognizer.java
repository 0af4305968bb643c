package org.earshot.recipes.outside;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recipes.contender.Exchange;
import org.earshot.recipes.contender.OutsideCommand;

/** A program that writes {@code NAME.txt} for each {@code NAME.wav}. An empty file means that it heard nothing. */
@API(status = API.Status.INTERNAL)
public final class CommandRecognizer implements OutsideRecognizer {
    private final TaskCommand program;
    private final TextDecoder text;

    public CommandRecognizer(OutsideCommand command, TextDecoder text) {
        program = new TaskCommand(command);
        this.text = text;
    }

    @Override
    public String describe(TaskFiles task) {
        return program.describe(task);
    }

    @Override
    public String fingerprint(TaskFiles task, Consumer<String> warnings) {
        return program.fingerprint(task);
    }

    @Override
    public Optional<String> format2Fingerprint(TaskFiles task) {
        return Optional.of(program.format2Fingerprint(task));
    }

    @Override
    public List<OutsideCommand> commands() {
        return List.of(program.command());
    }

    @Override
    public void transcribe(Request request, BiConsumer<String, String> heard) {
        Exchange exchange = request.exchange();
        Map<String, Path> folders = exchange.folders();
        request.model().ifPresent(model -> folders.put("model", model));
        program.run(folders, request.task(), exchange, exchange.log());
        List<Supplier<InputException>> faults = new ArrayList<>();
        request.ids().forEach((name, id) -> {
            try {
                heard.accept(name, words(exchange.out().resolve(name + ".txt")));
            } catch (InputException e) {
                faults.add(() -> program.command().unusable(name, id, e, exchange.log()));
            }
        });
        if (!faults.isEmpty()) {
            throw faults.get(0).get();
        }
    }

    private String words(Path file) {
        if (!Files.exists(file)) {
            throw new InputException(
                    "it wrote no " + file.getFileName() + ", which should be empty if nothing is heard");
        }
        return String.join(" ", Line.words(text.readAnswer(file)));
    }
}
