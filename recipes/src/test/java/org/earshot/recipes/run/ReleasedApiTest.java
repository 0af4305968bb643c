package org.earshot.recipes.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.eval.statistics.Resampling;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Whistles;
import org.earshot.recipes.folder.RunFolder;
import org.earshot.recipes.recipe.Experiment;
import org.earshot.recipes.recipe.Recipe;
import org.earshot.recipes.recipe.RecipeReader;
import org.earshot.recipes.recipe.ReportPlan;
import org.earshot.recipes.report.TablePlan;
import org.earshot.recipes.speech.Clip;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.speech.Recordings;
import org.earshot.recipes.speech.Splicer;
import org.earshot.recipes.terminal.Terminal;
import org.earshot.recipes.yaml.YamlReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Deprecated classes still do what they did in the first release. */
@SuppressWarnings("deprecation")
class ReleasedApiTest {
    @TempDir
    Path folder;

    private Recipe recipe(String keys) throws IOException {
        return new RecipeReader(
                        TextDecoder.automatic(), new RecipeReader.Overrides("", List.of(), List.of(), List.of()))
                .read(Whistles.recipe(folder, keys).toString());
    }

    @Test
    void anExperimentOfEntrantsRunsAndIsPublished() throws IOException {
        Recipe read = recipe("folds: 1\nfrontends: [mfcc, {use: cmn, set: {mel.lowHz: [0, 99]}}]");
        Experiment old = read.experiments().get(0);
        assertThat(old.entrants())
                .map(entrant -> entrant.family() + " " + entrant.swept())
                .containsExactly("mfcc {}", "cmn {mel.lowHz=0}", "cmn {mel.lowHz=99}");
        TablePlan table = new TablePlan("mine", YamlReader.parse("mine", "layout: errors", ""));
        Experiment made = new Experiment(
                old.name(),
                old.speech(),
                old.language(),
                old.backEnd(),
                old.conditions(),
                old.entrants(),
                new ReportPlan("mfcc", List.of(table), true, Resampling.UTTERANCE, 0));
        assertThat(made.entrants()).isEqualTo(old.entrants());

        Materials materials = new Materials(
                LinkCache.of(Cli.environment(), note -> {}), TextDecoder.automatic(), AudioReader.DEFAULT, note -> {});
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Run run = new Run(
                new Recipe("old", "", 1, List.of(made), read.resolved()),
                1,
                materials,
                new Terminal(printed, OutputStream.nullOutputStream(), false));
        try (RunFolder out = RunFolder.open(folder.resolve("run"), false)) {
            run.work(out, job -> true);
            run.publish(out);
        }
        assertThat(printed.toString(UTF_8)).containsPattern("Front-end +N +S +I +D");
        assertThat(Cli.results(folder.resolve("run"))).hasSize(3);
        assertThat(folder.resolve("run/figures/mine-mel.lowHz.svg")).isNotEmptyFile();
    }

    @Test
    void aClipIsAnUtteranceWithItsSound() throws IOException {
        Utterance take = new Utterance(
                "u1",
                "s-1",
                List.of("up"),
                Recording.of(Whistles.write(folder.resolve("up.wav"), List.of("up"), 1)),
                Part.TRAIN,
                Map.of());
        Recordings recordings = new Recordings(AudioReader.DEFAULT);
        Clip alone = Clip.of(take, recordings, 16_000);
        Clip spliced = new Splicer(1, 1)
                .splice(List.of(take), List.of(), one -> recordings.read(one.recording()), 1)
                .get(0);

        assertThat(List.of(alone.id(), spliced.id())).containsExactly("s_1-u1", "s_1-train_0001");
        assertThat(List.of(alone.source(), spliced.source())).containsOnly(take);
        assertThat(List.of(
                        alone.audio().get().sampleRate(), spliced.audio().get().sampleRate()))
                .containsExactly(16_000, 8000);
        assertThat(spliced.spliced()).isTrue();
    }
}
