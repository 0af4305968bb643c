package org.earshot.corpora.transcript;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;

/**
 * A file of transcripts, in order. Sentence marks, silences, {@code ++FILLERS++} and variant marks such as {@code (2)}
 * are left out of the words.
 *
 * @param problems the lines that could not be read, each with its place and cause
 */
public record Transcripts(TranscriptFormat format, List<Transcript> all, List<String> problems) {
    private static final Pattern NOT_A_WORD = Pattern.compile("(?i)</?s>|<sil>|<eps>|\\+\\+.*\\+\\+");
    private static final Pattern VARIANT_MARK = Pattern.compile("(?<=.)\\(\\d+\\)$");

    public static Transcripts read(Path file, TextDecoder text) {
        List<Line> lines = text.lines(file).stream()
                .filter(line -> !line.text().startsWith(";;"))
                .toList();
        TranscriptFormat format = TranscriptFormat.of(lines);
        List<String> problems = new ArrayList<>();
        List<Transcript> all =
                switch (format) {
                    case TRN ->
                        lines.stream()
                                .flatMap(line -> trn(line, problems).stream())
                                .toList();
                    case KALDI ->
                        lines.stream()
                                .map(line ->
                                        new Transcript(line.words().get(0), Line.words(line.afterFirstWord()), line))
                                .toList();
                    case MLF -> MasterLabels.read(lines.subList(1, lines.size()), problems);
                    case CTM -> ctm(lines, problems);
                };
        return new Transcripts(
                format,
                all.stream()
                        .map(one -> new Transcript(one.id(), spoken(one.words()), one.line()))
                        .toList(),
                problems);
    }

    /** The tokens that are words, without their variant marks. */
    public static List<String> spoken(List<String> tokens) {
        return tokens.stream()
                .filter(token -> !NOT_A_WORD.matcher(token).matches())
                .map(Transcripts::withoutVariantMark)
                .toList();
    }

    static String withoutVariantMark(String token) {
        return token.endsWith(")") ? VARIANT_MARK.matcher(token).replaceFirst("") : token;
    }

    /** By id, in order. Every problem, and each repeated id, is told to the listener. */
    public Map<String, Transcript> byId(Consumer<String> problem) {
        problems.forEach(problem);
        Map<String, Transcript> byId = new LinkedHashMap<>();
        for (Transcript transcript : all) {
            Transcript first = byId.putIfAbsent(transcript.id(), transcript);
            if (first != null) {
                problem.accept(transcript.line().place() + ": the id '" + transcript.id() + "' is repeated from line "
                        + first.line().number());
            }
        }
        return byId;
    }

    private static Optional<Transcript> trn(Line line, List<String> problems) {
        String text = String.join(" ", line.words());
        Matcher end = TranscriptFormat.TRN_END.matcher(text);
        if (!end.find()) {
            problems.add(line.place() + ": it does not end with an id in brackets, as the other lines do");
            return Optional.empty();
        }
        List<String> words = Line.words(text.substring(0, end.start()));
        if (words.contains("{") && words.contains("/")) {
            problems.add(line.place() + ": sclite's alternatives, as in { a / b }, are not supported; keep one");
        }
        return Optional.of(new Transcript(end.group(1), words, line));
    }

    private static List<Transcript> ctm(List<Line> lines, List<String> problems) {
        Map<String, Map<String, List<Line>>> files = new LinkedHashMap<>();
        for (Line line : lines) {
            List<String> fields = line.words();
            if (TranscriptFormat.isTimed(fields)) {
                files.computeIfAbsent(fields.get(0), id -> new LinkedHashMap<>())
                        .computeIfAbsent(fields.get(1), channel -> new ArrayList<>())
                        .add(line);
            } else {
                problems.add(line.place() + ": expected ID CHANNEL START DURATION WORD, as on the other lines");
            }
        }
        List<Transcript> all = new ArrayList<>();
        files.forEach((id, channels) -> channels.forEach((channel, timed) -> all.add(new Transcript(
                channels.size() == 1 ? id : id + "-" + channel,
                timed.stream()
                        .map(Line::words)
                        .sorted(Comparator.comparingDouble(
                                fields -> Double.parseDouble(fields.get(2).replace(',', '.'))))
                        .map(fields -> fields.get(4))
                        .toList(),
                timed.get(0)))));
        return all;
    }
}
