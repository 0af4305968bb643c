package org.earshot.recipes.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.frontend.feature.FeatureWriter;
import org.earshot.frontend.feature.Features;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.earshot.recipes.Whistles;
import org.earshot.recipes.folder.Json;
import org.earshot.recipes.sound.ActiveLevel;
import org.earshot.recipes.sound.Mix;
import org.earshot.recognizer.model.SpeechModel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recipes on a user's recordings, noises, sweeps and programs. */
class OwnMaterialTest {
    @TempDir
    Path folder;

    /**
     * A recipe on a sheet of whistles. Those of the far microphone are labelled wrongly, so that it shows who trains.
     */
    private Path recipe(String keys) throws IOException {
        Files.writeString(folder.resolve("all.csv"), "path,text,speaker,mic\n");
        for (int i = 0; i < 72; i++) {
            boolean far = i % 12 >= 6;
            Whistles.write(folder.resolve("wav/" + i + ".wav"), List.of(Whistles.WORDS.get(i % 3)), i);
            Whistles.append(
                    folder.resolve("all.csv"),
                    "wav/" + i + ".wav," + Whistles.WORDS.get((i + (far ? 1 : 0)) % 3) + ",s" + i / 12 + ","
                            + (far ? "far" : "close"));
        }
        return Files.writeString(
                folder.resolve("mine.yaml"),
                "corpus: all.csv\ngrammar: isolated\nstrings: {maxWords: 1}\nmodel: " + Whistles.MODEL + "\n" + keys
                        + "\nfolds: 1");
    }

    private Path closeOnly(String keys) throws IOException {
        return recipe("environments: {close: {select: {mic: close}}}\nconditions:"
                + " {c: {train: close, test: close}}\n" + keys);
    }

    private List<String> scores(Object... arguments) throws IOException {
        Cli.ok("run", Cli.words(arguments), "--out", folder.resolve("run"));
        return Cli.results(folder.resolve("run")).stream()
                .map(row -> row.get("frontend") + " " + row.get("condition") + " " + row.get("tokens") + " "
                        + Math.round(Cli.accuracy(row)))
                .toList();
    }

    @Test
    void aColumnChoosesTheTrainingSetAndDividesTheTest() throws IOException {
        Path recipe = recipe("environments: {near: {select: {Mic: close}}}\nconditions: {c: {train: near, by: mic}}");

        assertThat(scores(recipe)).containsExactly("mfcc c_close 6 100", "mfcc c_far 6 0");
        assertThat(Cli.refused("run", recipe, "--set environments.near.select.Mic=clos"))
                .contains("no utterance has the mic 'clos'; did you mean 'close'?");
    }

    @Test
    void listsChooseBothSetsWhateverTheSplit() throws IOException {
        Files.write(
                folder.resolve("learn.txt"),
                IntStream.range(0, 60)
                        .filter(i -> i % 12 < 6)
                        .mapToObj(i -> "wav/" + i + ".wav")
                        .toList());
        Files.writeString(folder.resolve("try.txt"), "60\n61\n62\n66\n");
        Path recipe = recipe(
                "environments: {a: {list: learn.txt}, b: {list:" + " try.txt}}\nconditions: {c: {train: a, test: b}}");

        assertThat(scores(recipe)).containsExactly("mfcc c 4 75");
        Whistles.append(folder.resolve("try.txt"), "0");
        assertThat(Cli.refused("run", recipe)).contains("try.txt:5", "both for training and for testing");
    }

    @Test
    void aListOfValuesBecomesRowsAndACurve() throws IOException {
        assertThat(scores(closeOnly("frontends: [mfcc, {use: nssm, set: {moments.bands: [4, 8]}}]")))
                .extracting(row -> row.split(" ")[0])
                .containsExactly("mfcc", "nssm_bands=4", "nssm_bands=8");
        assertThat(folder.resolve("run/figures/conditions-moments.bands.svg"))
                .content()
                .contains("nssm", "mfcc");
        assertThat(Cli.refused("run", closeOnly("stages: {mel.chanels: 20}")))
                .contains("mine.yaml:7", "did you mean 'mel.channels'?");
    }

    @Test
    @Tag("slow")
    void theExampleEnhancerAndACopyStandInTheTable() throws IOException {
        Needs.program("python3");
        Path recipe = closeOnly("frontends: [mfcc, {name: copy, command: [cp, -R, '{in}/.', '{out}']}]");
        Path example = Path.of("../examples/outside-command/highpass.yaml");

        assertThat(scores(recipe, "--frontends", List.of("mfcc,copy," + example)))
                .containsExactly("mfcc c 6 100", "copy c 6 100", "highpass c 6 100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"npy", "htk"})
    @Tag("slow")
    void aCommandMayReturnFeaturesAndItsModelNeedsItNamed(String format) throws IOException {

        Path entry = Files.writeString(
                folder.resolve("outside.yaml"),
                Json.write(Map.of(
                        "command",
                        Cli.words(Cli.ownProcess(), "features --frontend lpcc --format", format, "--out {out} {in}"))));
        Path model = folder.resolve("outside.model");
        Path wav = Whistles.write(folder.resolve("call.wav"), List.of("down", "up"), 1);
        Cli.ok(
                "train --model isolated-word --corpus",
                Whistles.sphinxCorpus(folder.resolve("corpus")),
                "--frontend",
                entry,
                "--out",
                model);

        assertThat(SpeechModel.load(model).acoustics().dimension()).isEqualTo(39);
        assertThat(Cli.refused("decode --model", model, wav)).contains("outside command", "lpcc", "--frontend");
        assertThat(Cli.ok("decode --model", model, "--frontend", entry, wav)).isEqualTo("down up (call)\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            echo no GPU >&2; exit 3      @ failed with status 3 @ no GPU
            echo loading; sleep 600      @ timed out after 2 s  @ loading
            echo done                    @ wrote none of 0001   @ done
            cp nan.htk $2/0001.htk; echo odd @ frame 1 holds NaN @ odd
            """)
    void aFailingCommandIsReportedWithItsOwnWordsBeforeAnyWork(String script, String cause, String words)
            throws IOException {
        Files.writeString(folder.resolve("tool.sh"), script);
        try (OutputStream out = Files.newOutputStream(folder.resolve("nan.htk"))) {
            FeatureWriter.htk(new Features(new float[][] {{Float.NaN}}, 0.01), 9, out);
        }
        Path recipe = closeOnly("frontends: [{name: tool, command: [sh, tool.sh], timeout: "
                + (cause.contains("timed") ? 2 : 600) + "}]");

        assertThat(Cli.refused("run", recipe, "--out", folder.resolve("run"))).contains(cause, "it said:\n  " + words);
        assertThat(folder.resolve("run")).doesNotExist();
    }

    @Test
    void corruptReachesItsSnrWithAShortNoiseAndRefusesASilentOne() throws IOException {
        Path clean = Whistles.write(folder.resolve("clean/a.wav"), List.of("up", "down"), 1);
        Path fan = Files.write(
                folder.resolve("fan.wav"),
                WavWriter.pcm16(Whistles.say(List.of(), 2).slice(0, 2000)));
        Path silent = Files.write(folder.resolve("off.wav"), WavWriter.pcm16(new Audio(new float[800], 8000)));
        String log = Cli.ok("corrupt --snr 5 --noise", fan, "--out", folder.resolve("noisy"), clean.getParent());
        Audio speech = AudioReader.DEFAULT.read(clean);
        Audio added = new Mix(AudioReader.DEFAULT.read(folder.resolve("noisy/a.wav")), speech.scaled(-1)).sum();

        assertThat(20 * Math.log10(ActiveLevel.of(speech).rms() / added.rms())).isCloseTo(5, within(0.01));
        assertThat(folder.resolve("noisy/levels.csv")).hasContent(log).content().contains(",5.00,");
        assertThat(Cli.ok(
                        "corrupt --snr -40 --room synthetic-hall --noise",
                        fan,
                        "--out",
                        folder.resolve("loud.wav"),
                        clean))
                .containsPattern(",-40.00,.*,-\\d\\d\\.\\d\\d\n");
        assertThat(Cli.refused("corrupt --snr 5 --noise", silent, "--out", folder.resolve("x.wav"), clean))
                .contains("off.wav", "silent");
        assertThat(Cli.refused("corrupt --snr 5 --noise", fan, "--out", clean.getParent(), clean))
                .contains("would overwrite");
    }
}
