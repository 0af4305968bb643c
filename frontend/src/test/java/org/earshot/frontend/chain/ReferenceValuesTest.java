package org.earshot.frontend.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.earshot.frontend.TestData.assertClose;
import static org.earshot.frontend.TestData.features;
import static org.earshot.frontend.TestData.reference;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import org.earshot.frontend.TestData;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.AudioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every frame against other implementations. */
class ReferenceValuesTest {
    private static final double TOLERANCE = 1e-3;

    @Test
    void powerSpectrumMfccEqualsHtk() throws IOException {
        FrontEndSpec spec = FrontEndSpec.named("mfcc")
                .with("spectrum.power", "true")
                .with("mel.channels", "23")
                .with("mel.lowHz", "0");
        assertEqualsHtkFile(spec, AudioReader.DEFAULT.read(reference("htk/test.wav")), "htk/test.htk");
    }

    @Test
    void mfccWithC0EqualsHtk() throws IOException {
        FrontEndSpec spec = FrontEndSpec.named("mfcc-no-energy")
                .with("mel.channels", "26")
                .with("mel.lowHz", "80")
                .with("mel.highHz", "7500")
                .with("dct.c0", "true");
        Audio audio =
                AudioReader.DEFAULT.headerless(16000, ByteOrder.LITTLE_ENDIAN).read(reference("htk/file.raw"));
        assertEqualsHtkFile(spec, audio, "htk/file.htk");
    }

    @ParameterizedTest
    @CsvSource({
        "noisy, mfcc",
        "noisy, subband-energy",
        "noisy, subband-energy-drs",
        "noisy, lin-mmse",
        "noisy, log-mmse",
        "noisy, log-mmse-smooth",
        "noisy, lsa",
        "noisy, nssm",
        "noisy, linear-delta",
        "noisy, linear-delta-log",
        "quiet, agc"
    })
    void methodEqualsAnIndependentVersion(String input, String frontEnd) throws IOException {
        Audio audio = AudioReader.DEFAULT.read(reference("methods/" + input + ".wav"));
        FrontEndSpec spec = FrontEndSpec.named(frontEnd);
        spec = spec.stageNames().contains("mmse") ? spec.with("mmse.gain", "exact") : spec;

        assertClose(features(spec, audio), csv("methods/" + input + "." + frontEnd + ".csv"), TOLERANCE);
    }

    @Test
    void theAdvancedFrontEndEqualsTheReferenceProgram() throws IOException {
        FrontEndSpec terminal = FrontEndSpec.named("etsi-afe").with("frontEnd.pipeline", "terminal");

        assertClose(
                features(terminal, AudioReader.DEFAULT.read(reference("methods/etsi.wav"))),
                csv("methods/etsi.static.csv"),
                TOLERANCE);
    }

    private static void assertEqualsHtkFile(FrontEndSpec spec, Audio audio, String name) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(reference(name)));
        float[][] expected = new float[file.getInt(0)][file.getShort(8) / Float.BYTES];
        FloatBuffer values = file.position(12).asFloatBuffer();
        Arrays.stream(expected).forEach(values::get);
        assertClose(features(spec, audio), expected, TOLERANCE);
        assertThat(spec.htkKind()).isEqualTo(file.getShort(10));
    }

    private static float[][] csv(String name) throws IOException {
        return Files.readAllLines(reference(name)).stream()
                .map(line -> line.split(","))
                .map(fields -> TestData.audio(1, fields.length, i -> Double.parseDouble(fields[i]))
                        .samples())
                .toArray(float[][]::new);
    }
}
