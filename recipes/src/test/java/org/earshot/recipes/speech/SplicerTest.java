package org.earshot.recipes.speech;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.frontend.audio.Audio;
import org.junit.jupiter.api.Test;

class SplicerTest {
    private static final List<Utterance> TAKES = IntStream.range(0, 200)
            .mapToObj(i -> new Utterance(
                    "u" + i,
                    i % 2 == 0 ? "loud" : "soft",
                    List.of("w" + i),
                    Recording.of(Path.of("x")),
                    Part.TRAIN,
                    Map.of()))
            .toList();

    private static List<Clip> splice(long seed) {
        Function<Utterance, Audio> squareOnOffset = take -> {
            float[] samples = new float[1000];
            IntStream.range(0, 1000)
                    .forEach(n ->
                            samples[n] = 300 + (n % 2 * 2 - 1) * (take.speaker().equals("loud") ? 9000 : 40));
            return new Audio(samples, 8000);
        };
        return new Splicer(1, 7).splice(TAKES, List.of(), squareOnOffset, seed);
    }

    @Test
    void eachTakeIsUsedOnceInAStringOfItsOwnSpeaker() {
        List<Clip> strings = splice(1);
        assertThat(strings.stream().flatMap(string -> string.words().stream()))
                .hasSize(200)
                .doesNotHaveDuplicates();
        assertThat(strings.stream().map(string -> string.words().size()).distinct())
                .containsOnly(1, 2, 3, 4, 5, 6, 7);
        for (Clip string : strings) {
            int parity = string.id().startsWith("loud-") ? 0 : 1;
            assertThat(string.words()).allMatch(word -> Integer.parseInt(word.substring(1)) % 2 == parity);
        }
    }

    @Test
    void stringsHaveMarginsShortGapsNoOffsetAndOneLevel() {
        for (Clip string : splice(1)) {
            Audio audio = string.audio().get();
            int words = string.words().size();
            assertThat(audio.length() - 4800 - 1000 * words).isBetween(0, 480 * (words - 1));
            assertThat(audio.slice(2399, 2402).samples()).containsExactly(0, -1500, 1500);
        }
    }

    @Test
    void theSeedDecidesTheStrings() {
        Function<Long, List<List<String>>> words =
                seed -> splice(seed).stream().map(Clip::words).toList();
        assertThat(words.apply(1L)).isEqualTo(words.apply(1L)).isNotEqualTo(words.apply(2L));
    }
}
