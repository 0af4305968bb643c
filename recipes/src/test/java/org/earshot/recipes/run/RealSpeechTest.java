package org.earshot.recipes.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.layout.CorpusReader;
import org.earshot.corpora.link.Link;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recipes on open data. Bounds are checked on development takes, so that no test invites tuning on the test part. */
@Tag("slow")
class RealSpeechTest {
    @TempDir
    Path out;

    @BeforeEach
    void needsData() {
        Needs.mirror();
    }

    @Test
    void cleanDigitsAreRecognisedAndStretchedEnergyHelpsInACar() throws IOException {
        Cli.ok(
                "run in-car --set folds=1 --set evaluate=development --frontends mfcc,subband-energy-drs --out",
                out,
                List.of("--set", "conditions={clean: {}, car: {train: close-idling, test: free-moving}}"));
        List<Double> accuracies = Cli.results(out).stream().map(Cli::accuracy).toList();
        assertThat(accuracies.get(0)).as("mfcc, clean").isGreaterThanOrEqualTo(98.5);
        assertThat(accuracies.get(3) - accuracies.get(1)).as("gain in the car").isGreaterThan(20);
    }

    @Test
    void cleanStringsOfLongClipsFromUnseenSpeakersHaveFewErrors() throws IOException {
        Cli.ok(
                "run in-car --corpus arabic-digits --set folds=1 --set evaluate=development --frontends mfcc --out",
                out,
                List.of("--set", "conditions={clean: {}}"));

        assertThat(Cli.accuracy(Cli.results(out).get(0))).isGreaterThanOrEqualTo(97);
    }

    @ParameterizedTest
    @CsvSource({"arabic-digits, 3000, 30", "an4-digits, 204, 84", "an4-letters, 328, 84"})
    void aLinkedCorpusHasAllItsSpeechAndIsFreeToBeFolded(String name, int utterances, int speakers) {
        Corpus corpus = new CorpusReader(TextDecoder.automatic())
                .open(Link.named(name).orElseThrow(), LinkCache.of(Cli.environment(), note -> {}));

        assertThat(corpus.problems()).isEmpty();
        assertThat(corpus.utterances()).hasSize(utterances);
        assertThat(corpus.speakers()).hasSize(speakers);
        assertThat(corpus.fixedSplit()).isFalse();
    }

    @Test
    void scliteCountsTheSameErrorsInAn4sWordsAndPhones() throws Exception {
        Needs.program("sctk");
        Cli.ok("run an4 --set folds=1 --set evaluate=development --set model=quick --out", out);

        assertThat(Cli.results(out)).hasSize(2).allSatisfy(row -> RunTest.assertScliteAgrees(out, row));
    }
}
