package org.earshot.corpora.transcript;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.earshot.corpora.text.Headings;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;

/** A file of transcripts that has been read once, and can be taken in any format. */
final class TranscriptFile {
    /**
     * The file in one format.
     *
     * @param hasIds if not, its transcripts are numbered from 1
     */
    record Reading(Transcripts transcripts, boolean hasIds, String description) {}

    private final TranscriptSource source;
    private final Side side;
    private final TextDecoder text;
    private final List<Line> nonBlank;
    private final List<Line> lines;

    TranscriptFile(TranscriptSource source, Side side, TextDecoder text) {
        this.source = source;
        this.side = side;
        this.text = text;
        nonBlank = text.lines(source.file());
        lines = nonBlank.stream().filter(line -> !line.text().startsWith(";;")).toList();
    }

    Path file() {
        return source.file();
    }

    /** Without blank lines and comments. */
    List<Line> lines() {
        return lines;
    }

    /** What the user says it is, or what its lines show; empty if they may be words alone. */
    Optional<TranscriptFormat> format() {
        return source.format()
                .or(() -> source.columns().isEmpty()
                        ? new FormatEvidence(file(), lines).format()
                        : Optional.of(
                                Headings.isJson(lines.stream()
                                                .map(Line::text)
                                                .limit(1)
                                                .toList())
                                        ? TranscriptFormat.JSONL
                                        : TranscriptFormat.CSV));
    }

    InputException doubt() {
        return lines.get(0)
                .mistake("it is not clear whether '" + lines.get(0).words().get(0) + "' is an id or a word; give "
                        + side.option() + "-format kaldi for an id and its words, or " + side.option()
                        + "-format lines for words alone");
    }

    Reading as(TranscriptFormat format) {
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
                    case MLF ->
                        MasterLabels.read(
                                lines.stream()
                                        .dropWhile(line -> line.text().startsWith("#!MLF!#"))
                                        .toList(),
                                problems);
                    case CTM -> TimedWords.transcripts(TimedWords.read(lines, problems), TimedWords.Reference.NONE);
                    case STM -> new Segments(lines, problems).transcripts();
                    case LINES -> numberedLines();
                    case CSV, TSV, JSONL -> List.of();
                };
        if (EnumSet.of(TranscriptFormat.CSV, TranscriptFormat.TSV, TranscriptFormat.JSONL)
                .contains(format)) {
            TranscriptTable table = new TranscriptTable(source, format == TranscriptFormat.JSONL, side, text);
            return new Reading(
                    Transcripts.of(format, table.transcripts(problems), problems),
                    table.hasIds(),
                    (format == TranscriptFormat.JSONL ? "jsonl" : "a table") + table.describe());
        }
        return new Reading(Transcripts.of(format, all, problems), format != TranscriptFormat.LINES, format.label());
    }

    /**
     * A blank line is an utterance in which nothing was said. Those at the end may be mere padding, and are left out.
     */
    private List<Transcript> numberedLines() {
        List<Transcript> all = new ArrayList<>();
        for (Line line : nonBlank) {
            while (all.size() < line.number()) {
                Line next = all.size() + 1 == line.number() ? line : new Line(file(), all.size() + 1, "");
                all.add(new Transcript(Integer.toString(next.number()), next.words(), next));
            }
        }
        return all;
    }

    /** How many lines it has, with the blank ones at its end. */
    long lineCount() {
        return text.read(file()).lines().count();
    }

    private static Optional<Transcript> trn(Line line, List<String> problems) {
        String text = String.join(" ", line.words());
        Matcher end = FormatEvidence.TRN_END.matcher(text);
        if (!end.find()) {
            problems.add(line.place() + ": it does not end with an id in brackets, as the lines of a trn file do");
            return Optional.empty();
        }
        return Optional.of(new Transcript(end.group(1), Line.words(text.substring(0, end.start())), line));
    }
}
