package org.earshot.recognizer.training;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.apiguardian.api.API;
import org.earshot.corpora.text.InputException;
import org.earshot.recognizer.hmm.ContextTree;

/**
 * How a unit's states come to depend on its neighbours. Each state gets a tree of questions about them, and the trees
 * grow together, always by the split that gains most likelihood.
 *
 * @param sides the neighbours that may be asked about; none for a model without context
 * @param maxStates growth stops when the model has this many densities, silence included
 * @param fewestFrames that each side of a split must have
 * @param wordBoundaries whether a tree first asks if the word ends on one of those sides
 */
@API(status = API.Status.STABLE)
public record Tying(Set<ContextTree.Side> sides, int maxStates, int fewestFrames, boolean wordBoundaries) {
    public static final Tying NONE = new Tying(Set.of(), 1, 1);

    public Tying {
        sides = Collections.unmodifiableSet(new TreeSet<>(sides));
        if (maxStates < 1 || fewestFrames < 1) {
            throw new InputException("the number of tied states, and the frames in each, must be at least 1");
        }
        if (wordBoundaries && sides.isEmpty()) {
            throw new InputException("states can depend on word boundaries only in a model with a context");
        }
    }

    /** Trees that ask only about neighbours. */
    public Tying(Set<ContextTree.Side> sides, int maxStates, int fewestFrames) {
        this(sides, maxStates, fewestFrames, false);
    }
}
