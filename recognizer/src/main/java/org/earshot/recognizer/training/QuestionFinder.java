package org.earshot.recognizer.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.ContextTree;
import org.earshot.recognizer.hmm.Unit;

/**
 * Finds sets of units that sound alike, so that trees need no phonetics and any phone set works. Units are merged two
 * at a time, those that lose least likelihood first, and every cluster on the way is a question.
 */
final class QuestionFinder {
    private record Cluster(Set<Integer> units, Moments moments, double fit) {}

    private final AcousticModel model;
    private final ContextCounts counts;
    private final VarianceFloor floor;

    QuestionFinder(AcousticModel model, ContextCounts counts, VarianceFloor floor) {
        this.model = model;
        this.counts = counts;
        this.floor = floor;
    }

    /** A neighbour is judged by the state that touches the unit, and again by its middle. */
    List<ContextTree.Question> about(ContextTree.Side side) {
        ToIntFunction<Unit> touching = unit -> side == ContextTree.Side.LEFT ? unit.length() - 1 : 0;
        return Stream.concat(clusters(touching).stream(), clusters(unit -> unit.length() / 2).stream())
                .distinct()
                .map(units -> new ContextTree.Question(side, units))
                .toList();
    }

    private List<Set<Integer>> clusters(ToIntFunction<Unit> state) {
        List<Cluster> open = new ArrayList<>();
        for (int unit = 0; unit < model.units().size(); unit++) {
            Moments moments =
                    counts.total(counts.of(unit, state.applyAsInt(model.units().get(unit))).stream());
            if (model.contextOf(unit) == unit && moments.count() > 0) {
                // Equal weights, so that units are grouped by their sound and not by how rare they are.
                moments.scaleTo(1);
                open.add(new Cluster(Set.of(unit), moments, floor.fit(moments)));
            }
        }
        List<Set<Integer>> found =
                new ArrayList<>(open.stream().map(Cluster::units).toList());
        while (open.size() > 2) {
            found.add(mergeNearest(open).units());
        }
        return found;
    }

    private Cluster mergeNearest(List<Cluster> open) {
        double leastLoss = Double.POSITIVE_INFINITY;
        List<Cluster> nearest = List.of();
        for (int i = 0; i < open.size(); i++) {
            for (Cluster other : open.subList(0, i)) {
                double loss = open.get(i).fit() + other.fit() - floor.fit(sum(open.get(i), other));
                if (loss < leastLoss) {
                    leastLoss = loss;
                    nearest = List.of(open.get(i), other);
                }
            }
        }
        Moments moments = sum(nearest.get(0), nearest.get(1));
        Set<Integer> units =
                nearest.stream().flatMap(cluster -> cluster.units().stream()).collect(Collectors.toUnmodifiableSet());
        Cluster merged = new Cluster(units, moments, floor.fit(moments));
        open.removeAll(nearest);
        open.add(merged);
        return merged;
    }

    private Moments sum(Cluster first, Cluster second) {
        return counts.empty().add(first.moments()).add(second.moments());
    }
}
