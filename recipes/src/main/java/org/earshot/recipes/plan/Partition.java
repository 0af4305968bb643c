package org.earshot.recipes.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.eval.statistics.Replicate;
import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.recipe.Environment;

/** The clean speech of one replicate, in its parts. */
@API(status = API.Status.INTERNAL)
public final class Partition {
    private final Replicate replicate;
    private final long seed;
    private final String split;
    private final List<Utterance> utterances;
    private final Function<Utterance, Audio> sound;
    private final boolean spliced;
    private final String fingerprint;

    Partition(
            Replicate replicate,
            long seed,
            String split,
            List<Utterance> utterances,
            Function<Utterance, Audio> sound,
            boolean spliced,
            String fingerprint) {
        this.replicate = replicate;
        this.seed = seed;
        this.split = split;
        this.utterances = utterances;
        this.sound = sound;
        this.spliced = spliced;
        this.fingerprint = fingerprint;
    }

    public Replicate replicate() {
        return replicate;
    }

    /** What its strings, noise excerpts and rooms are drawn from. */
    public long seed() {
        return seed;
    }

    /** In words, how the parts were chosen. */
    public String split() {
        return split;
    }

    /** Text that changes whenever the speech, or the language that it teaches, might. */
    String fingerprint() {
        return fingerprint;
    }

    boolean isSpliced() {
        return spliced;
    }

    /** One of its utterances, read or spliced, at the experiment's sample rate. */
    Audio audio(Utterance utterance) {
        return sound.apply(utterance);
    }

    /** Each utterance of a part once, in turn in the environments that take it. */
    public List<Hearing> dealt(Part part, List<Environment> environments) {
        List<Hearing> hearings = new ArrayList<>();
        in(part).forEachOrdered(utterance -> {
            List<Environment> takers = environments.stream()
                    .filter(environment -> environment.selection().admits(utterance))
                    .toList();
            if (!takers.isEmpty()) {
                hearings.add(new Hearing(utterance, takers.get(hearings.size() % takers.size()), this));
            }
        });
        return hearings;
    }

    /** Each utterance of a part in each environment. */
    public List<Hearing> inEach(Part part, List<Environment> environments) {
        return environments.stream()
                .flatMap(one -> dealt(part, List.of(one)).stream())
                .toList();
    }

    Set<String> speakers(Part part) {
        return in(part).map(Utterance::speaker)
                .filter(speaker -> !speaker.isEmpty())
                .collect(Collectors.toSet());
    }

    private Stream<Utterance> in(Part part) {
        return utterances.stream().filter(utterance -> utterance.part() == part);
    }
}
