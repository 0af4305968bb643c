package org.earshot.frontend.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.earshot.frontend.TestData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as recorders, converters and pipes leave them. */
class AudioReaderTest {
    private static final Audio SOUND = TestData.bursts(11025, 0.6, 3);
    private static final byte[] WAV = WavWriter.pcm16(SOUND);

    @TempDir
    Path folder;

    private Audio read(byte[] bytes) throws IOException {
        return AudioReader.DEFAULT.read(Files.write(folder.resolve("sound.wav"), bytes));
    }

    /** Runs a line of shell that turns in.wav into another file. */
    private Path convert(String line, String result) throws Exception {
        assumeTrue(
                Stream.of("sox", "flac").allMatch(tool -> Files.isExecutable(Path.of("/usr/bin", tool))),
                "sox and flac are not installed");
        Files.write(folder.resolve("in.wav"), WAV);
        Process process = new ProcessBuilder("sh", "-c", line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return folder.resolve(result);
    }

    private static void assertIsTheSound(Audio audio) {
        assertThat(audio.sampleRate()).isEqualTo(11025);
        assertThat(audio.samples()).containsExactly(SOUND.samples(), within(0f));
    }

    private static byte[] join(Object... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts)
                .forEach(part ->
                        all.writeBytes(part instanceof String text ? text.getBytes(ISO_8859_1) : (byte[]) part));
        return all.toByteArray();
    }

    private static byte[] sphere(String fields) {
        String header = "NIST_1A\n   1024\nsample_rate -i 11025\nsample_count -i " + SOUND.length() + "\n" + fields
                + "\nend_head\n";
        return join(header + " ".repeat(1024 - header.length()), Arrays.copyOfRange(WAV, 44, WAV.length));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-b 24 o.wav",
                "-b 32 o.wav",
                "-e float o.wav",
                "-e float -b 64 o.wav",
                "-B o.wav",
                "-c 2 o.wav",
                "-c 6 o.wav",
                "-L o.sph",
                "-B o.sph",
                "o.aiff",
                "-b 24 o.aiff",
                "-e float o.aifc",
                "o.au",
                "-b 24 o.au",
                "-e float o.au",
                "o.flac",
                "-b 24 -c 2 o.flac",
                "-C 0 o.flac"
            })
    void everyLosslessContainerAndGreaterDepthGivesTheSameSamples(String output) throws Exception {
        assertIsTheSound(
                read(Files.readAllBytes(convert("sox in.wav " + output, output.substring(output.indexOf("o."))))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-b 8 o.wav",
                "-e mu-law o.wav",
                "-e a-law o.wav",
                "-e mu-law o.au",
                "-e mu-law o.sph",
                "-b 8 o.aiff",
                "-b 8 o.flac",
                "-b 24 -C 0 o.flac"
            })
    void otherSamplesHaveTheValuesThatSoxGivesThem(String output) throws Exception {
        String name = output.substring(output.indexOf("o."));
        Path file = convert(
                "sox in.wav " + output + " synth whitenoise mix vol 0.5; sox " + name + " -e float back.wav", name);

        assertThat(AudioReader.DEFAULT.read(file).samples())
                .containsExactly(
                        AudioReader.DEFAULT.read(folder.resolve("back.wav")).samples(), within(0f));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wav", "au", "aiff", "flac"})
    void aFalseLengthLeftByAPipeIsIgnored(String type) throws Exception {
        assertIsTheSound(AudioReader.DEFAULT.read(
                convert("tail -c +45 in.wav | sox -t s16 -r 11025 - -t " + type + " - | cat > piped", "piped")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wav", "flac"})
    void stereoIsMixedDownUnlessAChannelIsChosen(String type) throws Exception {
        Path file = convert("sox -D in.wav two." + type + " remix 0 1", "two." + type);

        assertIsTheSound(AudioReader.DEFAULT.read(file).scaled(2));
        assertIsTheSound(AudioReader.DEFAULT.channel(2).read(file));
        assertThatThrownBy(() -> AudioReader.DEFAULT.channel(3).read(file)).hasMessageContaining("no channel 3");
    }

    @Test
    void chunksAroundTheSoundArePassedOver() throws IOException {
        byte[] start = Arrays.copyOf(WAV, 12);
        byte[] format = Arrays.copyOfRange(WAV, 12, 36);
        byte[] data = Arrays.copyOfRange(WAV, 36, WAV.length);

        assertIsTheSound(read(WavWriter.float32(SOUND)));
        assertIsTheSound(read(
                join(start, "JUNK\2\0\0\0ab", format, "FLLR\0\0\0\0LIST\3\0\0\0abc\0", data, "LIST\3\0\0\0abc\0")));
        assertIsTheSound(read(join(start, "LIST\3\0\0\0abc", data, format)));
        assertIsTheSound(read(join(start, format, "data\0\0\0\0", Arrays.copyOfRange(data, 8, data.length))));
    }

    @Test
    void sphereNamedWavIsReadAndCompressedSphereIsToldHowToConvert() throws IOException {
        assertIsTheSound(read(sphere("sample_byte_format -s2 01")));
        assertThatThrownBy(() -> read(sphere("sample_coding -s26 pcm,embedded-shorten-v2.00")))
                .hasMessageContaining("sph2pipe");
    }

    @Test
    void headerlessAudioInTheWrongOrderDrawsAWarning() throws IOException {
        Path file = Files.write(folder.resolve("sound.raw"), Arrays.copyOfRange(WAV, 44, WAV.length));
        List<String> warnings = new ArrayList<>();
        AudioReader reader = AudioReader.DEFAULT.warning(warnings::add);

        assertIsTheSound(reader.headerless(11025, ByteOrder.LITTLE_ENDIAN).read(file));
        assertThat(warnings).isEmpty();
        reader.headerless(11025, ByteOrder.BIG_ENDIAN).read(file);
        assertThat(warnings).singleElement().asString().contains("sound.raw", "little-endian");
        assertThatThrownBy(() -> reader.read(file)).hasMessageContainingAll("sound.raw", "sample rate");
    }

    @Test
    void unusableFilesAreNamedWithTheCause() {
        Map.of(
                        new byte[0],
                        "empty",
                        Arrays.copyOf(WAV, 500),
                        "truncated",
                        Arrays.copyOf(WAV, 25),
                        "truncated",
                        Arrays.copyOf(sphere(""), 2000),
                        "truncated",
                        join("hello there, world"),
                        "not a WAV",
                        WavWriter.float32(TestData.audio(8000, 9, i -> Double.NaN)),
                        "NaN",
                        WavWriter.pcm16(new Audio(new float[9], 2)),
                        "sample rate")
                .forEach((bytes, cause) -> assertThatThrownBy(() -> read(bytes))
                        .isInstanceOf(AudioException.class)
                        .hasMessageContainingAll("sound.wav", cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"flac", "ogg", "aiff", "au"})
    void aCutFileIsNeverTakenForAShortOne(String type) throws Exception {
        byte[] whole = Files.readAllBytes(convert("sox in.wav o." + type, "o." + type));

        assertThat(read(whole).length()).isEqualTo(SOUND.length());
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 100))).hasMessageContaining("truncated");
    }

    @Test
    void aRecordingPastTheLimitIsRefusedBeforeItIsRead() throws IOException {
        Path huge = folder.resolve("huge.raw");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(1L << 30);
        }

        assertThatThrownBy(() -> AudioReader.DEFAULT
                        .headerless(8000, ByteOrder.BIG_ENDIAN)
                        .read(huge))
                .hasMessageContainingAll("huge.raw", "limit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "wav", "sph", "aiff", "aifc", "au", "flac", "ogg"})
    @Tag("slow")
    void anyDamageEndsInSoundOrInOurOwnError(String type) throws Exception {
        byte[] whole = type.isEmpty()
                ? WAV
                : Files.readAllBytes(convert("sox in.wav -b 24 o." + type + " trim 0.3 0.1", "o." + type));
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(200) : whole.length);
            bytes[random.nextInt(Math.min(bytes.length, trial % 2 == 0 ? 80 : bytes.length))] = (byte) random.nextInt();
            try {
                assertThat(read(bytes).energy()).isFinite();
            } catch (AudioException e) {
                refused++;
            }
        }

        assertThat(refused).isGreaterThan(50);
    }

    @Test
    void compressedNoiseIsRead() {
        Audio car = AudioReader.DEFAULT.read(TestData.mirror("car-noise/electric_car_0.mp3"));

        assertThat(car.sampleRate()).isEqualTo(44100);
        assertThat(car.seconds()).isCloseTo(27, within(1.0));
        assertThat(car.resampled(700).rms()).as("mostly below 300 Hz").isGreaterThan(0.9 * car.rms());
        assertThat(AudioReader.DEFAULT
                        .read(TestData.mirror("street-noise/city.ogg"))
                        .length())
                .isEqualTo(1_087_080);
    }

    @Test
    void everyRoomResponseIsRead() throws IOException {
        try (Stream<Path> rooms = Files.list(TestData.mirror("air-rooms"))) {
            assertThat(rooms.map(AudioReader.DEFAULT::read)).hasSize(9).allMatch(room -> room.sampleRate() == 48000);
        }
    }
}
