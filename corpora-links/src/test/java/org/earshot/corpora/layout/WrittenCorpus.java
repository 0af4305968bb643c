package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A random corpus, and the forms in which it can be written. */
record WrittenCorpus(List<Row> rows) {
    private static final List<String> WORDS =
            List.of("yes", "no", "café", "はい", "it's", "a,b", "x;y", "\"q\"", "lights");

    /** One utterance. */
    record Row(String speaker, String id, List<String> words) {
        String path() {
            return speaker + "/" + id + ".wav";
        }

        String text() {
            return String.join(" ", words);
        }

        String json() {
            return "\"" + text().replace("\"", "\\\"") + "\"";
        }

        String cell() {
            return "\"" + text().replace("\"", "\"\"") + "\"";
        }
    }

    /** A way to write a corpus down. */
    enum Form {
        CSV,
        TSV,
        NEMO,
        NEMO_GZIPPED,
        LHOTSE,
        LHOTSE_CUTS,
        KALDI,
        KALDI_PIPES,
        SPHINX,
        LIBRISPEECH,
        LAB,
        TXT
    }

    static WrittenCorpus random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Row> rows = new ArrayList<>();
        for (int i = random.nextInt(2, 9); i > 0; i--) {
            String speaker = List.of("ann", "bob", "zoé").get(i % 3);
            rows.add(new Row(
                    speaker,
                    speaker + "-1-" + i,
                    random.ints(random.nextInt(1, 5), 0, WORDS.size())
                            .mapToObj(WORDS::get)
                            .toList()));
        }
        return new WrittenCorpus(rows);
    }

    List<String> outline() {
        return rows.stream()
                .map(row -> row.path() + " " + row.words() + " " + row.speaker())
                .sorted()
                .toList();
    }

    private String lines(String name, Function<Row, String> line) {
        return rows.stream().map(line).collect(Collectors.joining("\n", name, "\n"));
    }

    /** The files that hold its words, as {@link Tree#with} takes them. */
    List<String> lists(Form form) {
        Function<Row, String> nemo = row -> "{\"audio_filepath\":\"%s\",\"text\":%s,\"speaker\":\"%s\"}"
                .formatted(row.path(), row.json(), row.speaker());
        Function<Row, String> recording =
                row -> "{\"id\":\"%s\",\"sources\":[{\"type\":\"file\",\"channels\":[0],\"source\":\"%s\"}]}"
                        .formatted(row.id(), row.path());
        Function<Row, String> supervision =
                row -> ("{\"id\":\"%1$s\",\"recording_id\":\"%1$s\",\"start\":0,\"duration\":1,\"text\":%2$s"
                                + ",\"speaker\":\"%3$s\"}")
                        .formatted(row.id(), row.json(), row.speaker());
        return switch (form) {
            case CSV ->
                List.of(lines(
                        "list.csv=path,text,speaker\n", row -> row.path() + "," + row.cell() + "," + row.speaker()));
            case TSV ->
                List.of(lines(
                        "list.tsv=client_id\tpath\tsentence\n",
                        row -> row.speaker() + "\t" + row.path() + "\t" + row.cell()));
            case NEMO -> List.of(lines("manifest.json=", nemo));
            case NEMO_GZIPPED -> List.of(lines("manifest.jsonl.gz=", nemo));
            case LHOTSE -> List.of(lines("recordings.jsonl=", recording), lines("supervisions.jsonl=", supervision));
            case LHOTSE_CUTS ->
                List.of(lines(
                        "cuts.jsonl=",
                        row -> "{\"start\":0,\"supervisions\":[%s],\"recording\":%s}"
                                .formatted(supervision.apply(row), recording.apply(row))));
            case KALDI, KALDI_PIPES ->
                List.of(
                        lines(
                                "wav.scp=",
                                row -> row.id()
                                        + (form == Form.KALDI ? " %s" : " sox %s -t wav - |").formatted(row.path())),
                        lines("text=", row -> row.id() + " " + row.text()),
                        lines("utt2spk=", row -> row.id() + " " + row.speaker()));
            case SPHINX ->
                List.of(
                        lines("etc/all.fileids=", row -> row.speaker() + "/" + row.id()),
                        lines("etc/all.transcription=", row -> "<s> " + row.text() + " </s> (" + row.id() + ")"));
            case LIBRISPEECH ->
                rows.stream()
                        .map(row -> row.path().replace(".wav", ".trans.txt=") + row.id() + " " + row.text())
                        .toList();
            case LAB, TXT ->
                rows.stream()
                        .map(row -> row.path().replace("wav", form.name().toLowerCase(Locale.ROOT)) + "=" + row.text())
                        .toList();
        };
    }

    Tree write(Path root, Form form) {
        return new Tree(root)
                .with(rows.stream().map(Row::path).toArray(String[]::new))
                .with(lists(form).toArray(String[]::new));
    }
}
