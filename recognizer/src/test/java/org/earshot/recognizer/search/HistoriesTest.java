package org.earshot.recognizer.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HistoriesTest {
    @Test
    void tidyingKeepsEveryLivePathAndFreesTheRest() {
        Random random = new Random(1);
        Histories tree = new Histories(5);
        int[] tokens = new int[5];
        List<List<Visit>> paths = new ArrayList<>(Collections.nCopies(5, List.of()));
        for (int frame = 0; frame < 20_000; frame++) {
            int from = random.nextInt(5);
            int to = random.nextInt(5);
            Visit visit = new Visit(to, frame, random.nextBoolean());
            tokens[to] = tree.extend(tokens[from], to, frame, visit.entersUnit());
            List<Visit> longer = new ArrayList<>(paths.get(from));
            longer.add(visit);
            paths.set(to, longer);
            tree.tidy(tokens);
        }

        assertThat(Arrays.stream(tokens).mapToObj(tree::path)).isEqualTo(paths);
        assertThat(tree.extend(Histories.EMPTY, 0, 0, false)).isLessThan(10_000);
    }
}
