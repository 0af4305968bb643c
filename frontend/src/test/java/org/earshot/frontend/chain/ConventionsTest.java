package org.earshot.frontend.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edu.cmu.sphinx.frontend.DataProcessor;
import edu.cmu.sphinx.frontend.util.StreamDataSource;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.frontend.feature.FeatureReader;
import org.earshot.frontend.feature.Features;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where HTK and Sphinx4 have a way of their own. */
class ConventionsTest {
    private static final Audio NOISE = noise();

    private static Audio noise() {
        float[] samples = new float[8000];
        Random random = new Random(1);
        for (int n = 0; n < samples.length; n++) {
            samples[n] = random.nextInt(4000) - 2000;
        }
        return new Audio(samples, 8000);
    }

    private static float[][] frames(FrontEndSpec spec) {
        return new FeatureExtractor(spec).extract(NOISE).frames();
    }

    @Test
    void accelerationsMayHaveAReachOfTheirOwn() {
        FrontEndSpec wide = FrontEndSpec.named("mfcc").with("deltas.reach", "3");
        float[][] frames = frames(wide.with("deltas.accelerationReach", "2"));

        assertThat(frames[20][13]).isEqualTo(frames(wide)[20][13]);
        assertThat(frames[20][26])
                .isCloseTo(
                        (frames[21][13] - frames[19][13] + 2 * (frames[22][13] - frames[18][13])) / 10, within(1e-5f));
    }

    @Test
    void aMeanTakenFromTheEnergyTooIsNotHtksZeroMean() {
        assertThat(FrontEndSpec.named("cmn").htkKind()).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sphinx4-mfcc", "sphinx4-plp", "sphinx4-denoise"})
    void aStockChainKeepsItsLastFramesOnAStockSource(String name) {
        StreamDataSource source = new StreamDataSource(8000, 3200, 16, false, true);
        byte[] wav = WavWriter.pcm16(NOISE);
        source.setInputStream(new ByteArrayInputStream(wav, wav.length - 16000, 16000));
        DataProcessor chain = FrontEndSpec.named(name).newChain();
        chain.setPredecessor(source);

        assertThat(Flow.frames(Flow.drain(chain))).hasSameDimensionsAs(frames(FrontEndSpec.named(name)));
    }

    @Test
    void digitalSilenceIsNotCalledShort() {
        List<String> warnings = new ArrayList<>();
        new FeatureExtractor(FrontEndSpec.named("sphinx4-mfcc"))
                .extract(new Audio(new float[8000], 8000), warnings::add);

        assertThat(warnings).singleElement().asString().contains("digital silence");
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void htkFilesAreReadCompressedAndInEitherByteOrder(boolean compressed, boolean little) {
        ByteBuffer file = ByteBuffer.allocate(compressed ? 38 : 28)
                .order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        file.putInt(compressed ? 6 : 2)
                .putInt(100_000)
                .putShort((short) (compressed ? 4 : 8))
                .putShort((short) (compressed ? 0x1409 : 9));
        if (compressed) {
            // The HTK book: a short is A·x − B.
            file.putFloat(100).putFloat(10).putFloat(50).putFloat(-5);
            file.putShort((short) 100)
                    .putShort((short) -15)
                    .putShort((short) 250)
                    .putShort((short) 45);
        } else {
            file.putFloat(1.5f).putFloat(-2).putFloat(3).putFloat(4);
        }

        Features read = FeatureReader.read(file.array(), 1);

        assertThat(read.frames()).isDeepEqualTo(new float[][] {{1.5f, -2}, {3, 4}});
        assertThat(read.shiftSeconds()).isEqualTo(0.01);
    }
}
