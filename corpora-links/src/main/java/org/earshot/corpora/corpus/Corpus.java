package org.earshot.corpora.corpus;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Utterances, split into parts.
 *
 * @param layout the kind of folder that it was read from
 * @param split in words, how the parts were chosen
 * @param utterances in order of id, so that nothing depends on the order of files
 * @param files what came with it, by role
 * @param problems what is wrong with it, each naming its file; the utterances concerned are left out
 * @param fixedSplit whether the parts came with it, so that {@link Folds} must keep them
 * @param warnings what was left over, assumed or found odd in reading it
 */
@API(status = API.Status.STABLE)
public record Corpus(
        String name,
        String layout,
        String split,
        List<Utterance> utterances,
        Map<Extra, Path> files,
        List<String> problems,
        boolean fixedSplit,
        List<String> warnings) {
    /** The files that a corpus may bring besides its speech. */
    public enum Extra {
        DICTIONARY,
        PHONE_LIST,
        LANGUAGE_MODEL,
        GRAMMAR
    }

    public Corpus {
        utterances =
                utterances.stream().sorted(Comparator.comparing(Utterance::id)).toList();
    }

    /** A corpus whose parts are its own. */
    public Corpus(
            String name,
            String layout,
            String split,
            List<Utterance> utterances,
            Map<Extra, Path> files,
            List<String> problems) {
        this(name, layout, split, utterances, files, problems, true, List.of());
    }

    public List<Utterance> part(Part part) {
        return utterances.stream().filter(utterance -> utterance.part() == part).toList();
    }

    public Optional<Path> file(Extra role) {
        return Optional.ofNullable(files.get(role));
    }

    /** Its language model, or else its grammar. */
    public Optional<Path> grammarFile() {
        return file(Extra.LANGUAGE_MODEL).or(() -> file(Extra.GRAMMAR));
    }

    /** The words that are said, in order. */
    public SortedSet<String> vocabulary() {
        return utterances.stream()
                .flatMap(utterance -> utterance.words().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The names of the columns that some utterance has, in order. */
    public SortedSet<String> columns() {
        return utterances.stream()
                .flatMap(utterance -> utterance.columns().keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The known speakers, in order. */
    public List<String> speakers() {
        return utterances.stream()
                .map(Utterance::speaker)
                .filter(speaker -> !speaker.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether every utterance is one word, so that strings can be spliced from them. */
    public boolean isSingleWords() {
        return utterances.stream().allMatch(utterance -> utterance.words().size() == 1);
    }

    public Corpus named(String newName) {
        return new Corpus(newName, layout, split, utterances, files, problems, fixedSplit, warnings);
    }

    /** The same corpus with other utterances. */
    public Corpus holding(List<Utterance> others) {
        return new Corpus(name, layout, split, others, files, problems, fixedSplit, warnings);
    }

    /** The same corpus with other warnings. */
    public Corpus warningOf(List<String> others) {
        return new Corpus(name, layout, split, utterances, files, problems, fixedSplit, others);
    }

    /** The same corpus, free to be split in other ways. */
    Corpus unfixed() {
        return new Corpus(name, layout, split, utterances, files, problems, false, warnings);
    }

    /** The same utterances, each in the part that a rule gives it. */
    public Corpus splitBy(Function<Utterance, Part> rule, String description) {
        List<Utterance> moved = utterances.stream()
                .map(utterance -> utterance.in(rule.apply(utterance)))
                .toList();
        return new Corpus(name, layout, description, moved, files, problems, fixedSplit, warnings);
    }
}
