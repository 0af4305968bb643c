package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.Sheet;
import org.earshot.corpora.transcript.Transcripts;

/** CSV or TSV files with a column of paths and one of text. Every column without a meaning here is kept as it is. */
final class SheetLayout implements Layout {
    private static final String[] PATH = {
        "path", "file", "filename", "file_name", "wav", "wav_filename", "audio", "audio_filepath", "audio_path"
    };
    private static final String[] TEXT = {"text", "transcript", "transcription", "sentence", "words", "word", "label"};
    private static final String[] SPEAKER = {"speaker", "speaker_id", "spk", "client_id"};

    private final Function<Folder, List<Path>> sheets;

    /** For the sheets at the top of a folder. */
    SheetLayout() {
        sheets = folder -> folder.matching("[^/]+\\.[ct]sv").stream()
                .filter(file -> listsAudio(file, folder))
                .toList();
    }

    /** For one sheet. */
    SheetLayout(Path only) {
        sheets = folder -> List.of(only);
    }

    /** By the words alone, so that a damaged sheet is reported and not passed over. */
    private static boolean listsAudio(Path file, Folder folder) {
        Set<String> words = folder.text()
                .read(file)
                .lines()
                .limit(10)
                .flatMap(line -> Pattern.compile("[,;\t\"]").splitAsStream(line))
                .map(Sheet::key)
                .collect(Collectors.toSet());
        return Stream.of(PATH).anyMatch(words::contains) && Stream.of(TEXT).anyMatch(words::contains);
    }

    @Override
    public String description() {
        return "a CSV or TSV file with the columns path and text";
    }

    @Override
    public boolean recognises(Folder folder) {
        return !sheets.apply(folder).isEmpty();
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        Map<Path, Sheet> all = new LinkedHashMap<>();
        Map<Sheet.Row, Path> audio = new HashMap<>();
        for (Path file : sheets.apply(folder)) {
            Sheet sheet = Sheet.read(file, folder.text());
            if (sheet.column(PATH) < 0 || sheet.column(TEXT) < 0) {
                throw sheet.header().mistake("the header needs the columns path and text");
            }
            all.put(file, sheet);
            sheet.rows().forEach(row -> audio.put(row, folder.locate(file, row.get(sheet.column(PATH)))));
        }
        Map<Path, String> ids = CorpusBuilder.idsOf(new HashSet<>(audio.values()));
        all.forEach((file, sheet) -> sheet.rows()
                .forEach(row -> corpus.attempt(() -> {
                    Path recording = audio.getOrDefault(row, file);
                    Part usual = all.size() > 1 ? Part.inName(Folder.name(file)).orElse(Part.TRAIN) : Part.TRAIN;
                    corpus.add(row.place(), utterance(sheet, row, recording, ids.getOrDefault(recording, ""), usual));
                })));
    }

    private static Utterance utterance(Sheet sheet, Sheet.Row row, Path file, String fileId, Part usual) {
        int id = sheet.column("id", "utterance", "utt_id");
        int split = sheet.column("split", "part");
        int start = sheet.column("start");
        int end = sheet.column("end");
        List<Integer> known =
                List.of(sheet.column(PATH), sheet.column(TEXT), sheet.column(SPEAKER), id, split, start, end);
        Map<String, String> columns = new TreeMap<>();
        IntStream.range(0, sheet.header().cells().size())
                .filter(column -> !known.contains(column) && !row.get(column).isEmpty())
                .forEach(column -> columns.put(Sheet.key(sheet.header().get(column)), row.get(column)));
        if (columns.containsKey("snr")) {
            columns.compute("snr", (name, text) -> String.valueOf(text).replace(',', '.'));
        }
        boolean timed = !row.get(start).isEmpty() && end >= 0;
        Recording recording = timed ? CorpusBuilder.stretch(file, row, start, end) : Recording.of(file);
        return new Utterance(
                !row.get(id).isEmpty()
                        ? CorpusBuilder.safeName(row.get(id))
                        : fileId + (timed ? "_" + Math.round(1000 * recording.startSeconds()) : ""),
                CorpusBuilder.safeName(row.get(sheet.column(SPEAKER))),
                Transcripts.spoken(Line.words(row.get(sheet.column(TEXT)))),
                recording,
                split < 0
                        ? usual
                        : Part.inName(row.get(split).toUpperCase(Locale.ROOT).replace('İ', 'I'))
                                .orElseThrow(() -> row.mistake(
                                        "the split must be train, dev or test, not '" + row.get(split) + "'")),
                columns);
    }
}
