package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.recipes.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCommandTest {
    private static final String HEADER = "frontend,condition,train,test,noise,snr,unit,tokens,substitutions"
            + ",deletions,insertions,strings,correct_strings\n";

    @TempDir
    Path folder;

    private Path csv(String text) throws IOException {
        return Files.writeString(folder.resolve("paper.csv"), text.replace('|', '\n'));
    }

    @Test
    void theSubbandPapersFiguresGiveItsImprovements() throws IOException {
        assertThat(Cli.ok(
                        "table --baseline E",
                        csv(",1,2,3,4|E,81.23,66.85,57.94,43.85|DRS,83.97,76.65,71.37"
                                + ",58.67|contrast,85.21,84.40,81.93,78.75")))
                .containsPattern("DRS .* 72\\.67 +27\\.2\n")
                .containsPattern("contrast .* 82\\.57 +53\\.6\n")
                .contains("plain mean of 1, 2, 3, 4");
    }

    @Test
    void theEnergyPapersCountsGiveItsPhoneErrorRates() throws IOException {
        assertThat(Cli.ok(
                        "table --layout errors --format csv",
                        csv(HEADER + "plain,all,,,,,phone,5026,508,0,56,1,0|agc,all,,,,,phone,5026,401,0,16,1,0")))
                .isEqualTo("Condition,Front-end,N,S,I,D,PER,Rel."
                        + " impr.\nall,plain,5026,508,56,0,11.22,\nall,agc,5026,401,16,0,8.30,26.1\n");
    }

    @Test
    void theLinearDeltaPapersFiguresGiveItsImprovementsWithTheBestInBold() throws IOException {
        assertThat(Cli.ok("table --format markdown", csv("system,set B|MFCC,69.6|linear,82.5|log,84.1")))
                .contains("| linear | 82.50 | 42.4 |", "| log | **84.10** | 47.7 |");
    }

    @Test
    void aGermanSpreadsheetWithATitleGivesTheSameWeightedMean() throws IOException {
        String expected = Cli.ok("table --weights a=3,b=1", csv("System,a,b|MFCC,96.0,80.5|NSSM,94.5,82"));

        assertThat(expected).containsPattern("MFCC .* 92\\.13").contains("weighted mean of a (0.75), b (0.25)");
        assertThat(Cli.ok(
                        "table --weights a=3,b=1",
                        csv("\uFEFFErgebnisse, März;;|;;|System;a;b;Average|MFCC;96,0"
                                + " %;80,5 %;88|NSSM;\"94,5\";82;88")))
                .isEqualTo(expected);
    }

    @Test
    void aurorasMeanLeavesOutCleanSpeechAndMinusFive() throws IOException {
        String rows = Stream.of(
                        "clean,,,,word,100,1",
                        "a20,,car,20,word,100,10",
                        "a0,,car,0,word,100,30",
                        "a-5,,car,-5,word,100,90",
                        "b20,,bus,20,word,100,20",
                        "b0,,bus,0,word,100,60")
                .map(row -> "mfcc," + row.replaceFirst(",", ",clean,") + ",0,0,1,0")
                .collect(Collectors.joining("|"));

        assertThat(Cli.ok("table --layout noise-by-snr", csv(HEADER + rows)))
                .containsPattern("clean +99.00 +99.00 +99.00\n")
                .containsPattern("0 to 20 +80.00 +60.00 +70.00\n");
    }

    @Test
    void aGapInTheFirstRowMovesNoColumn() throws IOException {
        assertThat(Cli.ok("table --format markdown", csv("s,a,b|mfcc,n/a,60|heq,80,70")))
                .contains("| Front-end | a | b |", "| mfcc | - | 60.00 |");
    }

    @Test
    void aPerfectBaselineHasNoImprovementToShow() throws IOException {
        assertThat(Cli.ok("table", csv("s,a|perfect,100|awful,-20"))).containsPattern("awful +-20.00 +-\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            s,a|mfcc,9o            @ paper.csv:2: expected a number in column 2
            s,a|mfcc,90|mfcc,91    @ paper.csv:3: 'mfcc' has a second result
            s,a|mfc,90             @ did you mean 'mfc'?
            s,a,b|mfcc,90,5,80,5   @ paper.csv:2: it has 5 cells
            just words             @ paper.csv: expected a table
            """)
    void aMistakeIsNamed(String text, String message) throws IOException {
        assertThat(Cli.refused("table --baseline mfcc", csv(text))).contains(message);
    }

    @Test
    void aGridOfErrorRatesIsReadAsGiven() throws IOException {
        String figures = "|mfcc,1.5,28.5|robust,1.0,11.0";
        String expected = "robust +1\\.00 +11\\.00 +6\\.00 +60\\.0\n";

        assertThat(Cli.ok("table --measure error-rate", csv("System,WER clean,WER car" + figures)))
                .containsPattern(expected);
        assertThat(Cli.ok("table", csv("System,WER clean,WER car" + figures))).containsPattern(expected);
        assertThat(Cli.ok("table --grid error-rate", csv("System,clean,car" + figures)))
                .containsPattern(expected);
        Cli unsaid = Cli.call("table --measure error-rate", csv("System,clean,car" + figures));
        assertThat(unsaid.out()).containsPattern(expected);
        assertThat(unsaid.err()).contains("taken to be error rates; --grid accuracy");
        assertThat(Cli.ok("table --measure error-rate", csv("System,clean,car|mfcc,98.5,71.5|robust,99,89")))
                .containsPattern(expected);
    }

    @Test
    void aurorasSummaryAveragesFromZeroToTwentyDecibels() throws IOException {
        StringBuilder rows = new StringBuilder(HEADER + "mfcc,clean,multi,A,,,word,100,0,0,0,1,0");
        for (int snr = -5; snr <= 20; snr += 5) {
            rows.append("|mfcc,car%d,multi,A,car,%d,word,100,%d,0,0,1,0".formatted(snr, snr, snr < 0 ? 90 : 30 - snr));
        }
        Path results = csv(rows.toString());

        assertThat(Cli.ok("table --layout training-by-test", results))
                .containsPattern("multi +mfcc +80\\.00 +80\\.00")
                .contains("from 0 to 20 dB");
        assertThat(Cli.ok("table --layout training-by-test --mean-snrs 10,20", results))
                .containsPattern("mfcc +85\\.00 +85\\.00");
        assertThat(Cli.ok("table --layout noise-by-snr --mean-snrs 10,20", results))
                .containsPattern("10 to 20 +85\\.00");
    }
}
