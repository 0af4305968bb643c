package org.earshot.recognizer.hmm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Units and the densities that their states share. The first unit is silence. Instances are immutable. */
public final class AcousticModel {
    /** The index of the silence unit, which is also the context at an utterance's edges and beside a pause. */
    public static final int SILENCE = 0;

    private final List<Unit> units;
    private final List<Mixture> densities;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final int[] firstTransitions;

    public AcousticModel(List<Unit> units, List<Mixture> densities) {
        this.units = List.copyOf(units);
        this.densities = List.copyOf(densities);
        if (units.isEmpty() || !units.get(SILENCE).name().equals(Unit.SILENCE)) {
            throw new IllegalArgumentException("the first unit must be " + Unit.SILENCE);
        }
        firstTransitions = new int[units.size() + 1];
        for (int index = 0; index < units.size(); index++) {
            Unit unit = units.get(index);
            indexByName.put(unit.name(), index);
            firstTransitions[index + 1] = firstTransitions[index] + (unit.length() + 1) * (unit.length() + 1);
            densitiesOf(unit).forEach(density -> Objects.checkIndex(density, densities.size()));
        }
        if (densities.stream()
                        .flatMap(mixture -> mixture.components().stream())
                        .map(g -> g.mean().length)
                        .distinct()
                        .count()
                != 1) {
            throw new IllegalArgumentException("all Gaussians must have one size");
        }
    }

    /** The densities that a unit uses in any context. */
    public static IntStream densitiesOf(Unit unit) {
        return unit.states().stream().flatMap(ContextTree::nodes).mapMultiToInt((node, indices) -> {
            if (node instanceof ContextTree.Leaf leaf) {
                indices.accept(leaf.index());
            }
        });
    }

    public List<Unit> units() {
        return units;
    }

    public List<Mixture> densities() {
        return densities;
    }

    /** The values in a feature vector. */
    public int dimension() {
        return densities.get(0).components().get(0).mean().length;
    }

    public int gaussianCount() {
        return densities.stream().mapToInt(Mixture::size).sum();
    }

    /** The different HMMs among all units in all contexts. The pause, which is only a part of silence, is left out. */
    public int distinctUnitCount() {
        int[] contexts = IntStream.range(0, questions().isEmpty() ? 1 : units.size())
                .map(this::contextOf)
                .toArray();
        return units.stream()
                .filter(unit -> !unit.name().equals(Unit.PAUSE))
                .mapToInt(unit -> (int) Arrays.stream(contexts)
                        .boxed()
                        .flatMap(left -> Arrays.stream(contexts).mapToObj(right -> unit.densities(left, right)))
                        .distinct()
                        .count())
                .sum();
    }

    public String describeSize() {
        return distinctUnitCount() + " units, " + densities.size() + " states, " + gaussianCount() + " Gaussians";
    }

    /** A unit's index, or -1 if there is none of that name. */
    public int indexOf(String unit) {
        return indexByName.getOrDefault(unit, -1);
    }

    /** What a unit counts as when it is a neighbour. */
    public int contextOf(int unit) {
        return units.get(unit).isSilent() ? SILENCE : unit;
    }

    /** Every question that some state asks. */
    public List<ContextTree.Question> questions() {
        return units.stream()
                .flatMap(unit -> unit.states().stream())
                .flatMap(ContextTree::nodes)
                .flatMap(node -> node instanceof ContextTree.Fork fork ? Stream.of(fork.question()) : Stream.empty())
                .distinct()
                .toList();
    }

    /** A transition's place in {@link #transitionProbabilities}. Graphs refer to it, so they outlive re-estimation. */
    public int transitionId(int unit, int from, int to) {
        return firstTransitions[unit] + from * (units.get(unit).length() + 1) + to;
    }

    /** Every unit's transitions, end to end. */
    public double[] transitionProbabilities() {
        return units.stream()
                .flatMap(unit -> Arrays.stream(unit.transitions()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
