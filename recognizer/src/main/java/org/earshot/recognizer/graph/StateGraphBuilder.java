package org.earshot.recognizer.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.corpora.text.InputException;

/** Collects nodes and arcs in any order, and lays them out as a {@link StateGraph}. */
final class StateGraphBuilder {
    static final int START = 0;
    static final int END = 1;

    private static final int EMPTY = -1;
    private static final StateGraph.Label NO_LABEL = new StateGraph.Label(EMPTY, EMPTY, "");

    private record Node(int density, StateGraph.Label label, List<Arc> arcs) {}

    private record Arc(int to, int transition, float logProbability, boolean entersUnit) {}

    private final List<Node> nodes = new ArrayList<>();
    private int arcCount;

    StateGraphBuilder() {
        addEmpty();
        addEmpty();
    }

    int size() {
        return nodes.size();
    }

    int addEmpty() {
        return addState(EMPTY, NO_LABEL);
    }

    int addState(int density, StateGraph.Label label) {
        requireRoom(nodes.size() + 1);
        nodes.add(new Node(density, label, new ArrayList<>(2)));
        return nodes.size() - 1;
    }

    void stayInside(int from, int to, int transition) {
        add(from, new Arc(to, transition, 0, false));
    }

    void enter(int from, int to, int transition, double logProbability) {
        add(from, new Arc(to, transition, (float) logProbability, !isEmpty(to)));
    }

    private void add(int from, Arc arc) {
        requireRoom(++arcCount);
        nodes.get(from).arcs().add(arc);
    }

    /** Nodes count too, since all are made before most arcs, and each will have one. */
    private static void requireRoom(int arcs) {
        if (arcs > StateGraph.MAX_ARCS) {
            throw new InputException("the grammar is too large: its graph passes " + StateGraph.MAX_ARCS + " arcs");
        }
    }

    private boolean isEmpty(int node) {
        return nodes.get(node).density() == EMPTY;
    }

    StateGraph build() {
        int[] states = IntStream.range(0, size()).filter(node -> !isEmpty(node)).toArray();
        int[] order = IntStream.concat(Arrays.stream(states), Arrays.stream(emptiesInOrder()))
                .toArray();
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        Arcs arcs = new Arcs(
                new int[order.length + 1],
                new int[arcCount],
                new int[arcCount],
                new float[arcCount],
                new boolean[arcCount]);
        int next = 0;
        for (int place = 0; place < order.length; place++) {
            for (Arc arc : nodes.get(order[place]).arcs()) {
                arcs.target()[next] = places[arc.to()];
                arcs.transition()[next] = arc.transition();
                arcs.grammar()[next] = arc.logProbability();
                arcs.entersUnit()[next++] = arc.entersUnit();
            }
            arcs.first()[place + 1] = next;
        }
        return new StateGraph(
                Arrays.stream(states).map(node -> nodes.get(node).density()).toArray(),
                Arrays.stream(states).mapToObj(node -> nodes.get(node).label()).toList(),
                arcs,
                places[START],
                places[END],
                arcs.statesToPass(places[END], states.length));
    }

    /** Topological order, so that one sweep carries scores through any chain of empty nodes. */
    private int[] emptiesInOrder() {
        int[] empties = IntStream.range(0, size()).filter(this::isEmpty).toArray();
        int[] waitingFor = new int[size()];
        for (int node : empties) {
            nodes.get(node).arcs().forEach(arc -> waitingFor[arc.to()]++);
        }
        int[] ready =
                Arrays.stream(empties).filter(node -> waitingFor[node] == 0).toArray();
        int[] order = Arrays.copyOf(ready, empties.length);
        int count = ready.length;
        for (int done = 0; done < count; done++) {
            for (Arc arc : nodes.get(order[done]).arcs()) {
                if (isEmpty(arc.to()) && --waitingFor[arc.to()] == 0) {
                    order[count++] = arc.to();
                }
            }
        }
        if (count < empties.length) {
            throw new InputException("the grammar has a loop in which nothing is said");
        }
        return order;
    }
}
