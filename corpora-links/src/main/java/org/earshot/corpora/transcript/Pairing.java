package org.earshot.corpora.transcript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;

/**
 * A reference and a hypothesis, utterance by utterance: matched by id, by time, or, where there are no ids, by order.
 *
 * @param said in the reference's order
 * @param heard under the ids of what was said; some may be missing
 * @param descriptions how each file was read, in a line with its first utterance
 */
@API(status = API.Status.INTERNAL)
public record Pairing(Transcripts said, Transcripts heard, List<String> descriptions) {
    /**
     * Reads both files. One may settle what the other is.
     *
     * @param fold makes ids equal that should match
     * @throws InputException if a format is in doubt, and for each damaged entry and each repeated or unknown id
     */
    public static Pairing of(
            TranscriptSource reference, TranscriptSource hypothesis, TextDecoder text, UnaryOperator<String> fold) {
        TranscriptFile saidFile = new TranscriptFile(reference, Side.REFERENCE, text);
        TranscriptFile heardFile = new TranscriptFile(hypothesis, Side.HYPOTHESIS, text);
        Optional<TranscriptFile.Reading> evidentlySaid = saidFile.format().map(saidFile::as);
        Optional<TranscriptFile.Reading> evidentlyHeard = heardFile.format().map(heardFile::as);
        TranscriptFile.Reading said = evidentlySaid.orElseGet(() -> settled(saidFile, heardFile, evidentlyHeard));
        TranscriptFile.Reading heard = evidentlyHeard.orElseGet(() -> settled(heardFile, saidFile, Optional.of(said)));
        requireSound(saidFile, said.transcripts());
        requireSound(heardFile, heard.transcripts());
        if (said.transcripts().all().isEmpty() && !heard.transcripts().all().isEmpty()) {
            throw new InputException(saidFile.file() + ": it holds no utterances");
        }
        List<String> descriptions = List.of(describe(saidFile, said), describe(heardFile, heard));
        if (!said.hasIds() || !heard.hasIds()) {
            int count = Math.max(
                    said.transcripts().all().size(), heard.transcripts().all().size());
            return byOrder(
                    padded(saidFile, said, count), padded(heardFile, heard, count), saidFile, heardFile, descriptions);
        }
        Transcripts references = said.transcripts();
        Transcripts hypotheses = heard.transcripts();
        if (references.format() == TranscriptFormat.STM && hypotheses.format() != TranscriptFormat.STM) {
            List<String> problems = new ArrayList<>();
            Segments segments = new Segments(saidFile.lines(), problems);
            if (hypotheses.format() == TranscriptFormat.CTM) {
                hypotheses = Transcripts.of(
                        TranscriptFormat.CTM,
                        segments.cut(TimedWords.read(heardFile.lines(), problems), problems),
                        problems);
            } else {
                references =
                        Transcripts.of(TranscriptFormat.STM, segments.wholeTracks(TimedWords.Reference.NONE), problems);
            }
        }
        if (references.format() != TranscriptFormat.STM) {
            hypotheses = byTrack(hypotheses, heardFile, references);
        }
        return new Pairing(references, byId(references, hypotheses, saidFile, heardFile, fold), descriptions);
    }

    /** A hypothesis with times as one transcript for each track, under the id that the reference has for it. */
    private static Transcripts byTrack(Transcripts heard, TranscriptFile file, Transcripts said) {
        List<String> reported = new ArrayList<>();
        return switch (heard.format()) {
            case STM ->
                Transcripts.of(
                        heard.format(),
                        new Segments(file.lines(), reported).wholeTracks(TimedWords.Reference.of(said)),
                        List.of());
            case CTM ->
                Transcripts.of(
                        heard.format(),
                        TimedWords.transcripts(TimedWords.read(file.lines(), reported), TimedWords.Reference.of(said)),
                        List.of());
            default -> heard;
        };
    }

    /**
     * Lines that show no format start with ids if the other file has those ids. If neither file shows any, first words
     * that recur, or that differ between the files, cannot be ids.
     */
    private static TranscriptFile.Reading settled(
            TranscriptFile file, TranscriptFile other, Optional<TranscriptFile.Reading> known) {
        TranscriptFile.Reading keyed = file.as(TranscriptFormat.KALDI);
        List<String> ours = ids(keyed);
        List<String> theirs = ids(known.orElseGet(() -> other.as(TranscriptFormat.KALDI)));
        if (known.isPresent() && !known.get().hasIds()) {
            return file.as(TranscriptFormat.LINES);
        }
        boolean unique =
                Set.copyOf(ours).size() == ours.size() && Set.copyOf(theirs).size() == theirs.size();
        boolean shared =
                Set.copyOf(ours).containsAll(theirs) || Set.copyOf(theirs).containsAll(ours);
        if (known.isPresent()
                ? shared
                : unique && !ours.equals(theirs) && Set.copyOf(ours).equals(Set.copyOf(theirs)) && ours.size() > 2) {
            return keyed;
        }
        if (known.isEmpty() && !(unique && shared) && file.lineCount() == other.lineCount()) {
            return file.as(TranscriptFormat.LINES);
        }
        throw file.doubt();
    }

    private static List<String> ids(TranscriptFile.Reading reading) {
        return reading.transcripts().all().stream()
                .map(one -> one.id().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static void requireSound(TranscriptFile file, Transcripts transcripts) {
        List<String> problems = new ArrayList<>();
        transcripts.byId(problems::add);
        if (!problems.isEmpty()) {
            throw InputException.of(file.file().toString(), problems);
        }
    }

    private static String describe(TranscriptFile file, TranscriptFile.Reading reading) {
        List<Transcript> all = reading.transcripts().all();
        return file.file() + ": read as " + reading.description() + (reading.hasIds() ? "" : ", and matched by order")
                + all.stream()
                        .findFirst()
                        .map(first -> "; " + (reading.hasIds() ? first.id() : "the first") + " is \""
                                + first.words().stream().limit(8).collect(Collectors.joining(" "))
                                + (first.words().size() > 8 ? " ...\"" : "\""))
                        .orElse("; it is empty");
    }

    /** Blank lines at the end of a file count if the other file has utterances there. */
    private static Transcripts padded(TranscriptFile file, TranscriptFile.Reading reading, int count) {
        List<Transcript> all = new ArrayList<>(reading.transcripts().all());
        if (reading.transcripts().format() == TranscriptFormat.LINES
                && all.size() < count
                && file.lineCount() >= count) {
            while (all.size() < count) {
                all.add(new Transcript(
                        Integer.toString(all.size() + 1), List.of(), new Line(file.file(), all.size() + 1, "")));
            }
        }
        return new Transcripts(reading.transcripts().format(), all, List.of());
    }

    private static Pairing byOrder(
            Transcripts said,
            Transcripts heard,
            TranscriptFile saidFile,
            TranscriptFile heardFile,
            List<String> descriptions) {
        if (said.all().size() != heard.all().size()) {
            throw new InputException(heardFile.file() + " has " + heard.all().size() + " utterances and "
                    + saidFile.file() + " has " + said.all().size()
                    + "; without ids they are matched by order, so the numbers must be equal");
        }
        List<Transcript> named = IntStream.range(0, said.all().size())
                .mapToObj(i -> new Transcript(
                        said.all().get(i).id(),
                        heard.all().get(i).words(),
                        heard.all().get(i).line()))
                .toList();
        return new Pairing(said, new Transcripts(heard.format(), named, List.of()), descriptions);
    }

    private static Transcripts byId(
            Transcripts said,
            Transcripts heard,
            TranscriptFile saidFile,
            TranscriptFile heardFile,
            UnaryOperator<String> fold) {
        Map<String, String> known = new HashMap<>();
        said.all().forEach(one -> known.put(fold.apply(one.id()), one.id()));
        Set<String> exact = said.all().stream().map(Transcript::id).collect(Collectors.toSet());
        List<String> problems = new ArrayList<>(heard.problems());
        List<Transcript> named = new ArrayList<>();
        for (Transcript one : heard.all()) {
            String id = exact.contains(one.id()) ? one.id() : known.get(fold.apply(one.id()));
            if (id == null) {
                problems.add(one.line().place() + ": the id '" + one.id() + "' is not in " + saidFile.file());
            } else {
                named.add(new Transcript(id, one.words(), one.line()));
            }
        }
        if (named.isEmpty() && heard.problems().isEmpty() && !problems.isEmpty()) {
            throw new InputException(problems.get(0) + ", nor is any other. The files were read as "
                    + said.format().label() + " and " + heard.format().label()
                    + "; --ref-format and --hyp-format say otherwise");
        }
        Transcripts matched = new Transcripts(heard.format(), named, problems);
        requireSound(heardFile, matched);
        return matched;
    }
}
