package org.markupfx.core.internal.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells UTF-16 that has no byte-order mark and little ASCII from a binary file, which it looks like byte by byte. */
final class UnmarkedUtf16 {
    private UnmarkedUtf16() {}

    /** Takes the first bytes, one to a character. Gives the byte order in which they are text in one script. */
    static Optional<Charset> guess(String start) {
        byte[] bytes = start.getBytes(ISO_8859_1);
        boolean isSevenBit = start.chars().allMatch(c -> c < 0x80);
        return Stream.of(UTF_16LE, UTF_16BE)
                .filter(order -> isText(read(bytes, order), isSevenBit))
                .min(Comparator.comparingLong(order -> rowsOf(read(bytes, order))));
    }

    /** The sample may end inside a character. */
    private static String read(byte[] bytes, Charset order) {
        return new String(bytes, order).replaceFirst("\ufffd\\z", "");
    }

    /** A script's letters share their high byte, and with the bytes swapped they do not. */
    private static long rowsOf(String text) {
        return text.chars().map(c -> c >> 8).distinct().count();
    }

    private static boolean isText(String text, boolean isSevenBit) {
        if (text.codePoints().anyMatch(UnmarkedUtf16::isNoText)) {
            return false;
        }
        Map<UnicodeScript, Integer> letters = new EnumMap<>(UnicodeScript.class);
        text.codePoints()
                .filter(c -> c >= 0x80 && Character.isLetter(c))
                .forEach(c -> letters.merge(scriptOf(c), 1, Integer::sum));
        int all = letters.values().stream().mapToInt(Integer::intValue).sum();
        // Any two ASCII letters make a Chinese character.
        if (isSevenBit) {
            letters.remove(UnicodeScript.HAN);
        }
        return letters.values().stream().anyMatch(count -> count >= 4 && count * 10 >= all * 9);
    }

    private static boolean isNoText(int c) {
        return switch (Character.getType(c)) {
            case Character.UNASSIGNED, Character.PRIVATE_USE -> true;
            case Character.CONTROL -> !Character.isWhitespace(c);
            default -> c == '\ufffd';
        };
    }

    /** Japanese and Korean mix theirs with Han. */
    private static UnicodeScript scriptOf(int letter) {
        UnicodeScript script = UnicodeScript.of(letter);
        return switch (script) {
            case HIRAGANA, KATAKANA, HANGUL, COMMON -> UnicodeScript.HAN;
            default -> script;
        };
    }
}
