package org.earshot.recognizer.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.Unit;
import org.earshot.recognizer.hmm.WordPosition;

/**
 * Copies each node of a unit graph for the contexts that it can meet, across word boundaries too. Every arc lies
 * between two units, the last one passed and the next to come. That pair is a junction, and copies are joined only
 * where they agree on it.
 */
final class ContextExpansion {
    private record Junction(int left, int right) {}

    /** One copy serves all left contexts that give the same densities before the same right contexts. */
    private record Variant(List<Integer> densities, BitSet rights) {}

    private record Exit(Junction junction, int node, int transition) {}

    private final UnitGraph graph;
    private final AcousticModel model;
    private final int[] leftClasses;
    private final int[] rightClasses;
    private final StateGraphBuilder states = new StateGraphBuilder();
    private final List<Map<Junction, List<Integer>>> entries = new ArrayList<>();
    private final List<List<Exit>> exits = new ArrayList<>();

    ContextExpansion(UnitGraph graph, AcousticModel model, int[] leftClasses, int[] rightClasses) {
        this.graph = graph;
        this.model = model;
        this.leftClasses = leftClasses;
        this.rightClasses = rightClasses;
    }

    StateGraph expand() {
        BitSet[] lefts = neighbours(graph.start, leftClasses, UnitGraph.Arc::from, UnitGraph.Arc::to);
        BitSet[] rights = neighbours(graph.end, rightClasses, UnitGraph.Arc::to, UnitGraph.Arc::from);
        for (int node = 0; node < graph.nodes.size(); node++) {
            entries.add(new LinkedHashMap<>());
            exits.add(new ArrayList<>());
        }
        for (int node : graph.inSpokenOrder()) {
            if (node == graph.start || node == graph.end) {
                addTerminal(node, lefts[node], rights[node]);
            } else if (graph.nodes.get(node).unit() == UnitGraph.NONE) {
                copyEmpty(node, lefts[node], rights[node]);
            } else {
                copyUnit(node, lefts[node], rights[node]);
            }
        }
        for (UnitGraph.Arc arc : graph.arcs) {
            for (Exit exit : exits.get(arc.from())) {
                int transition = exit.transition() == UnitGraph.NONE ? arc.transition() : exit.transition();
                for (int to : entries.get(arc.to()).getOrDefault(exit.junction(), List.of())) {
                    states.enter(exit.node(), to, transition, arc.logProbability());
                }
            }
        }
        return states.build();
    }

    /** The classes of the units that can stand next to each node on one side, looking through empty nodes. */
    private BitSet[] neighbours(
            int edge, int[] classes, ToIntFunction<UnitGraph.Arc> near, ToIntFunction<UnitGraph.Arc> far) {
        BitSet[] found = new BitSet[graph.nodes.size()];
        Arrays.setAll(found, node -> new BitSet());
        found[edge].set(AcousticModel.SILENCE);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (UnitGraph.Arc arc : graph.arcs) {
                int unit = graph.nodes.get(near.applyAsInt(arc)).unit();
                BitSet target = found[far.applyAsInt(arc)];
                int before = target.cardinality();
                if (unit == UnitGraph.NONE) {
                    target.or(found[near.applyAsInt(arc)]);
                } else {
                    target.set(classes[unit]);
                }
                changed |= target.cardinality() > before;
            }
        }
        return found;
    }

    private void addTerminal(int node, BitSet lefts, BitSet rights) {
        int terminal = node == graph.start ? StateGraphBuilder.START : StateGraphBuilder.END;
        forEachJunction(lefts, rights, junction -> addPorts(node, junction, terminal));
    }

    private void copyEmpty(int node, BitSet lefts, BitSet rights) {
        forEachJunction(lefts, rights, junction -> addPorts(node, junction, states.addEmpty()));
    }

    private void addPorts(int node, Junction junction, int empty) {
        addEntry(node, junction, empty);
        exits.get(node).add(new Exit(junction, empty, UnitGraph.NONE));
    }

    private void copyUnit(int node, BitSet lefts, BitSet rights) {
        int index = graph.nodes.get(node).unit();
        Unit unit = model.units().get(index);
        Map<Variant, Integer> firstStates = new HashMap<>();
        for (int left = lefts.nextSetBit(0); left >= 0; left = lefts.nextSetBit(left + 1)) {
            Map<List<Integer>, BitSet> byDensities = new LinkedHashMap<>();
            for (int right = rights.nextSetBit(0); right >= 0; right = rights.nextSetBit(right + 1)) {
                for (WordPosition position : graph.nodes.get(node).positions()) {
                    byDensities
                            .computeIfAbsent(unit.densities(left, right, position), unseen -> new BitSet())
                            .set(right);
                }
            }
            Junction before = new Junction(left, rightClasses[index]);
            byDensities.forEach((densities, served) -> addEntry(
                    node,
                    before,
                    firstStates.computeIfAbsent(new Variant(densities, served), variant -> addStates(node, variant))));
        }
    }

    private int addStates(int node, Variant variant) {
        int index = graph.nodes.get(node).unit();
        double[][] transitions = model.units().get(index).transitions();
        int length = variant.densities().size();
        int first = states.size();
        for (int state = 0; state < length; state++) {
            String word = state == 0 ? graph.nodes.get(node).word() : "";
            states.addState(variant.densities().get(state), new StateGraph.Label(index, state, word));
        }
        for (int from = 0; from < length; from++) {
            for (int to = 0; to < length; to++) {
                if (transitions[from][to] > 0) {
                    states.stayInside(first + from, first + to, model.transitionId(index, from, to));
                }
            }
            if (transitions[from][length] > 0) {
                for (int right : variant.rights().stream().toArray()) {
                    Junction after = new Junction(leftClasses[index], right);
                    exits.get(node).add(new Exit(after, first + from, model.transitionId(index, from, length)));
                }
            }
        }
        return first;
    }

    private void addEntry(int node, Junction junction, int state) {
        entries.get(node).computeIfAbsent(junction, unseen -> new ArrayList<>()).add(state);
    }

    private static void forEachJunction(BitSet lefts, BitSet rights, Consumer<Junction> action) {
        lefts.stream().forEach(left -> rights.stream().forEach(right -> action.accept(new Junction(left, right))));
    }
}
