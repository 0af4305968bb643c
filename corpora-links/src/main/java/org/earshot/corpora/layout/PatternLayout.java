package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;

/** Recordings whose paths say what they hold, as in {@code {word}/{speaker}_NO_{take}.wav}. */
final class PatternLayout implements Layout {
    private static final Pattern FIELD = Pattern.compile("\\{(\\w+)}");

    private final String written;
    private final List<String> fields;
    private final Pattern path;

    /** Fields other than {@code word} and {@code speaker} become columns. */
    PatternLayout(String written) {
        this.written = written;
        fields = FIELD.matcher(written).results().map(field -> field.group(1)).toList();
        path = Pattern.compile(
                Stream.of(FIELD.split(written, -1)).map(Pattern::quote).collect(Collectors.joining("([^/]+?)")));
    }

    @Override
    public String description() {
        return "recordings named " + written;
    }

    @Override
    public boolean recognises(Folder folder) {
        return folder.audio().stream().map(folder::relative).anyMatch(path.asMatchPredicate());
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        for (Path file : folder.audio()) {
            Matcher match = path.matcher(folder.relative(file));
            if (!match.matches()) {
                corpus.problem(file + ": not named " + written);
                continue;
            }
            Map<String, String> columns = new LinkedHashMap<>();
            for (int i = 0; i < fields.size(); i++) {
                columns.put(fields.get(i), CorpusBuilder.safeName(match.group(i + 1)));
            }
            String speaker = Objects.requireNonNullElse(columns.remove("speaker"), "");
            String id = (speaker.isEmpty() ? "" : speaker + "-") + String.join("_", columns.values());
            List<String> words = Stream.ofNullable(columns.remove("word")).toList();
            corpus.add(file.toString(), new Utterance(id, speaker, words, Recording.of(file), Part.TRAIN, columns));
        }
    }
}
