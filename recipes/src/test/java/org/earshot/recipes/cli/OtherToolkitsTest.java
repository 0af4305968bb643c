package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.earshot.corpora.text.Line;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.earshot.recipes.Whistles;
import org.earshot.recognizer.model.FeatureSource;
import org.earshot.recognizer.model.SpeechModel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Audio from, and features for, other programs. */
class OtherToolkitsTest {
    @TempDir
    Path folder;

    private Path whistle(String name) throws IOException {
        return Whistles.write(folder.resolve(name), List.of("up", "down"), 1);
    }

    @ParameterizedTest
    @CsvSource({
        "a.m4a, aac",
        "a.opus, libopus",
        "a.webm, libopus",
        "a.wav, adpcm_ima_wav",
        "a.wav, adpcm_ms",
        "a.wav, libgsm_ms",
        "a.gsm, libgsm",
        "a.aac, aac"
    })
    @Tag("slow")
    void compressedAudioIsDecodedByFfmpeg(String name, String codec) throws Exception {
        Audio original = AudioReader.DEFAULT.read(whistle("in.wav"));
        Needs.exec(folder, Map.of(), Needs.program("ffmpeg"), "-i in.wav -c:a " + codec + " " + name);

        Audio decoded =
                AudioReader.DEFAULT.headerless(8000, ByteOrder.LITTLE_ENDIAN).read(folder.resolve(name));

        assertThat(decoded.seconds()).isCloseTo(original.seconds(), within(0.3));
        Needs.exec(folder, Map.of(), "ffmpeg -i " + name + " -c:a pcm_f32le converted.wav");
        assertThat(decoded.samples())
                .isEqualTo(AudioReader.DEFAULT
                        .read(folder.resolve("converted.wav"))
                        .samples());
        assertThat(decoded.rms()).isGreaterThan(original.rms() / 2);
    }

    @Test
    void withoutFfmpegSuchAFileIsNamedForWhatItIs() throws Exception {
        whistle("yes/ann/1.wav");
        Files.write(
                Files.createDirectories(folder.resolve("no/ann")).resolve("1.m4a"),
                "\0\0\0\30ftypM4A and so on".getBytes(StandardCharsets.UTF_8));

        Cli call =
                Needs.exec(folder, Map.of("PATH", folder.toString()), Cli.ownProcess(), "corpora check . --rate 8000");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).contains("1.m4a: it is M4A or MP4, which needs ffmpeg on the path");
        assertThat(call.err()).isEmpty();
    }

    @Test
    void aPlaylistUnderAnotherNameIsNotFollowed() throws IOException {
        Needs.program("ffmpeg");
        whistle("in.wav");
        Path list = Files.writeString(
                folder.resolve("a.m4a"), "ffconcat version 1.0\nfile " + folder.resolve("in.wav") + "\n");

        assertThat(Cli.refused("features --frontend mfcc --out", folder.resolve("a.htk"), list))
                .contains("a.m4a: ffmpeg cannot decode it as M4A")
                .hasLineCount(1);
    }

    @Test
    void channelsThatCancelAreWarnedOf() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(24 + 8000)
                .put(".snd".getBytes(StandardCharsets.UTF_8))
                .putInt(24)
                .putInt(8000)
                .putInt(3)
                .putInt(8000)
                .putInt(2);
        for (int n = 0; file.hasRemaining(); n++) {
            short sample = (short) (5000 * Math.sin(n));
            file.putShort(sample).putShort((short) -sample);
        }
        List<Object> call = List.of(
                "features",
                "--frontend",
                "mfcc",
                "--out",
                folder.resolve("a.htk"),
                Files.write(folder.resolve("a.au"), file.array()));

        assertThat(Cli.call(call).err()).contains("a.au: its channels are in opposite phase", "--channel");
        assertThat(Cli.call(call, "--channel 2").err()).isEmpty();
    }

    @Test
    void anArchiveGetsAnIndexThatReplacesNoOtherList() throws IOException {
        Path audio = whistle("é.wav");
        Path index = folder.resolve("feats.scp");
        Cli.ok("features --frontend mfcc --out", folder.resolve("one.ark"), audio);
        Cli second = Cli.call("features --frontend mfcc --out", folder.resolve("two.ark"), audio);

        assertThat(index).hasContent("é " + folder.resolve("one.ark") + ":3");
        assertThat(folder.resolve("two.scp")).hasContent("é " + folder.resolve("two.ark") + ":3");
        assertThat(second.err()).contains("the index is " + folder.resolve("two.scp"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ark:all.ark", "scp:feats.scp"})
    void kaldiReadsTheArchiveAndItsIndex(String source) throws Exception {
        whistle("wav/a.wav");
        Path last = Whistles.write(folder.resolve("wav/b.wav"), List.of("flat"), 2);
        Cli.ok("features --frontend mfcc --out", folder.resolve("all.ark"), folder.resolve("wav"));

        Cli kaldi = Needs.exec(folder, Map.of(), Needs.program("copy-feats"), source + " ark,t:-");

        float[][] ours = new FeatureExtractor(FrontEndSpec.named("mfcc"))
                .extract(AudioReader.DEFAULT.read(last))
                .frames();
        assertThat(kaldi.out()).startsWith("a  [");
        assertMatrix(kaldi, "b", ours);
    }

    private static void assertMatrix(Cli kaldi, String key, float[][] ours) {
        List<String> rows = kaldi.out()
                .lines()
                .dropWhile(line -> !line.startsWith(key + " "))
                .skip(1)
                .toList();
        assertThat(rows).as(kaldi.err()).hasSameSizeAs(ours);
        for (int t = 0; t < ours.length; t++) {
            List<String> values = Line.words(rows.get(t).replace("]", ""));
            assertThat(values).hasSize(ours[t].length);
            for (int i = 0; i < ours[t].length; i++) {
                assertThat(Float.parseFloat(values.get(i))).isCloseTo(ours[t][i], within(1e-3f));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 16000, 22050})
    void fbankIsKaldisOnRealSpeech(int rate) throws Exception {
        Needs.program("copy-feats");
        Audio speech = AudioReader.DEFAULT
                .read(Needs.reference().resolve("htk/test.wav"))
                .resampled(rate);
        // Digital silence meets the floor.
        Path wav = Files.write(folder.resolve("a.wav"), WavWriter.pcm16(speech.slice(0, speech.length() + rate / 10)));
        Files.writeString(folder.resolve("wav.scp"), "a a.wav\n");

        Cli kaldi = Needs.exec(
                folder,
                Map.of(),
                Needs.program("compute-fbank-feats"),
                "--dither=0 --sample-frequency=" + rate + " scp:wav.scp ark,t:-");

        assertMatrix(
                kaldi,
                "a",
                new FeatureExtractor(FrontEndSpec.named("fbank"))
                        .extract(AudioReader.DEFAULT.read(wav))
                        .frames());
    }

    @Test
    void aModelOfFormatOneKeepsItsFraming() {
        FeatureSource stored = SpeechModel.load(Path.of("src/test/resources/format-1-at-22050.model"))
                .features();
        Audio sixSeconds = new Audio(new float[6 * 22050], stored.sampleRate());

        assertThat(new FeatureExtractor(stored.frontEnd()).extract(sixSeconds).length())
                .isEqualTo(597);
        assertThat(new FeatureExtractor(FrontEndSpec.named("mfcc"))
                        .extract(sixSeconds)
                        .length())
                .isEqualTo(599);
    }
}
