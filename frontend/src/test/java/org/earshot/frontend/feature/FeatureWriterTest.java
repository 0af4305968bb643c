package org.earshot.frontend.feature;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class FeatureWriterTest {
    private static final Features FEATURES = new Features(new float[][] {{1, -2}}, 0.01);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private String hex() {
        return HexFormat.of().formatHex(out.toByteArray());
    }

    @Test
    void htkIsBigEndianWithItsPeriodAndKind() throws IOException {
        FeatureWriter.htk(FEATURES, 0x346, out);
        assertThat(hex()).isEqualTo("00000001" + "000186a0" + "0008" + "0346" + "3f800000c0000000");
    }

    @Test
    void arkIsAKeyedBinaryFloatMatrix() throws IOException {
        FeatureWriter.ark("a", FEATURES, out);
        assertThat(hex()).isEqualTo("6120" + "0042" + "464d20" + "0401000000" + "0402000000" + "0000803f000000c0");
    }

    @Test
    void npyAlignsItsData() throws IOException {
        FeatureWriter.npy(FEATURES, out);
        assertThat(hex()).startsWith("934e554d505901007600").endsWith("0a0000803f000000c0");
        assertThat(out.size()).isEqualTo(128 + 8);
        assertThat(out.toString(UTF_8)).contains("'descr': '<f4'", "'shape': (1, 2)");
    }

    @Test
    void csvHasAFrameALine() throws IOException {
        FeatureWriter.csv(FEATURES, out);
        assertThat(out.toString(UTF_8)).isEqualTo("1.0,-2.0\n");
    }
}
