package org.earshot.eval.row;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apiguardian.api.API;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.rate.ScoredUtterance;
import org.earshot.eval.statistics.Replicate;

/**
 * One system's recognition of one utterance in one environment. Text that is unknown, or that does not apply, is empty.
 * Make one with {@link #builder}.
 *
 * @param system the front-end, or whatever else is being compared
 * @param backEnd its recogniser, where a run has several
 * @param part of a recipe that has parts
 * @param training the set that the recogniser was trained on
 * @param conditions the columns of results that it counts in
 * @param id as in the transcripts, where it is unique within a condition
 * @param utterance the same in every environment
 * @param fold from 1, or 0 for a corpus's own split
 * @param repeat from 1
 * @param seconds the length of the audio
 * @param audio a digest of the audio before any enhancer, by which the rows of two runs can be paired
 * @param labels the corpus's own
 * @param unit what the alignment's tokens are, such as {@code word} or {@code phone}
 */
@API(status = API.Status.STABLE)
public record UtteranceResult(
        String system,
        String backEnd,
        String part,
        String training,
        List<String> conditions,
        String id,
        String utterance,
        String speaker,
        Map<String, String> labels,
        String environment,
        String noise,
        OptionalDouble snrDb,
        String room,
        int fold,
        int repeat,
        OptionalDouble seconds,
        String audio,
        String unit,
        Alignment alignment) {

    /** Before a name, it means the corpus's label even if a field has that name too. */
    public static final String LABEL = "corpus.";

    /** Starts a row of words from a single training, of which nothing more is known. */
    public static Builder builder(String system, String id, Alignment alignment) {
        return new Builder(system, id, alignment);
    }

    /** A transcript's row. Its fold and repeat are those that its id ends with. */
    public static UtteranceResult of(String system, String unit, ScoredUtterance scored) {
        Replicate replicate = Replicate.of(scored.id());
        return builder(system, scored.id(), scored.alignment())
                .speech(scored.id(), scored.speaker(), Map.of())
                .replicate(replicate.fold(), replicate.repeat())
                .unit(unit)
                .build();
    }

    public Builder toBuilder() {
        return builder(system, id, alignment)
                .recognizer(backEnd, training)
                .part(part)
                .conditions(conditions)
                .speech(utterance, speaker, labels)
                .environment(environment, room)
                .noise(noise, snrDb)
                .replicate(fold, repeat)
                .audio(audio, seconds)
                .unit(unit);
    }

    public ErrorCounts counts() {
        return ErrorCounts.of(alignment);
    }

    /** As a transcript has it, with the fold and the repeat at the end of its id. Unknown speakers count as one. */
    public ScoredUtterance scored() {
        String ending = new Replicate(fold, repeat).ending();
        return new ScoredUtterance(
                id.endsWith(ending) ? id : id + ending, speaker.isEmpty() ? "unknown" : speaker, alignment);
    }

    /** A field by its name in {@code utterances.jsonl}, or else a label, as text. It is empty if there is neither. */
    public String field(String name) {
        return switch (name) {
            case "system" -> system;
            case "back_end" -> backEnd;
            case "part" -> part;
            case "train" -> training;
            case "id" -> id;
            case "utterance" -> utterance;
            case "speaker" -> speaker;
            case "environment" -> environment;
            case "noise" -> noise;
            case "snr" -> plain(snrDb);
            case "room" -> room;
            case "fold" -> Integer.toString(fold);
            case "repeat" -> Integer.toString(repeat);
            case "seconds" -> plain(seconds);
            case "audio" -> audio;
            case "unit" -> unit;
            default -> labels.getOrDefault(name.startsWith(LABEL) ? name.substring(LABEL.length()) : name, "");
        };
    }

    private static String plain(OptionalDouble number) {
        return number.isPresent()
                ? BigDecimal.valueOf(number.getAsDouble()).stripTrailingZeros().toPlainString()
                : "";
    }

    /** Gathers a row's fields. */
    public static final class Builder {
        private final String system;
        private final String id;
        private Alignment alignment;
        private String backEnd = "";
        private String part = "";
        private String training = "";
        private List<String> conditions = List.of();
        private String utterance;
        private String speaker = "";
        private Map<String, String> labels = Map.of();
        private String environment = "";
        private String noise = "";
        private OptionalDouble snrDb = OptionalDouble.empty();
        private String room = "";
        private int fold;
        private int repeat = 1;
        private OptionalDouble seconds = OptionalDouble.empty();
        private String audio = "";
        private String unit = "word";

        private Builder(String system, String id, Alignment alignment) {
            this.system = system;
            this.id = id;
            this.alignment = alignment;
            utterance = id;
        }

        public Builder recognizer(String name, String trainingSet) {
            backEnd = name;
            training = trainingSet;
            return this;
        }

        public Builder part(String name) {
            part = name;
            return this;
        }

        public Builder conditions(List<String> names) {
            conditions = List.copyOf(names);
            return this;
        }

        public Builder speech(String utteranceId, String speakerName, Map<String, String> corpusLabels) {
            utterance = utteranceId;
            speaker = speakerName;
            labels = Map.copyOf(corpusLabels);
            return this;
        }

        public Builder environment(String name, String roomName) {
            environment = name;
            room = roomName;
            return this;
        }

        public Builder noise(String name, OptionalDouble levelDb) {
            noise = name;
            snrDb = levelDb;
            return this;
        }

        public Builder replicate(int foldNumber, int repeatNumber) {
            fold = foldNumber;
            repeat = repeatNumber;
            return this;
        }

        public Builder audio(String digest, OptionalDouble length) {
            audio = digest;
            seconds = length;
            return this;
        }

        public Builder unit(String name) {
            unit = name;
            return this;
        }

        public Builder alignment(Alignment other) {
            alignment = other;
            return this;
        }

        public UtteranceResult build() {
            return new UtteranceResult(
                    system,
                    backEnd,
                    part,
                    training,
                    conditions,
                    id,
                    utterance,
                    speaker,
                    labels,
                    environment,
                    noise,
                    snrDb,
                    room,
                    fold,
                    repeat,
                    seconds,
                    audio,
                    unit,
                    alignment);
        }
    }
}
