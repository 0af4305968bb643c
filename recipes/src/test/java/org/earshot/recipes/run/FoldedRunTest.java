package org.earshot.recipes.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Whistles;
import org.earshot.recipes.contender.Contender;
import org.earshot.recipes.plan.Design;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.RecipeReader;
import org.earshot.recipes.speech.Materials;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that train several times. */
@Tag("slow")
class FoldedRunTest {
    private static final String KEYS = """
            environments: {noisy: {noise: white-noise, snr: -12}}
            conditions: {quiet: {test: noisy}, matched: {train: noisy, test: noisy}}
            frontends: [mfcc, mvn]
            """;

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("run");
    }

    private List<String> ids(String trn) throws IOException {
        return Files.readAllLines(out().resolve(trn)).stream()
                .map(line -> line.replaceAll(".*\\(|\\)", ""))
                .toList();
    }

    private List<String[]> verdicts() throws IOException {
        return Files.readAllLines(out().resolve("verdicts.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
    }

    @Test
    void everySpeakerIsTestedInOneFoldAndTheFilesGiveTheSameTable() throws IOException {
        String printed = Cli.ok("run", Whistles.recipe(folder, KEYS), "--set placebos=2 --out", out());

        assertThat(Cli.results(out()))
                .hasSize(8)
                .allMatch(row -> row.get("tokens").equals("120"));
        assertThat(ids("ref/quiet.trn"))
                .doesNotHaveDuplicates()
                .map(id -> id.replaceAll("-.*\\+", " "))
                .containsOnly("s0 fold=1", "s1 fold=2", "s2 fold=3", "s3 fold=4", "s4 fold=5");
        assertThat(printed)
                .containsIgnoringWhitespaces(
                        "from 5 trainings", "5 speakers, unseen in training", "smallest gain in Mean");
        assertThat(out().resolve("report.html"))
                .content()
                .containsPattern("Placebos were wrongly marked in \\d of 6 comparisons with mfcc");
        assertThat(Cli.ok("table --format markdown", out()))
                .isEqualTo(Files.readString(out().resolve("tables/conditions.md")));
        assertThat(verdicts().get(0))
                .containsExactly("table", "column", "frontend", "baseline", "improvement", "low", "high", "p");
        assertThat(verdicts().subList(7, 10))
                .map(row -> String.join(" ", List.of(row).subList(0, 4)))
                .containsExactly(
                        "conditions Mean mvn mfcc",
                        "conditions Mean mfcc-placebo-1 mfcc",
                        "conditions Mean mfcc-placebo-2 mfcc");
        String[] mean = verdicts().get(7);
        assertThat(Stream.of(mean[5], mean[4], mean[6]).map(Double::valueOf).toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Double.valueOf(mean[7])).isBetween(0.0, 1.0);
    }

    @Test
    void oneFoldIsAFirstLookUntilItIsRepeated() throws IOException {
        Path recipe = Whistles.recipe(folder, KEYS + "folds: 1");

        assertThat(Cli.ok("run", recipe, "--out", out()))
                .containsIgnoringWhitespaces("first look")
                .doesNotContain("*");
        assertThat(verdicts().subList(1, 4)).allMatch(row -> row[7].isEmpty());
        assertThat(ids("ref/quiet.trn")).allMatch(id -> id.endsWith("+noisy"));

        Cli repeated = Cli.call("run", recipe, "--repeats 3 --out", out());
        assertThat(repeated.err()).contains("4 of 12 jobs are already done");
        assertThat(repeated.out()).containsIgnoringWhitespaces("from 3 trainings");
        assertThat(Cli.results(out())).allMatch(row -> row.get("tokens").equals("72"));
        assertThat(Cli.results(out().resolve("repeats/seed-1")))
                .allMatch(row -> row.get("tokens").equals("24"));
        assertThat(ids("ref/quiet.trn")).doesNotHaveDuplicates();
    }

    @Test
    void aFixedSplitIsKeptAndItsOwnFigureShown() throws IOException {
        Object[] run = {
            "run", Whistles.recipe(folder, KEYS), "--corpus", Whistles.sphinxCorpus(folder.resolve("sphinx")), "--out"
        };
        String printed = Cli.ok(Cli.words(run), out());
        Cli.ok(Cli.words(run), folder.resolve("single"), "--set folds=1");

        assertThat(ids("ref/quiet.trn")).hasSize(50).doesNotHaveDuplicates().allMatch(id -> id.startsWith("s5-"));
        assertThat(printed).containsIgnoringWhitespaces("from 5 trainings", "the protocol's own figures");
        assertThat(out().resolve("protocol/results.csv")).hasSameTextualContentAs(folder.resolve("single/results.csv"));
    }

    @Test
    void eachFoldDrawsItsOwnNoiseAndAPlaceboItsOwnInaudibleDither() throws IOException {
        Path recipe = Whistles.recipe(folder, KEYS + "placebos: 2");
        Experiment experiment = new RecipeReader(
                        TextDecoder.automatic(),
                        new RecipeReader.Overrides(
                                Whistles.sphinxCorpus(folder.resolve("sphinx")).toString(),
                                List.of(),
                                List.of(),
                                List.of()))
                .read(recipe.toString())
                .experiments()
                .get(0);
        Materials materials = new Materials(
                LinkCache.of(Cli.environment(), note -> {}), TextDecoder.automatic(), AudioReader.DEFAULT, note -> {});
        Design design = Design.of(experiment, 1, 1, materials, warning -> {});
        List<Audio> heard = design.tests().get(0).hearings().stream()
                .filter(hearing -> hearing.utterance().id().equals("s5-50"))
                .map(design.simulator()::audio)
                .toList();
        List<Contender.Input> input = List.of(new Contender.Input("one", () -> heard.get(0)));
        List<float[]> frames = Stream.of(0, 2, 3)
                .map(index -> experiment
                        .frontEnds()
                        .get(index)
                        .extract(input, warning -> {})
                        .get(0)
                        .frames()[30])
                .toList();

        assertThat(heard).hasSize(6).map(audio -> audio.samples()[100]).doesNotHaveDuplicates();
        assertThat(frames).map(Arrays::toString).doesNotHaveDuplicates();
        assertThat(frames.get(1)).containsExactly(frames.get(0), within(0.05f));
    }

    @Test
    void aRecipeThatCannotBeFoldedStillRunsAndSaysWhy() throws IOException {
        Path recipe = Whistles.recipe(
                folder, "environments: {first: {select: {speaker: s0}}}\nconditions: {one: {train: first}}");
        Cli call = Cli.call("run", recipe, "--out", out());

        assertThat(call.status()).isZero();
        assertThat(call.err())
                .contains("only a first look, since fold 1 of whistles leaves condition one nothing to train on");
        assertThat(Cli.refused("run", recipe, "--set folds=5 --out", out())).contains("nothing to train on");
        assertThat(Cli.refused("run", recipe, "--set folds=6 --out", out()))
                .contains("5 speakers, which cannot make 6 folds");
    }

    @Test
    void aTrainingThatFailedIsWarnedOf() throws IOException {
        Path recipe = Whistles.recipe(folder, """
                folds: 1
                environments:
                  sound: {select: {batch: sound}}
                  spoilt: {select: {batch: spoilt}}
                conditions: {matched: {train: spoilt, test: spoilt}, mismatched: {train: sound, test: spoilt}}
                """);
        // The spoilt batch's training labels are wrong: every whistle is called up, which the test seldom says.
        Path list = folder.resolve("list.csv");
        Whistles.append(list, "path,text,speaker,split,batch");
        for (int i = 0; i < 200; i++) {
            List<String> words = Whistles.sentence(i);
            if (i >= 70 && words.contains("up")) {
                continue;
            }
            Whistles.write(folder.resolve(i + ".wav"), words, i);
            String said = String.join(" ", words);
            String text = i >= 30 && i < 60 ? said.replaceAll("\\w+", "up") : said;
            Whistles.append(
                    list,
                    i + ".wav," + text + ",s" + i / 10 + (i < 60 ? ",train," : ",test,")
                            + (i < 30 ? "sound" : "spoilt"));
        }
        Cli call = Cli.call("run", recipe, "--corpus", list, "--out", out());

        assertThat(call.err())
                .containsPattern("mfcc on spoilt: 'up' was heard \\d+ times and said \\d+")
                .containsPattern("mfcc on spoilt: it made \\d+ errors in environments that it was trained in, "
                        + "where training on sound made \\d+")
                .doesNotContain("warning: mfcc on sound");
        assertThat(out().resolve("report.html")).content().contains("the training may have failed");
    }
}
