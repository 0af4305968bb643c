package org.earshot.recipes.scoring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.transcript.PronouncingDictionary;
import org.earshot.corpora.transcript.Transcript;
import org.earshot.corpora.transcript.Transcripts;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.alignment.Characters;
import org.earshot.eval.rate.ScoredUtterance;

/** A reference, against which hypotheses are matched by id and aligned. */
public final class Scoring {
    private static final int MOST_NAMED = 5;
    private static final Pattern SILENT_PHONE = Pattern.compile("(?i)sil|sp|\\+.+\\+");

    private final Path file;
    private final TextDecoder text;
    private final Aligner aligner;
    private final Map<String, Transcript> references;
    private final Map<String, String> speakers = new HashMap<>();
    private PronouncingDictionary dictionary = PronouncingDictionary.NONE;
    private boolean characters;

    public Scoring(Path reference, TextDecoder text, Aligner aligner) {
        this.file = reference;
        this.text = text;
        this.aligner = aligner;
        references = read(reference);
    }

    /** Counts phones: the reference's words become their first pronunciations. So do those of a hypothesis of words. */
    public void countPhones(PronouncingDictionary pronunciations) {
        dictionary = pronunciations;
    }

    public void countCharacters() {
        characters = true;
    }

    /** Takes speakers from lines of an id and a speaker, and not from the ids. */
    public void readSpeakers(Path list) {
        for (Line line : text.lines(list)) {
            if (line.words().size() != 2) {
                throw line.mistake("expected an id and a speaker");
            }
            speakers.put(line.words().get(0), line.words().get(1));
        }
        references.keySet().stream()
                .filter(id -> !speakers.containsKey(id))
                .findFirst()
                .ifPresent(id -> {
                    throw new InputException(list + ": it names no speaker for '" + id + "'");
                });
    }

    /** What is counted: word, phone or character. */
    public String unit() {
        return characters ? "character" : dictionary.pronunciations().isEmpty() ? "word" : "phone";
    }

    /**
     * Aligns a file with the reference, in the reference's order. A missing hypothesis counts as empty, with a warning.
     *
     * @throws InputException with the line of each damaged entry, and of each repeated or unknown id
     */
    public List<ScoredUtterance> score(Path hypotheses, Consumer<String> warnings) {
        Map<String, Transcript> heard = matched(hypotheses);
        List<String> missing = references.keySet().stream()
                .filter(id -> !heard.containsKey(id))
                .toList();
        if (!missing.isEmpty()) {
            warnings.accept(hypotheses + ": missing hypotheses count as deletions (" + missing.size() + "): "
                    + String.join(", ", missing.subList(0, Math.min(MOST_NAMED, missing.size())))
                    + (missing.size() > MOST_NAMED ? ", ..." : ""));
        }
        Function<Transcript, List<String>> said = tokens(references.values(), true);
        Function<Transcript, List<String>> answered = tokens(heard.values(), false);
        List<ScoredUtterance> scored = new ArrayList<>();
        references.forEach((id, reference) -> {
            Alignment alignment = aligner.align(
                    said.apply(reference),
                    Optional.ofNullable(heard.get(id)).map(answered).orElse(List.of()));
            String speaker = speakers.get(id);
            scored.add(
                    speaker == null ? new ScoredUtterance(id, alignment) : new ScoredUtterance(id, speaker, alignment));
        });
        return scored;
    }

    private Map<String, Transcript> matched(Path hypotheses) {
        Map<String, String> byFolded = new HashMap<>();
        references.keySet().forEach(id -> byFolded.put(aligner.fold(id), id));
        Map<String, Transcript> heard = new HashMap<>();
        List<String> problems = new ArrayList<>();
        read(hypotheses).forEach((id, transcript) -> {
            String known = references.containsKey(id) ? id : byFolded.get(aligner.fold(id));
            if (known == null || heard.put(known, transcript) != null) {
                problems.add(transcript.line().place() + ": the id '" + id + "' is "
                        + (known == null ? "not in " + file : "repeated"));
            }
        });
        requireNone(hypotheses, problems);
        return heard;
    }

    private Map<String, Transcript> read(Path transcripts) {
        List<String> problems = new ArrayList<>();
        Map<String, Transcript> byId = Transcripts.read(transcripts, text).byId(problems::add);
        requireNone(transcripts, problems);
        return byId;
    }

    private static void requireNone(Path source, List<String> problems) {
        if (!problems.isEmpty()) {
            throw new InputException(problems.get(0)
                    + (problems.size() > 1
                            ? " (and " + (problems.size() - 1) + " more problems in " + source + ")"
                            : ""));
        }
    }

    private Function<Transcript, List<String>> tokens(Collection<Transcript> all, boolean knownToBeWords) {
        if (dictionary.pronunciations().isEmpty()) {
            return characters ? transcript -> Characters.of(transcript.words()) : Transcript::words;
        }
        Set<String> used =
                all.stream().flatMap(transcript -> transcript.words().stream()).collect(Collectors.toSet());
        PronouncingDictionary spelt = aligner.caseSensitive() ? dictionary : dictionary.speltAs(used);
        Set<String> phones = spelt.pronunciations().values().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .map(aligner::fold)
                .collect(Collectors.toSet());
        boolean words = spelt.pronunciations().keySet().containsAll(used)
                && !used.stream().map(aligner::fold).allMatch(phones::contains);
        if (!knownToBeWords && !words) {
            return transcript -> transcript.words().stream()
                    .filter(phone -> phones.contains(aligner.fold(phone))
                            || !SILENT_PHONE.matcher(phone).matches())
                    .toList();
        }
        return transcript -> {
            try {
                return spelt.phonesOf(transcript.words());
            } catch (InputException e) {
                throw transcript.line().mistake(String.valueOf(e.getMessage()));
            }
        };
    }
}
