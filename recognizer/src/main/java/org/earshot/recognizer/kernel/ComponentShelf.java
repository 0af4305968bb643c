package org.earshot.recognizer.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rows for the scores of a mixture's components on a block of frames. One utterance's serve the next. */
final class ComponentShelf {
    /** Rows in use, linked to those of the same density's block before. */
    private record Kept(
            int blockStart, float[][] rows, @Nullable Kept earlier) {}

    private final int blockSize;
    private final @Nullable Kept[] latest;
    private final List<float[][]> inUse = new ArrayList<>();

    /** By the number of components. */
    private final List<Deque<float[][]>> free = new ArrayList<>();

    ComponentShelf(int densities, int blockSize) {
        this.blockSize = blockSize;
        latest = new Kept[densities];
    }

    /** Rows that hold until the next call. */
    float[][] lend(int components) {
        while (free.size() <= components) {
            free.add(new ArrayDeque<>());
        }
        Deque<float[][]> stack = free.get(components);
        if (stack.isEmpty()) {
            stack.push(new float[components][blockSize]);
        }
        return stack.element();
    }

    /** Rows that hold until it is cleared. */
    float[][] keep(int density, int blockStart, int components) {
        float[][] rows = lend(components);
        inUse.add(free.get(components).pop());
        latest[density] = new Kept(blockStart, rows, latest[density]);
        return rows;
    }

    /** Rows that were kept. Blocks are asked for from the last to the first, so later ones are forgotten. */
    float[][] find(int density, int blockStart) {
        Kept kept = Objects.requireNonNull(latest[density]);
        while (kept.blockStart() != blockStart) {
            kept = Objects.requireNonNull(kept.earlier());
            latest[density] = kept;
        }
        return kept.rows();
    }

    void clear() {
        if (!inUse.isEmpty()) {
            inUse.forEach(rows -> free.get(rows.length).push(rows));
            inUse.clear();
            Arrays.fill(latest, null);
        }
    }
}
