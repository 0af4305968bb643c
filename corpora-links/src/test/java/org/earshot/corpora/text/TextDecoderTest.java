package org.earshot.corpora.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    @TempDir
    Path folder;

    private Path file(String text, String encoding) throws IOException {
        return Files.write(folder.resolve("words.txt"), text.getBytes(encoding));
    }

    private static List<List<String>> words(TextDecoder decoder, Path file) {
        return decoder.lines(file).stream().map(Line::words).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void aByteOrderMarkOddSpacesAndLineEndingsChangeNothing(String encoding) throws IOException {
        Path file = file("\uFEFFu1\u00A0cafe\u0301\r\n\r\n u2\tいち\u3000واحد\ru3 ", encoding);
        assertThat(words(TextDecoder.automatic(), file))
                .containsExactly(List.of("u1", "café"), List.of("u2", "いち", "واحد"), List.of("u3"));
        assertThat(TextDecoder.automatic().lines(file)).extracting(Line::number).containsExactly(1, 3, 4);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16LE, u1 いち に",
        "UTF-16BE, u1 one",
        "windows-1252, u1 zéro fünf",
        "windows-1252, u1 café",
        "Shift_JIS, u1 いち に さん",
        "EUC-JP, u1 いち に さん",
        "Shift_JIS, u1 東京 大阪"
    })
    void anUnmarkedEncodingIsToldFromTheContent(String encoding, String text) throws IOException {
        assertThat(TextDecoder.automatic().read(file(text + "\n", encoding))).isEqualTo(text + "\n");
    }

    @Test
    void anEncodingThatCannotBeToldMustBeNamed() throws IOException {
        Path file = file("u1 one\nu2 один два\n", "windows-1251");
        assertThatThrownBy(() -> TextDecoder.automatic().read(file))
                .hasMessageContainingAll("words.txt:2", "--encoding");
        assertThat(words(TextDecoder.withLegacy(Charset.forName("windows-1251")), file)
                        .get(1))
                .containsExactly("u2", "один", "два");
    }

    @ParameterizedTest
    @CsvSource({"GBK, u1 北京 上海", "EUC-KR, u1 서울 부산"})
    void chineseOrKoreanIsNotTakenForJapanese(String encoding, String text) throws IOException {
        Path file = file(text + "\n", encoding);
        assertThatThrownBy(() -> TextDecoder.automatic().read(file)).hasMessageContaining("--encoding");
        assertThat(TextDecoder.withLegacy(Charset.forName(encoding)).read(file)).isEqualTo(text + "\n");
    }

    @Test
    void oneStrayByteDoesNotGarbleTheOtherAccents() throws IOException {
        Path file = file("u1 zéro\n", "UTF-8");
        Files.write(file, "u2 zéro\n".getBytes("windows-1252"), StandardOpenOption.APPEND);
        assertThatThrownBy(() -> TextDecoder.automatic().read(file)).hasMessageContaining("words.txt:2: not UTF-8");
    }

    @Test
    void aBinaryOrMissingFileIsNamed() throws IOException {
        Path binary = file("RIFF\0\0\0\0WAVE", "UTF-8");
        assertThatThrownBy(() -> TextDecoder.automatic().read(binary)).hasMessage(binary + ": not a text file");
        assertThatThrownBy(() -> TextDecoder.automatic().read(folder.resolve("gone")))
                .hasMessageEndingWith("gone: no such file");
    }
}
