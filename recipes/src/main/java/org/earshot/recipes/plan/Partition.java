package org.earshot.recipes.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.earshot.corpora.corpus.Part;
import org.earshot.eval.statistics.Replicate;
import org.earshot.recipes.recipe.Environment;
import org.earshot.recipes.speech.Clip;

/**
 * The clean speech of one replicate, in its parts.
 *
 * @param seed what its strings, noise excerpts and rooms are drawn from
 * @param split in words, how the parts were chosen
 * @param fingerprint text that changes whenever the clips, or the language that they teach, might
 */
public record Partition(Replicate replicate, long seed, String split, Map<Part, List<Clip>> clips, String fingerprint) {
    /** Each clip once, in turn in the environments that take it. */
    public List<Hearing> dealt(Part part, List<Environment> environments) {
        List<Hearing> hearings = new ArrayList<>();
        for (Clip clip : clips.getOrDefault(part, List.of())) {
            List<Environment> takers = environments.stream()
                    .filter(environment -> environment.selection().admits(clip.source()))
                    .toList();
            if (!takers.isEmpty()) {
                hearings.add(new Hearing(clip, takers.get(hearings.size() % takers.size()), part, replicate, seed));
            }
        }
        return hearings;
    }

    /** Each clip of a part in each environment. */
    public List<Hearing> inEach(Part part, List<Environment> environments) {
        return environments.stream()
                .flatMap(one -> dealt(part, List.of(one)).stream())
                .toList();
    }

    Set<String> speakers(Part part) {
        return clips.getOrDefault(part, List.of()).stream()
                .map(clip -> clip.source().speaker())
                .filter(speaker -> !speaker.isEmpty())
                .collect(Collectors.toSet());
    }
}
