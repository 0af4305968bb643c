package org.earshot.recipes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioReader;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.recipes.Cli;
import org.earshot.recipes.Needs;
import org.earshot.recipes.Parrot;
import org.earshot.recipes.Whistles;
import org.earshot.recipes.run.Earshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two signals that are out of step are never summed. */
class AudioAlignmentTest {
    @TempDir
    Path folder;

    private static Audio shifted(Audio audio, int delay) {
        float[] samples = new float[audio.length()];
        for (int n = Math.max(0, delay); n < Math.min(samples.length, samples.length + delay); n++) {
            samples[n] = audio.samples()[n - delay];
        }
        return new Audio(samples, audio.sampleRate());
    }

    @ParameterizedTest
    @CsvSource({"80, 10.0 ms late", "-24, 3.0 ms early", "1600, 200.0 ms late", "0, ''"})
    void anOutsideEnhancersDelayIsRemovedBeforeTheMix(int delay, String note) throws IOException {
        Path noisy = folder.resolve("noisy.wav");
        Cli.ok(
                "corrupt --noise white-noise --snr 5 --out",
                noisy,
                Whistles.write(folder.resolve("said.wav"), Whistles.WORDS, 1));
        Cli.ok("enhance --frontend lsa --float --out", folder.resolve("clean.wav"), noisy);
        Cli.ok("enhance --frontend lsa --mix 0.5 --float --out", folder.resolve("right.wav"), noisy);
        Files.write(
                folder.resolve("late.wav"),
                WavWriter.float32(shifted(AudioReader.DEFAULT.read(folder.resolve("clean.wav")), delay)));
        Path late = Files.writeString(
                folder.resolve("late.yaml"), "command: [" + Needs.program("cp") + ", late.wav, '{out}/0001.wav']");

        Cli call = Cli.call("enhance --mix 0.5 --float --frontend", late, "--out", folder.resolve("mixed.wav"), noisy);

        assertThat(call.err()).contains(note);
        assertThat(call.err().contains("delay")).isEqualTo(delay != 0);
        assertThat(AudioReader.DEFAULT
                        .read(folder.resolve("mixed.wav"))
                        .slice(100, 7000)
                        .samples())
                .containsExactly(
                        AudioReader.DEFAULT
                                .read(folder.resolve("right.wav"))
                                .slice(100, 7000)
                                .samples(),
                        within(0.01f));
    }

    /** Each microphone is given by the place of its one echo. */
    private Path room(String name, int... echoes) throws IOException {
        ShortBuffer taps = ShortBuffer.allocate(100 * echoes.length);
        for (int channel = 0; channel < echoes.length; channel++) {
            taps.put(channel, (short) 20_000).put(echoes[channel] * echoes.length + channel, (short) 9000);
        }
        ByteBuffer bytes = ByteBuffer.allocate(2 * taps.capacity());
        bytes.asShortBuffer().put(taps);
        Path file = folder.resolve(name);
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(bytes.array()),
                        new AudioFormat(8000, 16, echoes.length, true, true),
                        100),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file;
    }

    private byte[] heardIn(Path room, String options, String note) throws IOException {
        Cli call = Cli.call(
                "corrupt " + options + "--room",
                room,
                "--out",
                folder.resolve("wet.wav"),
                Whistles.write(folder.resolve("dry.wav"), Whistles.WORDS, 1));
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.err()).matches(note);
        return Files.readAllBytes(folder.resolve("wet.wav"));
    }

    @Test
    void aRoomResponseIsOneMicrophones() throws IOException {
        Path both = room("both.wav", 30, 70);
        byte[] second = heardIn(room("second.wav", 70), "", "");

        assertThat(heardIn(both, "", "(?s).*2 channels, the first is used; --room-channel.*"))
                .isEqualTo(heardIn(room("first.wav", 30), "", ""));
        assertThat(heardIn(both, "--channel 1 --room-channel 2 ", "")).isEqualTo(second);
        assertThat(heardIn(both, "--channel 2 ", "(?s).*channel 2 is used.*")).isEqualTo(second);
    }

    @Test
    void corruptGivesTheRoomsHissAndTheGainThatARunDoes() throws IOException {
        float[] samples = Arrays.copyOf(Whistles.say(Whistles.WORDS, 1).samples(), 20_000);
        Path dry = Files.write(folder.resolve("dry.wav"), WavWriter.pcm16(new Audio(samples, 8000)));
        Path list = Files.writeString(folder.resolve("list.csv"), "path,text\ndry.wav,up down\n");
        Path room = room("room.wav", 30);
        List<Audio> inRun = new ArrayList<>();
        Earshot.recipe(Files.writeString(
                                folder.resolve("r.yaml"),
                                "environments: {e: {room: room.wav, gain: {minDb: -12, maxDb:"
                                        + " -12}}}\nconditions: {e: {test: e}}")
                        .toString())
                .corpus(list.toString())
                .out(folder.resolve("run"))
                .printTo(OutputStream.nullOutputStream(), OutputStream.nullOutputStream())
                .recognizer("ear", batch -> batch.mapAudio((index, audio) -> String.valueOf(inRun.add(audio))))
                .run();

        Cli.ok("corrupt --float --gain minDb=-12,maxDb=-12 --room", room, "--out", folder.resolve("wet.wav"), dry);

        Audio made = AudioReader.DEFAULT.read(folder.resolve("wet.wav"));
        assertThat(made.samples()).containsExactly(inRun.get(0).samples(), within(40f));
        assertThat(made.slice(15_000, 20_000).rms())
                .isGreaterThan(1)
                .isCloseTo(inRun.get(0).slice(15_000, 20_000).rms(), within(0.2));
    }

    @Test
    void anotherMicrophoneOutdatesARunsResults() throws IOException {
        Parrot parrot = Parrot.in(folder);
        room("both.wav", 30, 70);
        parrot.recipe("environments: {wet: {room: both.wav}}\nconditions: {wet: {test: wet}}");

        assertThat(parrot.run().err()).contains("the first is used");
        parrot.run("--set roomChannel=1");
        assertThat(parrot.starts()).isEqualTo(1);
        parrot.run("--channel 2");
        assertThat(parrot.starts()).isEqualTo(2);
    }
}
