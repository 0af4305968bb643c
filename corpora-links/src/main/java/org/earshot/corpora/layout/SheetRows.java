package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.Headings;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.Problems;
import org.earshot.corpora.text.Sheet;
import org.earshot.corpora.transcript.Transcripts;

/** The utterances in the rows of one table. Every column without a meaning here is kept as it is. */
final class SheetRows {
    static final List<String> ROLES = Line.words("path text speaker id split start end duration channel");

    private static final List<String> START =
            Line.words("start offset start_time starttime begin begin_time start_s start_sec start_seconds onset"
                    + " start_ms offset_ms");
    private static final List<String> END =
            Line.words("end end_time endtime stop stop_time end_s end_sec end_seconds end_ms");
    private static final List<String> DURATION = Line.words("duration dur length duration_s duration_sec duration_ms");
    /** These say nothing that the utterance does not. Other headings with a role may also be selected by. */
    private static final Set<String> NOT_KEPT =
            Set.copyOf(Line.words("speaker speaker_id spk client_id id utterance utt_id split part start end"));

    /** What a column of parts says of a row that is in none. Any other word there is a mistake. */
    private static final Pattern NO_PART = Pattern.compile("(?i)unassigned|unused|excluded|none|other");

    private final Sheet sheet;
    private final Map<Sheet.Row, Path> audio = new HashMap<>();
    private final int path;
    private final int text;
    private final int speaker;
    private final int id;
    private final int split;
    private final int start;
    private final int end;
    private final int duration;
    private final int channel;

    SheetRows(Sheet sheet, Headings headings, Function<String, Path> locate) {
        this.sheet = sheet;
        path = headings.require(sheet, "path", Headings.PATH);
        text = headings.require(sheet, "text", Headings.TEXT);
        speaker = headings.find(sheet, "speaker", Headings.SPEAKER);
        id = headings.find(sheet, "id", Headings.ID);
        int named = headings.find(sheet, "split", List.of("split", "part"));
        split = named >= 0 ? named : columnOfParts(sheet);
        end = headings.find(sheet, "end", END);
        duration = headings.find(sheet, "duration", DURATION);
        int first = headings.find(sheet, "start", START);
        // Phoneticians give an onset and an offset, and mean the end by the second.
        if (!headings.names("start") && sheet.column("onset") >= 0 && first == sheet.column("offset") && first >= 0) {
            throw sheet.header()
                    .mistake("'offset' may be a start or an end here; say which with --columns start=onset,end=offset");
        }
        start = first;
        channel = headings.find(sheet, "channel", List.of());
        sheet.rows().forEach(row -> audio.put(row, locate.apply(row.get(path))));
    }

    private static int columnOfParts(Sheet sheet) {
        int column = sheet.column("set", "subset", "partition", "dataset", "fold");
        List<String> cells = sheet.rows().stream()
                .map(row -> row.get(column))
                .filter(NO_PART.asMatchPredicate().negate())
                .toList();
        return !cells.isEmpty() && cells.stream().allMatch(cell -> partIn(cell).isPresent()) ? column : -1;
    }

    private static Optional<Part> partIn(String cell) {
        return Part.inName(cell.toUpperCase(Locale.ROOT).replace('İ', 'I'));
    }

    Collection<Path> recordings() {
        return audio.values();
    }

    /**
     * Adds every row.
     *
     * @param ids of the recordings, for rows that have none
     * @param usual the part of an utterance, if the table does not say
     */
    void addTo(CorpusBuilder corpus, String list, Map<Path, String> ids, Function<Utterance, Optional<Part>> usual) {
        Predicate<Sheet.Row> unassigned = row -> NO_PART.matcher(row.get(split)).matches();
        List<Sheet.Row> leftOut = sheet.rows().stream().filter(unassigned).toList();
        boolean divided = split >= 0 && leftOut.size() < sheet.rows().size();
        if (divided && !leftOut.isEmpty()) {
            corpus.warn("rows whose split is '" + leftOut.get(0).get(split) + "' are in no part, and are left out ("
                    + leftOut.size() + "): "
                    + Problems.some(leftOut.stream().map(Sheet.Row::place).toList()));
        }
        for (Sheet.Row row : sheet.rows()) {
            Path file = Objects.requireNonNull(audio.get(row));
            if (!divided || !unassigned.test(row)) {
                corpus.attempt(() -> {
                    Utterance utterance = utterance(row, file, ids.getOrDefault(file, ""));
                    corpus.addListed(
                            row.place(), utterance, list, divided ? Optional.of(part(row)) : usual.apply(utterance));
                });
            }
        }
    }

    private Part part(Sheet.Row row) {
        return partIn(row.get(split))
                .orElseThrow(() ->
                        row.mistake("the split must be train, dev, test or unassigned, not '" + row.get(split) + "'"));
    }

    private Utterance utterance(Sheet.Row row, Path file, String fileId) {
        if (row.get(path).isEmpty()) {
            throw row.mistake("the row has no path");
        }
        Map<String, String> columns = new TreeMap<>();
        for (int column = 0; column < sheet.header().cells().size(); column++) {
            String key = Sheet.key(sheet.header().get(column));
            boolean spent = NOT_KEPT.contains(key)
                    && List.of(speaker, id, split, start, end).contains(column);
            if (column != path && column != text && !spent && !row.get(column).isEmpty()) {
                columns.put(key, key.equals("snr") ? row.get(column).replace(',', '.') : row.get(column));
            }
        }
        Recording recording = recording(row, file);
        return new Utterance(
                !row.get(id).isEmpty()
                        ? CorpusBuilder.safeName(row.get(id))
                        : fileId
                                + (row.get(channel).isEmpty() ? "" : "_" + recording.channel())
                                + (row.get(start).isEmpty() ? "" : "_" + Math.round(1000 * recording.startSeconds())),
                CorpusBuilder.safeName(row.get(speaker)),
                Transcripts.spoken(Line.words(sheet.required(row, text))),
                recording,
                Part.TRAIN,
                columns);
    }

    /** In NeMo's manifests a duration cuts a recording even with no start. In other tables it is then only a note.
     * A duration of 0 is NeMo's way to say "to the end".
     */
    private Recording recording(Sheet.Row row, Path file) {
        Recording whole = Recording.of(file).onChannel(channel(row));
        boolean timed = start >= 0 || path == sheet.column("audio_filepath");
        if (!timed || (row.get(start) + row.get(end) + row.get(duration)).isEmpty()) {
            return whole;
        }
        double from = row.get(start).isEmpty() ? 0 : seconds(row, start);
        double to = !row.get(end).isEmpty()
                ? seconds(row, end)
                : row.get(duration).isEmpty() || seconds(row, duration) == 0 ? -1 : from + seconds(row, duration);
        return CorpusBuilder.stretch(whole, from, to, row.place());
    }

    private double seconds(Sheet.Row row, int column) {
        return row.number(column) / (Sheet.key(sheet.header().get(column)).endsWith("_ms") ? 1000 : 1);
    }

    private int channel(Sheet.Row row) {
        String cell = row.get(channel).toUpperCase(Locale.ROOT);
        if (!cell.matches("|[AB]|[1-9]\\d{0,2}")) {
            throw row.mistake("a channel is A, B or a number from 1, not '" + row.get(channel) + "'");
        }
        return cell.isEmpty() ? 0 : cell.matches("[AB]") ? cell.charAt(0) - 'A' + 1 : Integer.parseInt(cell);
    }
}
