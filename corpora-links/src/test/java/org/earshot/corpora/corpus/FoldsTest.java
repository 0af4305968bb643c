package org.earshot.corpora.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldsTest {
    /** Four utterances a speaker. Those from {@code firstTested} on are in a test part. */
    private static Corpus corpus(int speakers, int firstTested, boolean fixed) {
        List<Utterance> utterances = IntStream.range(0, 4 * speakers)
                .mapToObj(i -> new Utterance(
                        "u" + i,
                        "s" + i / 4,
                        List.of("w" + i % 2),
                        Recording.of(Path.of("x")),
                        i / 4 < firstTested ? Part.TRAIN : Part.TEST,
                        Map.of()))
                .toList();
        return new Corpus("toy", "", "as it came", utterances, Map.of(), List.of(), fixed, List.of());
    }

    private static List<String> speakers(Corpus corpus, Part part) {
        return corpus.holding(corpus.part(part)).speakers();
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "6, 6", "7, 5", "30, 5", "1, 4"})
    void thereAreFiveFoldsOrOneASpeakerUpToSix(int speakers, int folds) {
        assertThat(Folds.of(corpus(speakers, speakers, false)).count()).isEqualTo(folds);
    }

    @Test
    void eachSpeakerIsTestedOnceAndDevelopsOnceAndNeverTrainsMeanwhile() {
        Corpus corpus = corpus(12, 9, false);
        List<Corpus> splits = IntStream.range(0, 5)
                .mapToObj(fold -> Folds.of(corpus).split(fold, true))
                .toList();

        for (Part part : List.of(Part.TEST, Part.DEVELOPMENT)) {
            assertThat(splits.stream().flatMap(split -> speakers(split, part).stream()))
                    .containsExactlyInAnyOrderElementsOf(corpus.speakers());
            splits.forEach(split ->
                    assertThat(speakers(split, Part.TRAIN)).doesNotContainAnyElementsOf(speakers(split, part)));
        }
        assertThat(Folds.of(corpus).split(0, false).part(Part.DEVELOPMENT)).isEmpty();
    }

    @Test
    void aFixedSplitKeepsItsTestPartAndVariesItsTraining() {
        Corpus corpus = corpus(12, 10, true);
        List<Corpus> splits = IntStream.range(0, 5)
                .mapToObj(fold -> Folds.of(corpus).split(fold, false))
                .toList();

        assertThat(splits).allSatisfy(split -> assertThat(split.part(Part.TEST)).isEqualTo(corpus.part(Part.TEST)));
        assertThat(splits.stream().map(split -> speakers(split, Part.TRAIN)))
                .doesNotHaveDuplicates()
                .allMatch(training -> training.size() == 8);
    }

    @Test
    void tooFewSpeakersAreNamedAsTheCause() {
        assertThatThrownBy(() -> Folds.of(corpus(3, 3, false), 4))
                .hasMessage("the corpus toy has 3 speakers, which cannot make 4 folds");
        assertThatThrownBy(() -> Folds.of(corpus(2, 2, false)).split(0, true))
                .hasMessageContaining("no speakers for development");
    }
}
