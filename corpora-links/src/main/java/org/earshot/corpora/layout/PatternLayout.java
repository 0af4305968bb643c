package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.corpora.corpus.Digits;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;

/**
 * Recordings whose paths say what they hold, as in <code>{word}/{speaker}_NO_{take}.wav</code>. {@code text} is several
 * words, {@code digits} one for each figure, and {@code split} the part. Other fields become columns, and {@code *} is
 * any text within one name.
 */
final class PatternLayout implements Layout {
    private static final Pattern FIELD = Pattern.compile("\\{(\\w+)}|\\*");
    private static final List<String> SAID = List.of("word", "text", "digits");
    /** Each field multiplies the ways in which a name can fail to match. */
    private static final int MOST_FIELDS = 10;

    private final String written;
    /** The names of the fields, in order; empty for a star. */
    private final List<String> fields = new ArrayList<>();

    private final Pattern path;

    PatternLayout(String written) {
        this.written = written;
        StringBuilder regex = new StringBuilder();
        String slashed =
                Normalizer.normalize(written.replace('\\', '/').replaceFirst("^\\./", ""), Normalizer.Form.NFC);
        Matcher field = FIELD.matcher(slashed);
        int done = 0;
        while (field.find()) {
            String name = Objects.requireNonNullElse(field.group(1), "");
            regex.append(Pattern.quote(slashed.substring(done, field.start())));
            if (!name.isEmpty() && fields.contains(name)) {
                regex.append("(?:\\").append(fields.indexOf(name) + 1).append(")");
            } else {
                fields.add(name);
                regex.append(name.isEmpty() ? "([^/]*?)" : name.equals("digits") ? "([0-9]+)" : "([^/]+?)");
            }
            done = field.end();
        }
        String rest = slashed.substring(done);
        path = Pattern.compile(regex + "(?i:" + Pattern.quote(rest)
                + (slashed.matches(".*\\.[^/]*") ? "" : Folder.AUDIO_ENDING) + ")");
        if (fields.stream().filter(SAID::contains).count() != 1 || fields.size() > MOST_FIELDS) {
            throw new InputException("the layout '" + written
                    + "' must have one of {word}, {text} and {digits}, and at most " + MOST_FIELDS + " fields");
        }
    }

    @Override
    public String name() {
        return written;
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
            if (match.matches()) {
                corpus.accountFor(file);
                corpus.attempt(() -> corpus.add(file.toString(), utterance(file, match)));
            }
        }
    }

    private Utterance utterance(Path file, Matcher match) {
        Map<String, String> columns = new LinkedHashMap<>();
        List<String> naming = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            String value = CorpusBuilder.safeName(match.group(i + 1));
            columns.put(fields.get(i), value);
            if (!fields.get(i).equals("speaker")) {
                naming.add(value);
            }
        }
        String speaker = columns.getOrDefault("speaker", "");
        String split = columns.getOrDefault("split", "train");
        Part part = Part.inName(split)
                .orElseThrow(
                        () -> new InputException(file + ": the split must be train, dev or test, not '" + split + "'"));
        List<String> words = columns.containsKey("word")
                ? List.of(columns.get("word"))
                : columns.containsKey("text")
                        ? Line.words(columns.get("text").replaceAll("[-_]", " "))
                        : columns.getOrDefault("digits", "")
                                .chars()
                                .mapToObj(digit -> Digits.WORDS.get(digit - '0'))
                                .toList();
        columns.keySet().removeIf(key -> SAID.contains(key) || key.matches("|speaker|split"));
        String id = (speaker.isEmpty() ? "" : speaker + "-") + String.join("_", naming);
        return new Utterance(id, speaker, words, Recording.of(file), part, columns);
    }
}
