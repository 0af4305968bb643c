package org.earshot.recipes.outside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.earshot.frontend.file.AtomicFile;
import org.earshot.frontend.file.FileErrors;
import org.earshot.recipes.contender.Exchange;
import org.earshot.recipes.contender.OutsideCommand;

/** A program that is given a Kaldi data folder, {@code {data}}, and fills the folder {@code {model}}. */
@API(status = API.Status.INTERNAL)
public final class OutsideTrainer {
    /** A training utterance, whose file is in the exchange. */
    public record Spoken(Path file, String speaker, List<String> words) {}

    private final TaskCommand program;

    public OutsideTrainer(OutsideCommand command) {
        program = new TaskCommand(command);
    }

    public String describe(TaskFiles task) {
        return program.describe(task);
    }

    /** Text that changes with the command and the files that it names. */
    public String fingerprint(TaskFiles task) {
        return program.fingerprint(task);
    }

    /** The {@link #fingerprint} by which run folders of format 2 stored its models. */
    public String format2Fingerprint(TaskFiles task) {
        return program.format2Fingerprint(task);
    }

    public OutsideCommand command() {
        return program.command();
    }

    /** Trains a model in a folder, which is emptied first. The program's messages are kept beside it. */
    public void train(List<Spoken> speech, TaskFiles task, Exchange exchange, Path model) {
        Map<String, Path> folders = new LinkedHashMap<>();
        folders.put("data", writeData(speech, exchange.resolve("data")));
        folders.put("model", model);
        if (Files.exists(model)) {
            Exchange.delete(model);
        }
        try {
            Files.createDirectories(model);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make " + model + ": " + FileErrors.describe(e), e);
        }
        program.run(folders, task, exchange, model.resolveSibling(model.getFileName() + ".log"));
    }

    /** Kaldi wants ids that sort as their speakers do, byte by byte, so both are numbers of one width. */
    private static Path writeData(List<Spoken> speech, Path folder) {
        Map<String, List<Spoken>> bySpeaker =
                speech.stream().collect(Collectors.groupingBy(Spoken::speaker, TreeMap::new, Collectors.toList()));
        Map<String, StringBuilder> files = new HashMap<>();
        BiConsumer<String, String> add = (file, line) -> files.computeIfAbsent(file, first -> new StringBuilder())
                .append(line)
                .append('\n');
        int speakers = 0;
        for (List<Spoken> own : bySpeaker.values()) {
            String speaker = String.format(Locale.ROOT, "s%07d", ++speakers);
            List<String> ids = new ArrayList<>();
            for (Spoken one : own) {
                String id = String.format(Locale.ROOT, "%s-%07d", speaker, ids.size() + 1);
                ids.add(id);
                add.accept("wav.scp", id + " " + one.file());
                add.accept("text", (id + " " + String.join(" ", one.words())).strip());
                add.accept("utt2spk", id + " " + speaker);
            }
            add.accept("spk2utt", speaker + " " + String.join(" ", ids));
        }
        files.forEach((name, lines) -> AtomicFile.write(folder.resolve(name), lines.toString()));
        return folder;
    }
}
