package org.earshot.corpora.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a text's encoding from its bytes, where that can be done safely. */
final class Encodings {
    private static final Pattern KANA = Pattern.compile("[\\u3041-\\u30FF]");
    /** What Western text turns into when it is read as Japanese: odd characters, or a kanji inside a Latin word. */
    private static final Pattern NOT_JAPANESE = Pattern.compile("[\\uFF61-\\uFF9F\\uE000-\\uF8FF]");

    private static final Pattern KANJI_IN_WORD = Pattern.compile("[A-Za-z]\\p{IsHan}|\\p{IsHan}[A-Za-z]");
    /** What other scripts turn into when read as Windows-1252: runs of accented letters, or rare signs. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[^\\x00-\\x7F]{4}|[ƒˆ†‡‰˜¤¦¨¬¯¸¶]");

    /** A letter that survives being read as UTF-8 shows a UTF-8 file with a stray byte. */
    private static final Pattern PARTLY_UTF_8 = Pattern.compile("[^\\x00-\\x7F\\uFFFD]");

    private static final Pattern CUT_CHARACTER =
            Pattern.compile("[\\xC2-\\xF4]\\s*\\z|[\\xE0-\\xF4][\\x80-\\xBF]{1,2}(?![\\x80-\\xBF])");

    /** An accent of Windows-1252 within a word, or Japanese, where a cut character would end its word. */
    private static final Pattern STRAY_BEFORE_END = Pattern.compile("\\uFFFD\\S");

    private Encodings() {}

    static Optional<Charset> unicode(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // With no mark, UTF-16 shows in the zero halves of its spaces and line endings.
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > bytes.length / 20 + 4 * Math.min(zeros[0], zeros[1])) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return start.startsWith("efbbbf") || decode(bytes, UTF_8).isPresent() ? Optional.of(UTF_8) : Optional.empty();
    }

    /** Shift-JIS, EUC-JP or Windows-1252, if exactly one of them gives likely text. */
    static Optional<Charset> legacy(byte[] bytes) {
        if (isMostlyUtf8(bytes)) {
            return Optional.empty();
        }
        List<Charset> likely = new ArrayList<>();
        Charset shiftJis = Charset.forName("windows-31j");
        decode(bytes, shiftJis)
                .filter(text -> !has(NOT_JAPANESE, text) && (has(KANA, text) || !has(KANJI_IN_WORD, text)))
                .ifPresent(text -> likely.add(shiftJis));
        // Chinese and Korean encodings use the same bytes as EUC-JP, and only kana tell it from them.
        Charset euc = Charset.forName("EUC-JP");
        decode(bytes, euc)
                .filter(text -> !has(NOT_JAPANESE, text) && has(KANA, text))
                .ifPresent(text -> likely.add(euc));
        Charset western = Charset.forName("windows-1252");
        decode(bytes, western)
                .filter(text -> !has(NOT_WESTERN, text) && !has(PARTLY_UTF_8, new String(bytes, UTF_8)))
                .ifPresent(text -> likely.add(western));
        return likely.size() == 1 ? Optional.of(likely.get(0)) : Optional.empty();
    }

    /** Other encodings make a valid UTF-8 character only by chance, and far more rarely than an invalid one. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        long invalid = text.chars().filter(character -> character == '\uFFFD').count();
        return text.codePoints().filter(character -> character > 127).count() >= 2 * invalid;
    }

    /** Whether bytes are UTF-8 with a character cut short: at their end, or after more than its first byte. */
    static boolean isCutUtf8(byte[] bytes) {
        return CUT_CHARACTER
                        .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                        .find()
                && !has(STRAY_BEFORE_END, new String(bytes, UTF_8).replaceFirst("\uFFFD\\s*$", ""));
    }

    static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    static long firstBadLine(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        return text.substring(0, text.indexOf('\uFFFD') + 1).lines().count();
    }

    private static boolean has(Pattern pattern, String text) {
        return pattern.matcher(text).find();
    }
}
