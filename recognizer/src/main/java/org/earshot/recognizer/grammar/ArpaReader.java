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
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;

/** Reads an ARPA language model of any order. Whatever comes before its {@code \data\} line is prose. */
final class ArpaReader {
    private static final Pattern COUNT = Pattern.compile("ngram (\\d{1,2}) ?= ?(\\d{1,9})");
    private static final Pattern SECTION = Pattern.compile("\\\\([1-9]\\d?)-grams:");

    private final Vocabulary vocabulary;
    private final Set<String> listed = new HashSet<>(Set.of(Bigram.START, Bigram.END));
    private final NGrams model = new NGrams();

    private ArpaReader(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    static NGrams read(Path file, List<Line> lines, Vocabulary vocabulary, Consumer<String> warnings) {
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
        // The longest n-grams have nothing to back off from, whatever weights they are written with.
        reader.model.cutTo(Stream.concat(promised.keySet().stream(), found.keySet().stream())
                .reduce(1, Math::max));
        if (!reader.model.listedAfter(List.of()).containsKey(Bigram.END)) {
            reader.model.put(List.of(), Bigram.END, 0);
        }
        if (reader.model.listedAfter(List.of()).size() == 1) {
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
        double backOff = fields.size() > order + 1 ? logarithm(fields.get(order + 1), line) : 0;
        List<String> tokens = fields.subList(1, order + 1);
        if (order == 1) {
            listed.addAll(tokens);
        } else if (!listed.containsAll(tokens)) {
            throw line.mistake("a word of this " + order + "-gram is not among the unigrams");
        }
        List<String> words =
                tokens.stream().flatMap(token -> word(token).stream()).toList();
        // No sentence holds an unknown word, nor anything before its start or after its end.
        if (words.size() < order
                || words.lastIndexOf(Bigram.START) > 0
                || words.subList(0, order - 1).contains(Bigram.END)) {
            return;
        }
        String last = words.get(order - 1);
        if (!last.equals(Bigram.START)) {
            model.put(words.subList(0, order - 1), last, probability);
        }
        if (!last.equals(Bigram.END)) {
            model.putBackOff(words, backOff);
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
