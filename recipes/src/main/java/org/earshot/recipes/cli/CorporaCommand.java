package org.earshot.recipes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.layout.CorpusReader;
import org.earshot.corpora.link.Link;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Problems;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.transcript.PronouncingDictionary;
import org.earshot.eval.table.Cell;
import org.earshot.frontend.stage.Spelling;
import org.earshot.recipes.speech.CorpusSummary;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.speech.Survey;
import org.earshot.recipes.speech.SyntheticCorpus;
import org.earshot.recipes.terminal.Terminal;
import org.earshot.recipes.text.internal.Labels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Fetch open data into the cache, or check a corpus and show how it is read.",
        footer = {
            "%nExamples:",
            "  earshot corpora fetch fsdd",
            "  earshot corpora check my-recordings/",
            "  earshot corpora check my-recordings/ --layout '{word}/{speaker}_{take}.wav'"
        })
final class CorporaCommand extends AudioCommand {
    /** What to do. */
    enum Action {
        FETCH,
        CHECK
    }

    @Parameters(
            index = "0",
            paramLabel = "fetch|check",
            description = "Fetch also verifies a copy that is already there.")
    private Action action;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "NAME|DIR", description = "See: earshot list corpora")
    private List<String> names;

    @Mixin
    private LayoutOptions layout;

    @Override
    Work prepare(Call call) {
        Materials materials = materials(call).with(layout.choice());
        List<Work> steps = new ArrayList<>();
        for (String name : names) {
            Optional<Link> link = Link.named(name);
            if (link.isPresent() && (action == Action.FETCH || link.get().kind() != Link.Kind.CORPUS)) {
                Path folder = materials.cache().repair(link.get());
                call.files().reads(folder);
                CorpusReader.audioFiles(folder).forEach(call.files()::reads);
                steps.add(() -> {
                    call.terminal().print(folder + "\n");
                    return Main.OK;
                });
            } else if (action == Action.FETCH && SyntheticCorpus.named(name).isEmpty()) {
                throw new InputException("no link '" + name + "'; "
                        + Spelling.hint(
                                name, Link.builtIns().stream().map(Link::name).toList()));
            } else {
                Corpus corpus = materials.corpus(name);
                steps.add(() -> check(corpus, materials, call));
            }
        }
        return () -> steps.stream().mapToInt(Work::run).max().orElse(Main.OK);
    }

    private static List<String> dictionaryProblems(Path file, Corpus corpus, TextDecoder text) {
        try {
            PronouncingDictionary dictionary =
                    PronouncingDictionary.read(file, text).speltAs(corpus.vocabulary());
            return Stream.concat(
                            dictionary.unknownWords(corpus.utterances()).stream(),
                            corpus.file(Corpus.Extra.PHONE_LIST).stream()
                                    .flatMap(list -> dictionary.unknownPhones(list, text).stream()))
                    .toList();
        } catch (InputException e) {
            return e.problems();
        }
    }

    private int check(Corpus corpus, Materials materials, Call call) {
        Terminal terminal = call.terminal();
        Survey survey = Survey.of(corpus.utterances(), materials.recordings());
        List<String> problems = new ArrayList<>(corpus.problems());
        problems.addAll(survey.problems());
        corpus.file(Corpus.Extra.DICTIONARY)
                .ifPresent(file -> problems.addAll(dictionaryProblems(file, corpus, materials.text())));
        Set<String> words = corpus.vocabulary();
        if (words.isEmpty() && problems.isEmpty()) {
            problems.add(corpus.name() + ": no utterance has a word");
        }
        Set<String> columns = corpus.columns();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("corpus", corpus.name());
        facts.put("layout", corpus.layout());
        facts.put(
                "utterances",
                Stream.of(Part.values())
                        .map(part -> corpus.part(part).size() + " " + part.label())
                        .collect(Collectors.joining(", ", corpus.utterances().size() + " (", ")")));
        facts.put(
                "speakers",
                corpus.speakers().isEmpty() ? "unknown" : corpus.speakers().size());
        facts.put("split", corpus.split());
        facts.put(
                "audio",
                survey.sampleRates().isEmpty()
                        ? "none"
                        : Cell.format(survey.seconds() / 60, 1) + " min at "
                                + survey.sampleRates().stream()
                                        .map(String::valueOf)
                                        .collect(Collectors.joining(", ")) + " Hz");
        facts.put("words", words.size() + ": " + CorpusSummary.first(words));
        facts.put("columns", columns.isEmpty() ? "none" : String.join(", ", columns));
        corpus.files().forEach((role, file) -> facts.put(Labels.of(role).replace('-', ' '), file));
        List<String> warnings = new ArrayList<>(corpus.warnings());
        survey.rateWarning(0).ifPresent(warnings::add);
        facts.forEach((fact, value) -> terminal.print(fact + ": " + value + "\n"));
        terminal.print("samples:" + indented(CorpusSummary.samples(corpus)));
        if (!warnings.isEmpty()) {
            terminal.print("warnings: " + warnings.size() + indented(warnings));
        }
        terminal.print(
                "problems: " + (problems.isEmpty() ? "none" : problems.size()) + indented(Problems.summary(problems)));
        call.problems().addAll(problems);
        return problems.isEmpty() ? Main.OK : Main.BAD_INPUT;
    }

    private static String indented(List<String> lines) {
        return lines.stream().map(line -> "\n  " + line).collect(Collectors.joining("", "", "\n"));
    }
}
