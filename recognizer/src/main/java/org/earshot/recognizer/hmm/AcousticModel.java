package org.earshot.recognizer.hmm;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

    /** The different HMMs among the units, in all the contexts that a lexicon's words can give them, and silence. */
    public int distinctUnitCount(Lexicon lexicon) {
        List<List<Integer>> words = lexicon.pronunciations().values().stream()
                .flatMap(List::stream)
                .map(word -> word.stream().map(this::indexOf).toList())
                .toList();
        Set<Integer> lasts = new HashSet<>(Set.of(SILENCE));
        Set<Integer> firsts = new HashSet<>(lasts);
        words.forEach(word -> {
            firsts.add(word.get(0));
            lasts.add(word.get(word.size() - 1));
        });
        Set<List<Integer>> seen = new HashSet<>();
        for (List<Integer> word : words) {
            for (int i = 0; i < word.size(); i++) {
                Unit unit = units.get(word.get(i));
                boolean plain = unit.states().stream().allMatch(ContextTree.Leaf.class::isInstance);
                for (int left : plain ? Set.of(SILENCE) : i == 0 ? lasts : Set.of(word.get(i - 1))) {
                    for (int right :
                            plain ? Set.of(SILENCE) : i == word.size() - 1 ? firsts : Set.of(word.get(i + 1))) {
                        seen.add(unit.densities(left, right));
                    }
                }
            }
        }
        return seen.size() + 1;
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
        double[] all = new double[firstTransitions[units.size()]];
        for (int unit = 0; unit < units.size(); unit++) {
            double[][] rows = units.get(unit).transitions();
            for (int from = 0; from < rows.length; from++) {
                System.arraycopy(rows[from], 0, all, transitionId(unit, from, 0), rows[from].length);
            }
        }
        return all;
    }
}
