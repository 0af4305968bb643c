package org.earshot.recognizer.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchChoicesTest {
    @Test
    void tuningFindsTheBottomOfABowlAndTriesNothingTwice() {
        List<SearchSettings> tried = new ArrayList<>();
        SearchSettings best = new SearchChoices(
                        List.of(100.0, 200.0), List.of(1.0, 5.0, 9.0), List.of(0.0, 10.0, 20.0, 30.0))
                .tune(settings -> {
                    tried.add(settings);
                    return (long)
                            (Math.abs(settings.languageWeight() - 9) + Math.abs(settings.insertionPenalty() - 10));
                });

        assertThat(best).isEqualTo(new SearchSettings(200, 9, 10));
        assertThat(tried).doesNotHaveDuplicates();
    }
}
