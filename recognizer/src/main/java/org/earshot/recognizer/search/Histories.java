package org.earshot.recognizer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The visits of the paths in a search, as a tree of numbered entries. Tokens hold numbers and not references, because
 * a number can be chosen without a branch. Entries that no token leads to are dropped, so memory follows the paths
 * still alive.
 */
final class Histories {
    static final int EMPTY = 0;

    private static final int FIRST_CAPACITY = 1 << 10;

    private int[] earlier = new int[FIRST_CAPACITY];
    private int[] states = new int[FIRST_CAPACITY];
    private int[] frames = new int[FIRST_CAPACITY];
    private boolean[] entersUnit = new boolean[FIRST_CAPACITY];
    private int size = 1;
    private int tidyAt;

    /** For a search with this many places for a token. */
    Histories(int tokens) {
        tidyAt = Math.max(1 << 13, tokens);
    }

    int extend(int history, int state, int frame, boolean enters) {
        if (size == earlier.length) {
            earlier = Arrays.copyOf(earlier, 2 * size);
            states = Arrays.copyOf(states, 2 * size);
            frames = Arrays.copyOf(frames, 2 * size);
            entersUnit = Arrays.copyOf(entersUnit, 2 * size);
        }
        earlier[size] = history;
        states[size] = state;
        frames[size] = frame;
        entersUnit[size] = enters;
        return size++;
    }

    /** Once there are many entries, keeps only those that the tokens lead to, and gives the tokens the new numbers. */
    void tidy(int[] tokens) {
        if (size < tidyAt) {
            return;
        }
        boolean[] reached = new boolean[size];
        for (int history : tokens) {
            reached[history] = true;
        }
        for (int entry = size - 1; entry > EMPTY; entry--) {
            reached[earlier[entry]] |= reached[entry];
        }
        int[] renumbered = new int[size];
        size = 1;
        for (int entry = 1; entry < renumbered.length; entry++) {
            if (reached[entry]) {
                renumbered[entry] = extend(renumbered[earlier[entry]], states[entry], frames[entry], entersUnit[entry]);
            }
        }
        for (int i = 0; i < tokens.length; i++) {
            tokens[i] = renumbered[tokens[i]];
        }
        tidyAt = Math.max(tidyAt, 2 * size);
    }

    List<Visit> path(int history) {
        List<Visit> visits = new ArrayList<>();
        for (int entry = history; entry != EMPTY; entry = earlier[entry]) {
            visits.add(new Visit(states[entry], frames[entry], entersUnit[entry]));
        }
        Collections.reverse(visits);
        return visits;
    }
}
