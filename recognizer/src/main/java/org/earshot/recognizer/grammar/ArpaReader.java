package org.earshot.recognizer.grammar;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;

/** Reads the unigrams and bigrams of an ARPA language model. Whatever comes before its {@code \data\} line is prose. */
final class ArpaReader {
    private static final Pattern COUNT = Pattern.compile("ngram (\\d) ?= ?(\\d{1,9})");
    private static final Pattern SECTION = Pattern.compile("\\\\(\\d)-grams:");

    private final Vocabulary vocabulary;
    private final Set<String> listed = new HashSet<>(Set.of(Bigram.START, Bigram.END));
    private final Bigram model = new Bigram(new TreeMap<>(), new TreeMap<>(Map.of(Bigram.START, 0.0)), new TreeMap<>());

    private ArpaReader(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    static Bigram read(Path file, List<Line> lines, Vocabulary vocabulary, Consumer<String> warnings) {
        List<String> texts = lines.stream().map(Line::text).toList();
        int start = texts.lastIndexOf("\\data\\");
        int end = texts.lastIndexOf("\\end\\");
        if (start < 0 || end < start) {
            throw new InputException(
                    file + ": truncated or damaged: it has no " + (start < 0 ? "\\data\\" : "\\end\\") + " line");
        }
        ArpaReader reader = new ArpaReader(vocabulary);
        Map<Integer, Integer> promised = new TreeMap<>();
        Map<Integer, Integer> found = new TreeMap<>();
        int order = 0;
        for (Line line : lines.subList(start + 1, end)) {
            Matcher section = SECTION.matcher(line.text());
            if (section.matches()) {
                order = Integer.parseInt(section.group(1));
            } else if (order > 0) {
                found.merge(order, 1, Integer::sum);
                reader.add(order, line);
            } else {
                Matcher count = COUNT.matcher(String.join(" ", line.words()));
                if (!count.matches()) {
                    throw line.mistake("expected a count, as in ngram 1=100");
                }
                promised.put(Integer.valueOf(count.group(1)), Integer.valueOf(count.group(2)));
            }
        }
        promised.forEach((size, count) -> {
            if (!count.equals(found.getOrDefault(size, 0))) {
                warnings.accept(file + ": it promises " + count + " " + size + "-grams and holds "
                        + found.getOrDefault(size, 0));
            }
        });
        if (found.keySet().stream().anyMatch(size -> size > 2)) {
            warnings.accept(file + ": only its unigrams and bigrams are used");
        }
        reader.model.unigrams().putIfAbsent(Bigram.END, 0.0);
        if (reader.model.unigrams().size() == 1) {
            throw new InputException(file + ": the model knows none of its words");
        }
        return reader.model;
    }

    private void add(int order, Line line) {
        List<String> fields = line.words();
        if (fields.size() != order + 1 && fields.size() != order + 2) {
            throw line.mistake("expected a log probability, " + order + " words and perhaps a back-off weight");
        }
        double probability = logarithm(fields.get(0), line);
        if (order == 1) {
            listed.add(fields.get(1));
            double backOff = fields.size() > 2 ? logarithm(fields.get(2), line) : 0;
            word(fields.get(1)).ifPresent(word -> {
                if (!word.equals(Bigram.START)) {
                    model.unigrams().put(word, probability);
                }
                if (!word.equals(Bigram.END)) {
                    model.backOffs().put(word, backOff);
                }
            });
        } else if (order == 2) {
            if (!listed.containsAll(fields.subList(1, 3))) {
                throw line.mistake("a word of this bigram is not among the unigrams");
            }
            word(fields.get(1))
                    .filter(history -> !history.equals(Bigram.END))
                    .ifPresent(history -> word(fields.get(2))
                            .filter(word -> !word.equals(Bigram.START))
                            .ifPresent(word -> model.pairs()
                                    .computeIfAbsent(history, first -> new TreeMap<>())
                                    .put(word, probability)));
        }
    }

    private Optional<String> word(String token) {
        String folded = token.toLowerCase(Locale.ROOT);
        if (folded.equals(Bigram.START) || folded.equals(Bigram.END)) {
            return Optional.of(folded);
        }
        return folded.equals("<unk>") ? Optional.empty() : vocabulary.find(token);
    }

    private static double logarithm(String baseTen, Line line) {
        if (!baseTen.matches("[-+]?(\\d{1,9}\\.?\\d*|\\.\\d+)([eE]-\\d+|[eE]\\+?0*\\d)?|-inf")) {
            throw line.mistake("expected a log probability, not '" + baseTen + "'");
        }
        return (baseTen.equals("-inf") ? -99 : Double.parseDouble(baseTen)) * Math.log(10);
    }
}
