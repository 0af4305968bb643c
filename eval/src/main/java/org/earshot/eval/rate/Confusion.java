package org.earshot.eval.rate;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.alignment.Edit;

/** One kind of error, and how often it was made. */
@API(status = API.Status.INTERNAL)
public record Confusion(Alignment.Pair pair, int count) {
    /** The most frequent errors, first; ties go in order of their tokens. */
    public static List<Confusion> mostFrequent(
            Collection<ScoredUtterance> utterances, UnaryOperator<String> fold, int limit) {
        Map<Alignment.Pair, Integer> counts = new HashMap<>();
        utterances.stream()
                .flatMap(utterance -> utterance.alignment().pairs().stream())
                .filter(pair -> pair.edit() != Edit.MATCH)
                .forEach(pair -> counts.merge(
                        new Alignment.Pair(pair.edit(), fold.apply(pair.reference()), fold.apply(pair.hypothesis())),
                        1,
                        Integer::sum));
        return counts.entrySet().stream()
                .map(entry -> new Confusion(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(Confusion::count)
                        .reversed()
                        .thenComparing(confusion -> confusion.pair().reference())
                        .thenComparing(confusion -> confusion.pair().hypothesis()))
                .limit(limit)
                .toList();
    }
}
