package org.earshot.recipes.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StockSetupTest {
    @TempDir
    Path folder;

    @Test
    void aStatedRateIsRead() throws IOException {
        assertThat(rateOf("1000")).isEqualTo(1000);
        assertThat(rateOf("1.6e+04")).isEqualTo(16_000);
        assertThat(rateOf("768000")).isEqualTo(768_000);
    }

    @Test
    void aRateOutOfRangeIsRefusedWithItsFile() {
        for (String rate : new String[] {"0999", "768001", "9e5"}) {
            assertThatThrownBy(() -> rateOf(rate))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("feat.params", "from 1000 to 768000 Hz", rate);
        }
    }

    private int rateOf(String stated) throws IOException {
        Files.writeString(folder.resolve("feat.params"), "-samprate " + stated + "\n");
        return new StockSetup(folder, TextDecoder.automatic()).sampleRate();
    }
}
