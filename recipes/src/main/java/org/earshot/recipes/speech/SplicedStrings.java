package org.earshot.recipes.speech;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.frontend.audio.Audio;

/**
 * The strings that one seed splices from some takes. Each is an utterance, with the speaker, columns and recording of
 * its first take. Its own sound is made when it is asked for.
 */
@API(status = API.Status.INTERNAL)
public final class SplicedStrings {
    record Splice(String id, List<Utterance> takes, Supplier<Audio> audio) {
        Utterance string() {
            Utterance first = takes.get(0);
            return new Utterance(
                    id,
                    first.speaker(),
                    takes.stream().flatMap(take -> take.words().stream()).toList(),
                    first.recording(),
                    first.part(),
                    first.columns());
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
