package org.earshot.recipes.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Whistles;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.recipe.FrontEndPlan;
import org.earshot.recipes.recipe.Recipe;
import org.earshot.recipes.recipe.RecipeReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sampled sweeps, and the recipes that come as examples. */
class SearchTest {
    @TempDir
    Path folder;

    private static Recipe read(Path file) {
        return new RecipeReader(
                        TextDecoder.automatic(), new RecipeReader.Overrides("", List.of(), List.of(), List.of()))
                .read(file.toString());
    }

    @Test
    void aSampleHoldsEachValueEquallyOften() throws IOException {
        FrontEndPlan drawn =
                read(Whistles.recipe(folder, """
                frontends:
                  - use: mfcc
                    sample: 6
                    set: {mel.lowHz: [0, 50, 99], dct.lifter: 0, statics.branches: [[cepstra], [cepstra, energy]]}
                """)).experiments().get(0).frontEndPlan();

        Map<String, Map<String, String>> values = drawn.sweeps().get(0).values();
        assertThat(drawn.names()).startsWith("mfcc_1").endsWith("mfcc_6");
        assertThat(values.values())
                .map(swept -> swept.get("mel.lowHz"))
                .containsExactlyInAnyOrder("0", "0", "50", "50", "99", "99");
        assertThat(drawn.contenders())
                .allMatch(one -> values.get(one.name()).get("statics.branches").equals("cepstra+energy")
                        == one.fingerprint().contains("LogEnergy"));
    }

    @ParameterizedTest
    @CsvSource({"6, 6", "50, 9"})
    void aSampleHoldsNoCombinationTwice(int asked, int drawn) throws IOException {
        String keys = "frontends: [{use: mfcc, sample: %d, set: {mel.lowHz: [0, 50, 99], dct.lifter: [0, 9, 22]}}]";
        assertThat(read(Whistles.recipe(folder, keys.formatted(asked)))
                        .experiments()
                        .get(0)
                        .frontEnds())
                .map(Contender::fingerprint)
                .hasSize(drawn)
                .doesNotHaveDuplicates();
    }

    @Test
    void aSearchAndASweepOfOneFrontEndStayApart() throws IOException {
        String keys = "frontends: [{use: mfcc, sample: 2, set: &low {mel.lowHz: [0, 50, 99]}}, {use: mfcc, set: *low}]";
        assertThat(read(Whistles.recipe(folder, keys))
                        .experiments()
                        .get(0)
                        .frontEndPlan()
                        .sweeps())
                .map(sweep -> sweep.sampled() + " " + sweep.values().size())
                .containsExactly("true 2", "false 3");
    }

    @Test
    void aChoiceIsMadeAgainWithoutEachCorpusAndNoise() throws IOException {
        Whistles.corpus(folder.resolve("others"));
        Path recipe = Whistles.recipe(folder, """
                folds: 1
                evaluate: development
                environments: {noisy: {noise: [white-noise, pink-noise], snr: 20}}
                conditions: {noisy: {train: noisy, test: noisy, by: noise}}
                frontends:
                  - mfcc-static
                  - {name: band, use: mfcc-static, sample: 2, set: {mel.lowHz: [3300, 64], mel.channels: 14}}
                parts: {first: {}, second: {corpus: others}}
                """);

        String printed = Cli.ok("run", recipe, "--out", folder.resolve("run"));

        assertThat(printed)
                .containsPattern("The best of band is band_\\d, with mel.lowHz=64\\.")
                .doesNotContain("on test data");
        assertThat(Files.readAllLines(folder.resolve("run/tables/choice.csv")))
                .map(line -> line.split(",")[1])
                .containsExactly("Left out", "nothing", "whistles", "others", "white-noise", "pink-noise");
    }

    @Test
    void aSplitByUtteranceTestsEveryTakeAndSharesTheSpeakers() throws IOException {
        String printed = Cli.ok(
                "run",
                Whistles.recipe(folder, "split: utterance\nfolds: 2\nstrings: false"),
                "--out",
                folder.resolve("run"));

        assertThat(printed).containsIgnoringWhitespaces("2 folds, 5 speakers, shared with training");
        assertThat(Cli.results(folder.resolve("run")).get(0)).containsEntry("strings", "120");
    }

    @Test
    void everyExampleRecipeCanBeRead() throws IOException {
        try (Stream<Path> trials = Files.list(Path.of("../examples/trials"))) {
            assertThat(Stream.concat(
                            trials,
                            Stream.of("search.yaml", "search/robust-2.yaml", "recognizers/enhancers.yaml")
                                    .map(name -> Path.of("../examples", name))))
                    .hasSizeGreaterThan(8)
                    .allMatch(
                            file -> read(file).experiments().get(0).frontEnds().size() > 1);
        }
    }
}
