package org.earshot.recipes.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.recipes.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeMistakesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            frontend: [mfcc]                           | unknown key 'frontend'; did you mean 'frontends'?
            frontends: [mfcc, subband-enrgy]           | did you mean 'subband-energy'?
            model: whole-wrod                          | did you mean 'whole-word'?
            model: {base: whole-word, states: many}    | states: expected a number, not 'many'
            environments: {a: {noise: car-nose, snr: 5}} | did you mean 'car-noise'?
            environments: {a: {snr: 5}}                | it needs a noise
            environments: {../a: {}}                   | may hold only letters
            conditions: {c: {train: claen}}            | did you mean 'clean'?
            baseline: mfc                              | did you mean 'mfcc'?
            evaluate: dev                              | there is no 'dev'
            corpus: an4                                | corpus: it is given twice
            seed: [1                                   | not valid YAML
            """)
    void aMistakeIsRefusedWithItsLineBeforeAnyWork(String line, String cause) throws IOException {
        Path recipe = Files.writeString(folder.resolve("mine.yaml"), "corpus: synthetic-digits\n\n" + line);
        assertThat(Cli.refused("run", recipe, "--out", folder.resolve("out")))
                .contains("mine.yaml:3: ", cause)
                .hasLineCount(1);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aWrongSettingOrOptionNamesItself() {
        assertThat(Cli.refused("run demo --set sead=3")).contains("--set sead=3", "did you mean 'seed'?");
        assertThat(Cli.refused("run demo --frontend mfcc")).contains("did you mean '--frontends'?");
        assertThat(Cli.refused("run dmeo")).contains("did you mean 'demo'?");
        assertThat(Cli.refused("rnu demo")).contains("did you mean 'run'?");
    }
}
