package org.earshot.recipes.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recipes.terminal.Terminal;
import org.earshot.recognizer.grammar.Grammars;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.model.SpeechModel;
import org.earshot.recognizer.model.Task;
import org.earshot.recognizer.search.SearchSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a model listens for, where that is not what it was trained with. */
final class TaskOptions {
    @Option(names = "--grammar", paramLabel = "FILE", description = "A JSGF grammar, or a list with a phrase a line.")
    private @Nullable Path grammar;

    @Option(names = "--lm", paramLabel = "FILE.arpa", description = "An ARPA language model of any order.")
    private @Nullable Path languageModel;

    @Option(names = "--phones", description = "Any phones, under the bigram of the training transcripts.")
    private boolean phones;

    @Option(names = "--loop", description = "Any string of words.")
    private boolean loop;

    @Option(names = "--isolated", description = "Exactly one word.")
    private boolean isolated;

    @Option(names = "--beam", paramLabel = "LOG", description = "Drop paths this far below the best.")
    private @Nullable Double beam;

    @Option(names = "--language-weight", paramLabel = "X", description = "Multiplies the grammar's log probabilities.")
    private @Nullable Double languageWeight;

    @Option(names = "--insertion-penalty", paramLabel = "LOG", description = "Paid for each word or phone.")
    private @Nullable Double insertionPenalty;

    boolean wantsPhones() {
        return phones;
    }

    /**
     * The model, set to its task.
     *
     * @param usual the grammar file to use if no option chooses one
     */
    SpeechModel apply(SpeechModel model, Optional<Path> usual, TextDecoder text, Terminal terminal) {
        if (Stream.of(grammar != null, languageModel != null, phones, loop, isolated)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new InputException("give only one of --grammar, --lm, --phones, --loop and --isolated");
        }
        SpeechModel chosen = phones ? model.asPhoneLoop() : model;
        Task task = chosen.words();
        if (loop || isolated) {
            Set<String> words = task.grammar().vocabulary();
            task = task.with(loop ? WordGraph.loop(words) : WordGraph.anyOne(words));
        } else if (!phones) {
            task = task.with(Optional.ofNullable(grammar != null ? grammar : languageModel)
                    .or(() -> usual)
                    .map(file -> read(file, model, text, terminal))
                    .orElse(task.grammar()));
        }
        return chosen.withWords(task.with(new SearchSettings(
                Objects.requireNonNullElse(beam, task.search().beam()),
                Objects.requireNonNullElse(languageWeight, task.search().languageWeight()),
                Objects.requireNonNullElse(insertionPenalty, task.search().insertionPenalty()))));
    }

    private WordGraph read(Path file, SpeechModel model, TextDecoder text, Terminal terminal) {
        return file.equals(languageModel)
                ? Grammars.readArpa(file, model.lexicon(), text, terminal::warn, model::fits)
                : Grammars.read(file, model.lexicon(), text, terminal::warn, model::fits);
    }
}
