package org.earshot.recipes.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Utterance;
import org.earshot.corpora.link.LinkCache;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.earshot.recipes.StockSphinx4;
import org.earshot.recipes.sound.Mix;
import org.earshot.recipes.speech.Materials;
import org.earshot.recipes.speech.SplicedStrings;
import org.earshot.recipes.speech.Splicer;
import org.earshot.recipes.speech.Takes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of unit and density on real speech, and the stock Sphinx4 decoder beside ours. */
@Tag("slow")
class BackEndsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsData() {
        Needs.mirror();
    }

    @ParameterizedTest
    @CsvSource({
        "censrec, 97",
        "isolated-word, 90",
        "head-body-tail, 94",
        "phone, 90",
        "right-context, 90",
        "triphone, 94",
        "full-covariance, 94",
        "adapted, 94",
        "'{base: neural, network: {width: 64}}', 97"
    })
    void eachPresetRecognisesSplicedDigits(String model, double leastAccuracy) throws IOException {
        Path recipe = Files.writeString(
                folder.resolve("clean.yaml"), "{corpus: fsdd, folds: 1, evaluate: development, model: " + model + "}");
        Cli.ok("run", recipe, "--out", folder.resolve("run"));

        assertThat(Cli.accuracy(Cli.results(folder.resolve("run")).get(0))).isGreaterThan(leastAccuracy);
    }

    @ParameterizedTest
    @CsvSource({"fsdd, nssm, whole-word, 6", "an4, cmn, triphone, 4"})
    void stockSphinx4AgreesWithOurDecoder(String name, String frontEnd, String preset, int everyNth)
            throws IOException {
        Path model = folder.resolve("model");
        Cli.ok("train --set strings=true --corpus", name, "--frontend", frontEnd, "--model", preset, "--out", model);
        // Sphinx4 runs a bigram slower than real time at our beam.
        Cli.ok(
                "export --beam",
                name.equals("an4") ? "200" : "400",
                "--model",
                model,
                "--out",
                folder.resolve("sphinx"));
        Materials materials = new Materials(
                LinkCache.of(Cli.environment(), note -> {}), TextDecoder.automatic(), AudioReader.DEFAULT, note -> {});
        Corpus corpus = materials.corpus(name);
        Function<Utterance, Audio> load = utterance -> materials.recordings().read(utterance.recording());
        List<Audio> all = corpus.isSingleWords()
                ? spliced(corpus.part(Part.TEST), load)
                : corpus.part(Part.TEST).stream().map(load).toList();
        List<Audio> some = IntStream.range(0, all.size())
                .filter(i -> i % everyNth == 0)
                .mapToObj(all::get)
                .toList();

        double agreement = new StockSphinx4(folder.resolve("sphinx")).agreement(model, some);
        System.out.println("Agreement with Sphinx4 on " + some.size() + " utterances of " + name + ": " + agreement);
        assertThat(agreement).isGreaterThanOrEqualTo(97);
    }

    private static List<Audio> spliced(List<Utterance> takes, Function<Utterance, Audio> load) {
        SplicedStrings strings = new Takes(new Splicer(1, 7), load).splice(takes, List.of(), 1);
        return strings.utterances().stream()
                .map(string ->
                        Mix.overHiss(strings.audio(string), 8, new Random(1)).sum())
                .toList();
    }
}
