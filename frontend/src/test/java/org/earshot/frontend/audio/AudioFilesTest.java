package org.earshot.frontend.audio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.frontend.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AudioFilesTest {
    private static final Audio SOUND = TestData.bursts(11025, 0.6, 3);

    @TempDir
    Path folder;

    private Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    @Test
    void wavKeepsEverySample() throws IOException {
        for (byte[] bytes : List.of(WavWriter.pcm16(SOUND), WavWriter.float32(SOUND))) {
            Audio read = AudioFiles.read(file("sound.wav", bytes));
            assertThat(read.samples()).containsExactly(SOUND.samples(), within(0f));
            assertThat(read.sampleRate()).isEqualTo(11025);
        }
    }

    @Test
    void headerlessAudioIsReadInTheStatedOrder() throws IOException {
        Path file = file("sound.raw", new byte[] {1, 0, -1, -2});
        assertThat(AudioFiles.readHeaderless(file, 8000, ByteOrder.LITTLE_ENDIAN)
                        .samples())
                .containsExactly(1, -257);
        assertThat(AudioFiles.readHeaderless(file, 8000, ByteOrder.BIG_ENDIAN).samples())
                .containsExactly(256, -2);
        assertThatThrownBy(() -> AudioFiles.read(file)).hasMessageContainingAll("sound.raw", "sample rate");
    }

    @Test
    void unusableFilesAreNamedWithTheCause() throws IOException {
        Map<Path, String> causes = Map.of(
                file("empty.wav", new byte[0]), "empty",
                file("cut.wav", Arrays.copyOf(WavWriter.pcm16(SOUND), 500)), "truncated",
                file("text.wav", "hello there, world".getBytes(UTF_8)), "not a WAV",
                file("nan.wav", WavWriter.float32(TestData.audio(8000, 9, i -> Double.NaN))), "NaN",
                folder.resolve("absent.wav"), "no such file");
        causes.forEach((file, cause) -> assertThatThrownBy(() -> AudioFiles.read(file))
                .isInstanceOf(AudioException.class)
                .hasMessageContainingAll(file.toString(), cause));
    }

    @Test
    void compressedNoiseIsRead() {
        Audio car = AudioFiles.read(TestData.mirror("car-noise/electric_car_0.mp3"));
        assertThat(car.sampleRate()).isEqualTo(44100);
        assertThat(car.seconds()).isCloseTo(27, within(1.0));
        assertThat(car.resampled(700).rms()).as("mostly below 300 Hz").isGreaterThan(0.9 * car.rms());
        assertThat(AudioFiles.read(TestData.mirror("street-noise/city.ogg")).length())
                .isEqualTo(1_087_080);
    }

    @Test
    void everyRoomResponseIsRead() throws IOException {
        try (Stream<Path> rooms = Files.list(TestData.mirror("air-rooms"))) {
            assertThat(rooms.map(AudioFiles::read)).hasSize(9).allMatch(room -> room.sampleRate() == 48000);
        }
    }
}
