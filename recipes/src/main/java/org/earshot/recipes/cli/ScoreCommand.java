package org.earshot.recipes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.transcript.PronouncingDictionary;
import org.earshot.corpora.transcript.TranscriptFormat;
import org.earshot.corpora.transcript.TranscriptSource;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.alignment.Costs;
import org.earshot.eval.rate.Confusion;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.table.Details;
import org.earshot.eval.table.TableFormat;
import org.earshot.recipes.folder.Json;
import org.earshot.recipes.scoring.Normaliser;
import org.earshot.recipes.scoring.ScoreSheet;
import org.earshot.recipes.scoring.Scoring;
import org.earshot.recipes.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Count the errors in a hypothesis, or compare two.",
            "Files may be trn, Kaldi text, MLF, CTM, STM, plain lines, CSV, TSV or JSONL."
        },
        footer = {
            "%nExamples:",
            "  earshot score --ref ref.trn --hyp hyp.trn --speakers --confusions 10",
            "  earshot score --ref ref.mlf --hyp old.mlf --hyp new.ctm --costs htk",
            "  earshot score --ref said.csv --hyp heard.jsonl --normalise english"
        })
final class ScoreCommand extends Subcommand {
    @Option(names = "--ref", required = true, paramLabel = "FILE", description = "What was said.")
    private Path reference;

    @Option(
            names = "--hyp",
            required = true,
            paramLabel = "FILE",
            description = "What was heard. Give it twice to compare.")
    private List<Path> hypotheses;

    @Option(
            names = "--ref-format",
            paramLabel = "FORMAT",
            description = "trn, kaldi, mlf, ctm, stm, lines, csv, tsv or jsonl. Default: told from the content.")
    private @Nullable TranscriptFormat referenceFormat;

    @Option(names = "--hyp-format", paramLabel = "FORMAT", description = "The same, for every hypothesis.")
    private @Nullable TranscriptFormat hypothesisFormat;

    @Option(
            names = "--ref-columns",
            split = ",",
            paramLabel = "ROLE=HEADING",
            description = "Of a table: id, path, text or speaker, as in id=Clip,text=Said.")
    private Map<String, String> referenceColumns = new LinkedHashMap<>();

    @Option(
            names = "--hyp-columns",
            split = ",",
            paramLabel = "ROLE=HEADING",
            description = "The same, for every hypothesis.")
    private Map<String, String> hypothesisColumns = new LinkedHashMap<>();

    @Option(
            names = {"--normalise", "--normalize"},
            paramLabel = "none|basic|english",
            description = "Ignore case, punctuation and quotes; english also reads figures as words.")
    private Normaliser.Level level = Normaliser.Level.NONE;

    @Option(names = "--word-map", paramLabel = "FILE", description = "Lines such as: gonna => going to")
    private @Nullable Path wordMap;

    @Option(names = "--literal", description = "Take { a / b } and (uh) as they are written, not as sclite's choices.")
    private boolean literal;

    @Option(names = "--costs", paramLabel = "sclite|htk|unit", description = "Of the alignment. Default: sclite.")
    private Costs costs = Costs.SCLITE;

    @Option(
            names = "--dictionary",
            paramLabel = "FILE",
            description = "Count phones: words become their first pronunciations.")
    private @Nullable Path dictionary;

    @Option(names = "--drop-stress", description = "With --dictionary: count AH0 and AH1 as one phone.")
    private boolean dropStress;

    @Option(names = "--characters", description = "Count characters.")
    private boolean characters;

    @Option(names = "--case-sensitive", description = "Count a difference in letter case as an error.")
    private boolean caseSensitive;

    @Option(
            names = "--utt2spk",
            paramLabel = "FILE",
            description = "Lines of an id and its speaker. Default: ids start SPEAKER-")
    private @Nullable Path speakerList;

    @Option(names = "--speakers", description = "Show a row for each speaker.")
    private boolean bySpeaker;

    @Option(names = "--utterances", description = "Show a row for each utterance.")
    private boolean byUtterance;

    @Option(names = "--alignments", description = "Show each hypothesis below its reference.")
    private boolean aligned;

    @Option(names = "--confusions", paramLabel = "N", description = "Show the N most frequent errors.")
    private int confusions;

    @Option(names = "--json", description = "Print the figures as JSON.")
    private boolean json;

    @Mixin
    private StatisticsOptions statistics;

    @Mixin
    private TextOptions text;

    @Override
    Work prepare(Call call) {
        return () -> score(call);
    }

    private int score(Call call) {
        if (hypotheses.size() > 2 || (characters && dictionary != null)) {
            throw new InputException("give one or two --hyp, and at most one of --dictionary and --characters");
        }
        Terminal terminal = call.terminal();
        Aligner aligner = new Aligner(costs, caseSensitive);
        Scoring scoring = scoring(aligner, text.decoder(call));
        Map<String, List<ScoredUtterance>> systems = new LinkedHashMap<>();
        Set<String> noted = new HashSet<>();
        Consumer<String> notes = note -> Optional.of(note).filter(noted::add).ifPresent(terminal::note);
        hypotheses.forEach(file -> systems.put(
                file + (systems.containsKey(file.toString()) ? " (again)" : ""),
                scoring.score(
                        new TranscriptSource(file, Optional.ofNullable(hypothesisFormat), hypothesisColumns),
                        notes,
                        terminal::warn)));
        ScoreSheet sheet = new ScoreSheet(systems, scoring.unit(), statistics.resampling(), statistics.seed());
        sheet.warning().ifPresent(terminal::warn);
        if (json) {
            terminal.print(Json.write(sheet.json(utterances -> jsonDetails(utterances, aligner))));
            return Main.OK;
        }
        systems.forEach((name, utterances) -> details(utterances, aligner)
                .forEach(part -> terminal.print((systems.size() > 1 ? name + "\n" : "") + part + "\n")));
        terminal.print(sheet.counts());
        terminal.print("\n" + sheet.verdict());
        return Main.OK;
    }

    private Map<String, Object> jsonDetails(List<ScoredUtterance> utterances, Aligner aligner) {
        Map<String, Object> details = new LinkedHashMap<>();
        if (byUtterance || aligned) {
            details.put(
                    "utterances",
                    utterances.stream()
                            .map(one -> ScoreSheet.json(one, aligned))
                            .toList());
        }
        if (confusions > 0) {
            details.put(
                    "confusions",
                    Confusion.mostFrequent(utterances, aligner::fold, confusions).stream()
                            .map(ScoreSheet::json)
                            .toList());
        }
        return details;
    }

    private Scoring scoring(Aligner aligner, TextDecoder decoder) {
        Scoring scoring = new Scoring(
                new TranscriptSource(reference, Optional.ofNullable(referenceFormat), referenceColumns),
                decoder,
                aligner);
        Normaliser normaliser = Normaliser.of(level);
        scoring.normalise(wordMap == null ? normaliser : normaliser.mapping(wordMap, decoder));
        if (literal) {
            scoring.takeLiterally();
        }
        if (dropStress) {
            scoring.dropStress();
        }
        if (dictionary != null) {
            scoring.countPhones(PronouncingDictionary.read(dictionary, decoder));
        }
        if (characters) {
            scoring.countCharacters();
        }
        if (speakerList != null) {
            scoring.readSpeakers(speakerList);
        }
        return scoring;
    }

    private List<String> details(List<ScoredUtterance> utterances, Aligner aligner) {
        List<String> parts = new ArrayList<>();
        if (aligned) {
            parts.add(utterances.stream().map(Details::aligned).collect(Collectors.joining()));
        }
        if (byUtterance) {
            parts.add(TableFormat.TEXT.write(Details.byGroup("Utterance", utterances, ScoredUtterance::id)));
        }
        if (bySpeaker) {
            parts.add(TableFormat.TEXT.write(Details.byGroup("Speaker", utterances, ScoredUtterance::speaker)));
        }
        if (confusions > 0) {
            parts.add(TableFormat.TEXT.write(
                    Details.confusions("", Confusion.mostFrequent(utterances, aligner::fold, confusions))));
        }
        return parts;
    }
}
