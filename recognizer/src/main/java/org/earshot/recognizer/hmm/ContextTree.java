package org.earshot.recognizer.hmm;

import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Chooses a state's density from the units on each side. Every context reaches a leaf, seen in training or not. */
@API(status = API.Status.STABLE)
public sealed interface ContextTree {
    /** The index of the density between these two units, within a word. */
    int density(int left, int right);

    /** The same, at any place in a word. */
    default int density(int left, int right, WordPosition position) {
        ContextTree node = this;
        while (node instanceof Fork fork) {
            node = fork.question().holds(left, right, position) ? fork.yes() : fork.no();
        }
        return node.density(left, right);
    }

    /** This node and all below it. */
    Stream<ContextTree> nodes();

    /** Which neighbour a question is about. */
    enum Side {
        LEFT,
        RIGHT
    }

    /** "Is the neighbour on this side one of these units?", or else "Does the word end on this side?" */
    record Question(Side side, Set<Integer> units) {
        /** No unit has this index. */
        private static final int WORD_BOUNDARY = -1;

        public static Question wordBoundary(Side side) {
            return new Question(side, Set.of(WORD_BOUNDARY));
        }

        public boolean isAboutWordBoundary() {
            return units.contains(WORD_BOUNDARY);
        }

        /** Within a word. */
        public boolean holds(int left, int right) {
            return units.contains(side == Side.LEFT ? left : right);
        }

        public boolean holds(int left, int right, WordPosition position) {
            return holds(left, right) || (position.hasBoundaryOn(side) && isAboutWordBoundary());
        }
    }

    /** The same density in every context. */
    record Leaf(int index) implements ContextTree {
        @Override
        public int density(int left, int right) {
            return index;
        }

        @Override
        public Stream<ContextTree> nodes() {
            return Stream.of(this);
        }
    }

    /** A choice between two trees. */
    record Fork(Question question, ContextTree yes, ContextTree no) implements ContextTree {
        @Override
        public int density(int left, int right) {
            return (question.holds(left, right) ? yes : no).density(left, right);
        }

        @Override
        public Stream<ContextTree> nodes() {
            return Stream.concat(Stream.of(this), Stream.concat(yes.nodes(), no.nodes()));
        }
    }
}
