package org.earshot.recognizer.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.recognizer.hmm.AcousticModel;
import org.earshot.recognizer.hmm.ContextTree;
import org.earshot.recognizer.hmm.Mixture;
import org.earshot.recognizer.hmm.Unit;
import org.jspecify.annotations.Nullable;

/** Ties states by decision trees (Young, Odell and Woodland, 1994). Each leaf starts as one diagonal Gaussian. */
final class TreeGrower {
    private record Split(Node leaf, ContextTree.Question question, double gain) {}

    /** Word boundaries come before any gain. They change the likelihood little, but tell "A T" from "eighty". */
    private static final Comparator<Split> BY_WORTH = Comparator.comparing(
                    (Split split) -> split.question().isAboutWordBoundary())
            .thenComparingDouble(Split::gain);

    /** A leaf until it is given a question and two children. */
    private static final class Node {
        final List<ContextCounts.Seen> contexts;
        final List<Node> children = new ArrayList<>();
        ContextTree.@Nullable Question question;

        Node(List<ContextCounts.Seen> contexts) {
            this.contexts = contexts;
        }
    }

    private final AcousticModel model;
    private final Tying tying;
    private final VarianceFloor floor;
    private final ContextCounts counts;
    private final List<ContextTree.Question> questions;
    private final List<Mixture> densities = new ArrayList<>();
    private final List<Double> occupancies = new ArrayList<>();

    TreeGrower(ContextCounts counts, AcousticModel model, Tying tying, VarianceFloor floor) {
        this.model = model;
        this.tying = tying;
        this.floor = floor;
        this.counts = counts;
        QuestionFinder finder = new QuestionFinder(model, counts, floor);
        questions = tying.sides().stream()
                .flatMap(side -> Stream.concat(
                        finder.about(side).stream(),
                        Stream.of(ContextTree.Question.wordBoundary(side)).filter(asked -> tying.wordBoundaries())))
                .toList();
    }

    /** The model with new trees. Silence stays as it was. */
    AcousticModel grow() {
        int silenceStates = model.units().get(AcousticModel.SILENCE).length();
        densities.addAll(model.densities().subList(0, silenceStates));
        occupancies.addAll(Collections.nCopies(silenceStates, Double.POSITIVE_INFINITY));
        List<List<Node>> roots = IntStream.range(0, model.units().size())
                .mapToObj(unit -> IntStream.range(
                                0,
                                model.units().get(unit).isSilent()
                                        ? 0
                                        : model.units().get(unit).length())
                        .mapToObj(state -> new Node(counts.of(unit, state)))
                        .toList())
                .toList();
        splitBestFirst(roots.stream().flatMap(List::stream).toList(), tying.maxStates() - silenceStates);
        List<Unit> units = new ArrayList<>();
        for (int index = 0; index < roots.size(); index++) {
            Unit unit = model.units().get(index);
            List<Integer> old = unit.densities(AcousticModel.SILENCE, AcousticModel.SILENCE);
            List<ContextTree> trees = new ArrayList<>();
            roots.get(index)
                    .forEach(root -> trees.add(freeze(root, model.densities().get(old.get(trees.size())))));
            units.add(unit.isSilent() ? unit : new Unit(unit.name(), trees, unit.transitions()));
        }
        return new AcousticModel(units, densities);
    }

    /** The frames in a density of the grown model. */
    double occupancy(int density) {
        return occupancies.get(density);
    }

    private void splitBestFirst(List<Node> roots, int mostLeaves) {
        Queue<Split> splits = new PriorityQueue<>(BY_WORTH.reversed());
        splits.addAll(
                roots.parallelStream().flatMap(root -> bestSplit(root).stream()).toList());
        for (int leaves = roots.size(); leaves < mostLeaves && !splits.isEmpty(); leaves++) {
            Split split = splits.remove();
            split.leaf().question = split.question();
            for (boolean answer : List.of(true, false)) {
                Node child = new Node(
                        answering(split.leaf(), split.question(), answer).toList());
                split.leaf().children.add(child);
                bestSplit(child).ifPresent(splits::add);
            }
        }
    }

    private Optional<Split> bestSplit(Node leaf) {
        double unsplit = floor.fit(counts.total(leaf.contexts.stream()));
        List<Split> possible = new ArrayList<>();
        for (ContextTree.Question question : leaf.contexts.size() > 1 ? questions : List.<ContextTree.Question>of()) {
            Moments yes = counts.total(answering(leaf, question, true));
            Moments no = counts.total(answering(leaf, question, false));
            if (Math.min(yes.count(), no.count()) >= tying.fewestFrames()) {
                possible.add(new Split(leaf, question, floor.fit(yes) + floor.fit(no) - unsplit));
            }
        }
        // Of questions that divide the seen contexts alike, the broader says more about unseen ones.
        return possible.stream()
                .max(BY_WORTH.thenComparingInt(split -> split.question().units().size()));
    }

    private static Stream<ContextCounts.Seen> answering(Node leaf, ContextTree.Question question, boolean answer) {
        return leaf.contexts.stream()
                .filter(seen -> question.holds(seen.left(), seen.right(), seen.position()) == answer);
    }

    private ContextTree freeze(Node node, Mixture ifUnseen) {
        if (node.question != null) {
            return new ContextTree.Fork(
                    node.question, freeze(node.children.get(0), ifUnseen), freeze(node.children.get(1), ifUnseen));
        }
        Moments moments = counts.total(node.contexts.stream());
        densities.add(moments.count() == 0 ? ifUnseen : Mixture.of(floor.diagonal(moments)));
        occupancies.add(moments.count());
        return new ContextTree.Leaf(densities.size() - 1);
    }
}
