package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.corpora.layout.CorpusReader;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.earshot.recipes.Whistles;
import org.earshot.recipes.speech.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorporaCommandTest {
    @TempDir
    Path folder;

    private String problemsOf(String rows) throws IOException {
        Whistles.write(folder.resolve("a.wav"), List.of("up"), 1);
        Cli call = Cli.call("corpora check", Files.writeString(folder.resolve("list.csv"), "path,text\n" + rows));
        assertThat(call.status()).isEqualTo(2);
        return call.out().substring(call.out().indexOf("problems: "));
    }

    @Test
    void everyBadRecordingIsListed() throws IOException {
        Files.writeString(folder.resolve("notes.wav"), "not audio");
        assertThat(problemsOf("a.wav,up\ngone.wav,up\nnotes.wav,down\n"))
                .contains("problems: 2", "gone.wav", "notes.wav");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a.wav,\n"})
    void aSheetThatLostItsTranscriptsIsNotCalledSound(String rows) throws IOException {
        assertThat(problemsOf(rows)).contains("list.csv: no utterance has a word");
    }

    @Test
    void manyProblemsAreGroupedAndCanBeWrittenOut() throws IOException {
        String rows = IntStream.range(0, 500)
                .mapToObj(n -> "audio/" + n + ".wav,up\n")
                .collect(Collectors.joining());

        assertThat(problemsOf(rows))
                .contains("problems: 500", "and 497 more with this cause: no such audio file")
                .hasLineCount(6);
        for (String command :
                List.of("train --out " + folder.resolve("model"), "run demo --out " + folder.resolve("out"))) {
            Path all = folder.resolve(command.substring(0, 3) + ".log");
            assertThat(Cli.refused(command, "--problems", all, "--corpus", folder))
                    .contains("500 problems")
                    .hasLineCount(7);
            assertThat(Files.readAllLines(all)).hasSize(500);
        }
    }

    @Test
    void checkAndTrainShowWhatTheyRead() throws IOException {
        Path corpus = Whistles.corpus(folder.resolve("corpus"));
        Files.write(
                corpus.resolve("up_s0_0.wav"),
                WavWriter.pcm16(Whistles.say(List.of("up"), 1).resampled(7000)));
        String narrow = "up_s0_0.wav is at 7000 Hz, and others at 8000 Hz";

        assertThat(Cli.ok("corpora check", corpus))
                .contains("samples:\n", "down_s0_0.wav \"down\" by s0", "up_s4_7.wav \"up\" by s4", narrow);
        assertThat(Cli.call(
                                "train --set",
                                List.of("model=" + Whistles.MODEL),
                                "--corpus",
                                corpus,
                                "--out",
                                folder.resolve("model"))
                        .err())
                .contains(
                        "corpus corpus: 120 utterances, 3 words, 5 speakers; for example ",
                        "corpus/down_s0_0.wav \"down\" by s0\n",
                        narrow);
    }

    @Test
    void aRecipeCanSayHowItsCorpusIsLaidOut() throws IOException {
        Path list = Files.createDirectory(folder.resolve("whistles")).resolve("list.csv");
        Whistles.append(list, "Clip,Said,Who");
        for (int i = 0; i < 120; i++) {
            String word = Whistles.WORDS.get(i % 3);
            Whistles.append(list, "%s_s%d_%d.wav,%s!,p%2$d".formatted(word, i / 24, i % 24 / 3, word));
        }
        Path recipe = Whistles.recipe(
                folder, "folds: 1\nlayout: table\ncolumns: {path: Clip, text: Said, speaker: Who}\nnormalise: basic\n");

        assertThat(Cli.call("run", recipe, "--out", folder.resolve("out")).err())
                .contains("\"down\" by p0", "results are in");
    }

    @Test
    void eachChannelOfACallIsItsOwnUtterance() throws Exception {
        Needs.exec(
                folder,
                Map.of(),
                Needs.program("sox"),
                "-n -r 8000 -b 16 -c 2 call.wav synth 1 sine 300 sine 300 remix 1v0.5 2v0");
        Files.writeString(folder.resolve("wav.scp"), "call sox call.wav -r 16000 -t wav - |\n");
        Files.writeString(folder.resolve("segments"), "u1 call 0 1 0\nu2 call 0 1 1\n");
        Files.writeString(folder.resolve("text"), "u1 low\nu2 quiet\n");
        Recordings recordings = new Recordings(AudioReader.DEFAULT);

        assertThat(new CorpusReader(TextDecoder.automatic()).read(folder).utterances())
                .map(one -> recordings.read(one.recording()))
                .map(audio -> audio.length() + " " + (audio.rms() > 1000))
                .containsExactly("16000 true", "16000 false");
    }

    @Test
    void everyCommandGivesTheCauseOfARefusedPipe() throws IOException {
        Files.writeString(folder.resolve("wav.scp"), "a denoise a.wav |\n");
        Files.writeString(folder.resolve("text"), "a up\n");
        String model = " --model src/test/resources/format-1.model";

        for (String command : List.of(
                "decode" + model,
                "align" + model,
                "train --out " + folder.resolve("model"),
                "run in-car --out " + folder.resolve("out"))) {
            assertThat(Cli.refused(command, "--corpus", folder))
                    .contains("wav.scp:1: a piped command is never run, and 'denoise'");
        }
    }

    @Test
    void theCommandThatUnpacksParquetGivesACorpus(@TempDir Path top) throws Exception {
        String python = Needs.program("python3");
        assumeTrue(
                Needs.exec(top, Map.of(), List.of(python, "-c", "import pyarrow"))
                                .status()
                        == 0,
                "pyarrow is not installed");
        Whistles.write(top.resolve("a.wav"), List.of("up"), 1);
        Path packed = Files.createDirectory(top.resolve("it's packed"));
        String pack = """
        import sys, pyarrow, pyarrow.parquet
        for part, speaker in ("train", 1), ("test", 2):
            audio = {"bytes": open("a.wav", "rb").read(), "path": None}
            row = {"audio": audio, "text": "up", "speaker_id": speaker}
            pyarrow.parquet.write_table(pyarrow.Table.from_pylist([row]), f"{sys.argv[1]}/{part}-0.parquet")
        """;
        Needs.exec(top, Map.of(), List.of(python, "-c", pack, packed));

        String message = Cli.refused("corpora check", packed);
        Needs.exec(top, Map.of(), List.of("sh", "-c", message.substring(message.indexOf("python3 -"))));

        assertThat(Cli.ok("corpora check", top.resolve("it's packed-unpacked")))
                .contains("2 (1 train, 0 development, 1 test)", "speakers: 2", "problems: none");
    }
}
