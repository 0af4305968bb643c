package org.earshot.frontend.stage;

import edu.cmu.sphinx.frontend.BaseDataProcessor;
import edu.cmu.sphinx.frontend.Data;
import edu.cmu.sphinx.frontend.DataProcessor;
import edu.cmu.sphinx.frontend.DoubleData;
import edu.cmu.sphinx.frontend.FrontEnd;
import edu.cmu.sphinx.util.props.PropertySheet;
import edu.cmu.sphinx.util.props.S4ComponentList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the same frames to several processors and joins their outputs end to end, in the order listed. A branch is any
 * processor; a nested {@link FrontEnd} makes a longer one. Branches may differ in delay, but not in frame count.
 */
public final class Branches extends BaseDataProcessor {
    /** The processors that each see every frame. */
    @S4ComponentList(type = DataProcessor.class)
    public static final String BRANCHES = "branches";

    private final List<DataProcessor> branches = new ArrayList<>();
    private final List<Tap> taps = new ArrayList<>();

    public Branches() {
        initLogger();
    }

    public Branches(List<? extends DataProcessor> branches) {
        this();
        connect(branches);
    }

    @Override
    public void newProperties(PropertySheet sheet) {
        super.newProperties(sheet);
        connect(sheet.getComponentList(BRANCHES, DataProcessor.class));
    }

    private void connect(List<? extends DataProcessor> processors) {
        if (processors.isEmpty()) {
            throw new FrontEndException("component '" + getName() + "': it needs at least one branch");
        }
        branches.clear();
        taps.clear();
        for (DataProcessor branch : processors) {
            Tap tap = new Tap(!leavesInputAlone(branch));
            branch.setPredecessor(tap);
            branches.add(branch);
            taps.add(tap);
        }
    }

    private static boolean leavesInputAlone(DataProcessor processor) {
        if (processor instanceof FrontEnd chain) {
            return chain.getElements().stream().allMatch(Branches::leavesInputAlone);
        }
        return processor.getClass().getName().startsWith("org.earshot.frontend.");
    }

    @Override
    public void initialize() {
        taps.forEach(tap -> tap.unread.clear());
        branches.forEach(DataProcessor::initialize);
    }

    /** Signals are taken from the first branch; the other branches' copies only keep them in step. */
    @Override
    public @Nullable Data getData() {
        Data lead = branches.get(0).getData();
        DoubleData frame = lead == null ? null : Signals.asFrame(lead);
        if (lead == null || (frame == null && !Signals.isBoundary(lead))) {
            return lead;
        }
        double[] joined = frame == null ? new double[0] : frame.getValues();
        for (int i = 1; i < branches.size(); i++) {
            DoubleData part = nextFrame(branches.get(i));
            if ((part == null) != (frame == null)) {
                throw new FrontEndException("component '" + getName() + "': branches 1 and " + (i + 1)
                        + " gave different numbers of frames");
            }
            if (part != null) {
                joined = MathArrays.concatenate(joined, part.getValues());
            }
        }
        return frame == null ? lead : Signals.withValues(frame, joined);
    }

    /** The branch's next frame, or null if a boundary comes first. */
    private static @Nullable DoubleData nextFrame(DataProcessor branch) {
        for (Data data = branch.getData(); data != null && !Signals.isBoundary(data); data = branch.getData()) {
            DoubleData frame = Signals.asFrame(data);
            if (frame != null) {
                return frame;
            }
        }
        return null;
    }

    private void distributeNext() {
        Data data = getPredecessor().getData();
        if (data != null) {
            DoubleData frame = Signals.asFrame(data);
            for (Tap tap : taps) {
                tap.unread.add(
                        frame == null
                                ? data
                                : tap.copies
                                        ? Signals.withValues(
                                                frame, frame.getValues().clone())
                                        : frame);
            }
        }
    }

    /** One branch's view of the input. */
    private final class Tap extends BaseDataProcessor {
        private final Queue<Data> unread = new ArrayDeque<>();

        /** Whether the branch needs frames of its own: stock stages change their input. */
        private final boolean copies;

        Tap(boolean copies) {
            this.copies = copies;
        }

        @Override
        public @Nullable Data getData() {
            if (unread.isEmpty()) {
                distributeNext();
            }
            return unread.poll();
        }
    }
}
