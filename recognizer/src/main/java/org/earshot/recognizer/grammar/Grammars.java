package org.earshot.recognizer.grammar;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.Lexicon;

/** Reads the files that say what may be said. */
public final class Grammars {
    private static final Pattern JSGF = Pattern.compile("(?m)^\\s*#JSGF|^\\s*grammar\\s+\\S+\\s*;|^\\s*public\\s*<");

    private Grammars() {}

    /** Reads an ARPA language model up to its bigrams. Words that the lexicon lacks are left out, with a warning. */
    public static WordGraph readArpa(Path file, Lexicon lexicon, TextDecoder text, Consumer<String> warnings) {
        Vocabulary vocabulary = new Vocabulary(lexicon);
        WordGraph graph =
                ArpaReader.read(file, text.lines(file), vocabulary, warnings).toGraph();
        vocabulary.complaint(file).ifPresent(complaint -> warnings.accept(complaint + "; they are left out"));
        return graph;
    }

    /**
     * Reads a JSGF grammar, an ARPA language model or a list with a phrase a line, whichever the file holds. Words are
     * matched with the lexicon's in either letter case.
     *
     * @throws InputException naming the file, if it is damaged or needs words that the lexicon lacks
     */
    public static WordGraph read(Path file, Lexicon lexicon, TextDecoder text, Consumer<String> warnings) {
        List<Line> lines = text.lines(file);
        if (lines.stream().anyMatch(line -> line.text().matches("\\\\(data\\\\|1-grams:)"))) {
            return readArpa(file, lexicon, text, warnings);
        }
        Vocabulary vocabulary = new Vocabulary(lexicon);
        if (lines.isEmpty()) {
            throw new InputException(file + ": the file is empty");
        }
        if (lines.stream()
                .flatMap(line -> line.words().stream())
                .skip(WordGraph.MAX_NODES)
                .findAny()
                .isPresent()) {
            throw new InputException(file + ": larger than the limit for a grammar, " + WordGraph.MAX_NODES + " words");
        }
        WordGraph graph =
                lines.stream().anyMatch(line -> JSGF.matcher(line.text()).find())
                        ? new JsgfCompiler(new JsgfRules(file, text), vocabulary).compile()
                        : WordGraph.phrases(lines.stream()
                                .map(line -> line.words().stream()
                                        .map(word -> vocabulary.find(word).orElse(word))
                                        .toList())
                                .distinct()
                                .toList());
        vocabulary.complaint(file).ifPresent(complaint -> {
            throw new InputException(complaint);
        });
        return graph;
    }
}
