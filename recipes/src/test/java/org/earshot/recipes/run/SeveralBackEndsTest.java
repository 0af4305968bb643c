package org.earshot.recipes.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.eval.table.Cell;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Whistles;
import org.earshot.recipes.recipe.BackEndPlan;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.RecipeReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that compare front-ends before more than one model. */
class SeveralBackEndsTest {
    private static final String KEYS = """
            corpus: whistles
            environments: {noisy: {noise: white-noise, snr: -12}}
            conditions: {quiet: {test: noisy}, matched: {train: noisy, test: noisy}}
            frontends: [mfcc, mvn]
            tables: {main: {means: {Hard: [quiet]}}}
            folds: 3
            """;
    private static final String MODELS =
            "models: [small.yaml, {name: hybrid, base: small.yaml, network: {width: 16, epochs: 2}}]\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeCorpusAndModel() throws IOException {
        Whistles.corpus(folder.resolve("whistles"));
        Files.writeString(folder.resolve("small.yaml"), Whistles.MODEL);
    }

    private Path recipe(String keys) throws IOException {
        return Files.writeString(folder.resolve("mine.yaml"), KEYS + keys);
    }

    private static List<String> counts(Path run, String prefix) throws IOException {
        return Cli.results(run).stream()
                .filter(row -> row.get("condition").startsWith(prefix))
                .map(row -> row.get("frontend") + row.get("condition").substring(prefix.length()) + Cli.accuracy(row))
                .toList();
    }

    @Test
    @Tag("slow")
    void eachBackEndGivesWhatItWouldAloneAndTheReportSetsThemSideBySide() throws IOException {
        Path out = folder.resolve("both");
        Cli both = Cli.call("run", recipe(MODELS), "--out", out);
        Cli.ok("run", recipe("model: small.yaml"), "--out", folder.resolve("alone"));

        assertThat(both.status()).as(both.err()).isZero();
        assertThat(counts(out, "small_")).hasSize(4).isEqualTo(counts(folder.resolve("alone"), ""));
        assertThat(counts(out, "hybrid_")).hasSize(4).isNotEqualTo(counts(out, "small_"));
        assertThat(out.resolve("ref/hybrid_quiet.trn")).hasSameTextualContentAs(out.resolve("ref/small_quiet.trn"));
        assertThat(both.err()).contains("hybrid: mvn on noisy, fold 3: epoch 2: cross-entropy");

        List<String[]> table = Files.readAllLines(out.resolve("tables/by-back-end_main.csv")).stream()
                .map(line -> line.split(",(?! )"))
                .toList();
        Map<String, String> cell = Cli.results(out).stream()
                .filter(row -> row.get("frontend").equals("mvn")
                        && row.get("condition").equals("hybrid_quiet"))
                .findFirst()
                .orElseThrow();
        assertThat(table.get(0)).containsSubsequence("Front-end", "small", "Rank", "hybrid", "Rank");
        assertThat(table.get(2)[List.of(table.get(0)).indexOf("hybrid")])
                .startsWith(Cell.format(Cli.accuracy(cell), 2));
        assertThat(out.resolve("tables/back-ends_main.csv")).content().contains("mvn,hybrid,");

        String verdict =
                both.out().lines().reduce((earlier, last) -> last).orElseThrow().split("\\. ")[0];
        assertThat(verdict).containsPattern("ranking|order");
        assertThat(Cli.reportText(out))
                .containsSubsequence("Across back ends", verdict, "Results: small", "Results: hybrid");
        assertThat(Cli.ok("table", out)).contains("small_quiet", "hybrid_quiet");
    }

    private List<BackEndPlan> backEnds(Path recipe, String... settings) {
        return new RecipeReader(
                        TextDecoder.automatic(),
                        new RecipeReader.Overrides("", List.of(), List.of(settings), List.of()))
                .read(recipe.toString()).experiments().stream()
                        .map(Experiment::backEnd)
                        .toList();
    }

    @Test
    void theCommandLineReplacesTheListOrChangesAllOfIt() throws IOException {
        Path recipe = recipe("models: [whole-word, neural]");

        assertThat(backEnds(recipe, "model.states=7"))
                .map(plan -> plan.name() + plan.model().topology().states())
                .containsExactly("whole-word7", "neural7");
        assertThat(backEnds(recipe, "model=neural", "model.network.layers=1"))
                .singleElement()
                .matches(plan -> plan.name().isEmpty()
                        && plan.model().network().orElseThrow().layers() == 1);
        assertThat(backEnds(recipe("model: neural"), "models=[censrec, adapted]"))
                .map(BackEndPlan::name)
                .containsExactly("censrec", "adapted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            models: []                                          @ it needs a model
            models: [neural, nueral]                            @ did you mean 'neural'
            models: [neural, {base: neural, states: 8}]         @ two models are called neural
            models: [neural, {name: ../up, base: neural}]       @ ../up
            models: [neural]\\nmodel: neural                    @ either model or models
            model: {base: neural, network: {layer: 2}}          @ did you mean 'layers'
            model: {base: neural, network: {dropout: 1}}        @ dropout from 0 to below 1
            model: {base: whole-word, wordBoundaries: true}     @ only in a model with a context
            model: {base: whole-word, schedule: [{lda: true, gaussians: 1, passes: 1}]} @ the first step
            """)
    void aMistakeIsRefusedWithItsLine(String keys, String cause) throws IOException {
        assertThat(Cli.refused("run", recipe(keys.replace("\\n", "\n")), "--out", folder.resolve("run")))
                .contains("mine.yaml:7", cause);
    }
}
