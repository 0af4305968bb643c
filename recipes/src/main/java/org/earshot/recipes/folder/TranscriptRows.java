package org.earshot.recipes.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.text.UserPaths;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Result;
import org.earshot.eval.row.UtteranceResult;
import org.earshot.eval.row.UtteranceTable;
import org.earshot.eval.statistics.Replicate;
import org.earshot.recipes.scoring.Scoring;

/**
 * The rows of results that have only trn files beside them, as those of formats 1 and 2 do. An id has the form {@code
 * SPEAKER-UTTERANCE+ENVIRONMENT+fold=N}, and the conditions give the rest. No label, length or digest is known.
 */
final class TranscriptRows {
    /** Two cells that hold this hold one recognition. */
    private record Recognition(
            String system, String experiment, String train, String unit, String id, List<String> hypothesis) {}

    private final Path folder;
    private final TextDecoder text;
    private final Map<String, Manifests.Origin> origins;
    private final Map<Recognition, UtteranceResult> rows = new LinkedHashMap<>();

    private TranscriptRows(Path resultsFile, TextDecoder text) {
        folder = UserPaths.folderOf(resultsFile);
        this.text = text;
        origins = Manifests.origins(resultsFile);
    }

    static UtteranceTable read(Path resultsFile, List<Result> cells, TextDecoder text, Consumer<String> warnings) {
        TranscriptRows reader = new TranscriptRows(resultsFile, text);
        TranscriptNames names = new TranscriptNames(cells);
        cells.forEach(cell -> reader.scored(cell, names, warnings).forEach(utterance -> reader.add(cell, utterance)));
        return new UtteranceTable(List.copyOf(reader.rows.values()));
    }

    private List<ScoredUtterance> scored(Result cell, TranscriptNames names, Consumer<String> warnings) {
        Path hypotheses = folder.resolve(names.hypothesis(cell));
        Path own = folder.resolve(names.ownReference(cell));
        Scoring scoring =
                new Scoring(Files.exists(own) ? own : folder.resolve(names.reference(cell)), text, Aligner.SCLITE);
        scoring.takeLiterally();
        List<ScoredUtterance> scored = scoring.score(hypotheses, warnings);
        if (!Optional.of(ScoredUtterance.total(scored)).equals(cell.counts())) {
            throw new InputException(hypotheses + " does not give the counts in " + folder.resolve("results.csv"));
        }
        return scored;
    }

    private void add(Result cell, ScoredUtterance scored) {
        Condition condition = cell.condition();
        Manifests.Origin origin = origins.getOrDefault(condition.name(), new Manifests.Origin("", ""));
        Recognition key = new Recognition(
                cell.system(),
                origin.backEnd() + "/" + origin.part(),
                condition.train(),
                condition.unit(),
                scored.id(),
                scored.alignment().hypothesis());
        UtteranceResult row = rows.computeIfAbsent(key, first -> row(cell, scored, origin));
        rows.put(
                key,
                row.toBuilder()
                        .conditions(Stream.concat(row.conditions().stream(), Stream.of(condition.name()))
                                .toList())
                        .noise(
                                row.noise().isEmpty() ? condition.noise() : row.noise(),
                                row.snrDb().isEmpty() ? condition.snrDb() : row.snrDb())
                        .build());
    }

    private static UtteranceResult row(Result cell, ScoredUtterance scored, Manifests.Origin origin) {
        String id = scored.id();
        String version = id.substring(
                0, Math.max(0, id.length() - Replicate.of(id).ending().length()));
        int sign = version.lastIndexOf('+');
        String prefix = origin.backEnd().isEmpty() ? "" : origin.backEnd() + "_";
        String train = cell.condition().train();
        return UtteranceResult.of(cell.system(), cell.condition().unit(), scored).toBuilder()
                .recognizer(origin.backEnd(), train.startsWith(prefix) ? train.substring(prefix.length()) : train)
                .part(origin.part())
                .speech(
                        sign < 0 ? version : version.substring(0, sign),
                        scored.speaker().equals("unknown") ? "" : scored.speaker(),
                        Map.of())
                .environment(sign < 0 ? "" : version.substring(sign + 1), "")
                .build();
    }

    /**
     * The conditions that slice the same recognitions, as far as the rows show it: they have the same environments, and
     * some of them overlap. A corpus's own noises and SNRs count as environments.
     */
    static Map<Condition, String> wholes(List<Condition> conditions, UtteranceTable table) {
        Map<String, UtteranceTable> columns = table.byCondition();
        Map<List<Object>, String> firsts = new HashMap<>();
        Map<Condition, String> wholes = new HashMap<>();
        for (Condition condition : conditions) {
            UtteranceTable own = columns.get(condition.name());
            if (own != null
                    && own.rows().stream().anyMatch(row -> row.conditions().size() > 1)) {
                UtteranceResult first = own.rows().get(0);
                List<Object> whole = List.of(
                        first.backEnd(),
                        first.part(),
                        condition.train(),
                        condition.unit(),
                        condition.noise(),
                        condition.snr(),
                        own.groupBy("environment").keySet());
                wholes.put(condition, firsts.computeIfAbsent(whole, unseen -> condition.name()));
            }
        }
        return wholes;
    }
}
