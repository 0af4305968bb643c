package org.earshot.recipes.speech;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.frontend.audio.Audio;

/**
 * The strings that one seed splices from some takes. Each is an utterance, with the speaker and recording of its first
 * take, and with each label on which all of its takes agree. Its own sound is made when it is asked for.
 */
@API(status = API.Status.INTERNAL)
public final class SplicedStrings {
    /** A string's value of a label on which its words differ. */
    public static final String MIXED = "mixed";

    record Splice(String id, List<Utterance> takes, Supplier<Audio> audio) {
        Utterance string() {
            Utterance first = takes.get(0);
            return new Utterance(
                    id,
                    first.speaker(),
                    takes.stream().flatMap(take -> take.words().stream()).toList(),
                    first.recording(),
                    first.part(),
                    labels());
        }

        private Map<String, String> labels() {
            Map<String, String> labels = new TreeMap<>();
            takes.forEach(take -> take.columns()
                    .forEach((label, value) -> labels.put(
                            label,
                            takes.stream()
                                            .allMatch(other ->
                                                    value.equals(other.columns().get(label)))
                                    ? value
                                    : MIXED)));
            return labels;
        }
    }

    private final Map<String, Splice> byId = new LinkedHashMap<>();

    SplicedStrings(List<Splice> splices) {
        splices.forEach(splice -> byId.put(splice.id(), splice));
    }

    public List<Utterance> utterances() {
        return splices().map(Splice::string).toList();
    }

    public Audio audio(Utterance string) {
        return Objects.requireNonNull(byId.get(string.id())).audio().get();
    }

    Stream<Splice> splices() {
        return byId.values().stream();
    }
}
