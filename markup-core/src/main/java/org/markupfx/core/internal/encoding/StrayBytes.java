package org.markupfx.core.internal.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a UTF-8 file that are not UTF-8. Some were added by a program that writes Windows-1252, and can be read as
 * that. Others are what is left of a character that was cut, and are lost.
 */
final class StrayBytes {
    /** No Western word has more bytes beyond ASCII in a row. */
    private static final int LONGEST_RUN = 16;

    private static final Pattern START_OF_CHARACTER = Pattern.compile("[\\xc2-\\xf4][\\x80-\\xbf]*");
    /** Three bytes, or two of a punctuation mark, an emoji or a byte-order mark. */
    private static final Pattern PLAINLY_CUT = Pattern.compile("(?s).{3,}|[\\xe2\\xef\\xf0].");

    private final byte[] bytes;
    private final BitSet strays = new BitSet();
    /** Those that start the file's own characters, and those of the Western letters and signs. */
    private final BitSet usualLeads = new BitSet();

    private int characters;
    private int westernCharacters;
    private int flaws;

    StrayBytes(byte[] bytes) {
        this.bytes = bytes;
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        for (CoderResult result = CoderResult.OVERFLOW; !result.isUnderflow(); out.clear()) {
            result = decoder.decode(in, out, true);
            count(out.flip());
            if (result.isError()) {
                flaws++;
                strays.set(in.position(), in.position() + result.length());
                in.position(in.position() + result.length());
            }
        }
        usualLeads.set(0xc2, 0xc4);
        for (int at = 0; flaws > 0 && at < bytes.length; at++) {
            if (!strays.get(at)) {
                usualLeads.set(byteAt(at));
            }
        }
    }

    private void count(CharBuffer text) {
        while (text.hasRemaining()) {
            char c = text.get();
            characters += c > 0x7f ? 1 : 0;
            westernCharacters += (c > 0x7f && c < 0x180) || (c >= 0x2000 && c < 0x2200) ? 1 : 0;
        }
    }

    boolean isEmpty() {
        return flaws == 0;
    }

    /** Other encodings are hardly ever valid UTF-8, or nearly so. */
    boolean isPlainlyUtf8() {
        return characters > 0 && characters >= 8L * flaws;
    }

    /** Chinese and Korean encodings have pairs that are valid UTF-8 by chance, and give letters of any script. */
    boolean isLikelyUtf8() {
        if (westernCharacters >= flaws) {
            return true;
        }
        int first = strays.nextSetBit(0);
        boolean isAtEnd = flaws == 1 && strays.nextClearBit(first) == bytes.length;
        return flaws == 1 && (holdsCutCharacter(first, strays.nextClearBit(first)) || (isAtEnd && characters > 1));
    }

    DecodedText decode() {
        BitSet western = new BitSet();
        for (int from = strays.nextSetBit(0), to; from >= 0; from = strays.nextSetBit(to)) {
            to = strays.nextClearBit(from);
            western.set(from, to, isWestern(from, to));
        }
        return DecodedText.of(bytes, UTF_8, place -> western.get(place) ? asWestern(place) : null);
    }

    private @Nullable Character asWestern(int place) {
        char c = westernText(place, place + 1).charAt(0);
        return c == '\ufffd' ? null : Character.valueOf(c);
    }

    private String westernText(int from, int to) {
        return new String(bytes, from, to - from, LegacyEncodings.WINDOWS_1252);
    }

    private boolean isWestern(int from, int to) {
        if (to - from > LONGEST_RUN || holdsCutCharacter(from, to)) {
            return false;
        }
        int before = from - 1;
        while ((byteAt(before) & 0xc0) == 0x80) {
            before--;
        }
        String run = westernText(from, to);
        return !startsOtherScript(byteAt(before))
                && !startsOtherScript(byteAt(to))
                && !LegacyEncodings.isOdd(run, neighbour(byteAt(before)) + run + neighbour(byteAt(to)));
    }

    /** Greek and what follows it in Unicode, but for the punctuation and symbols. */
    private static boolean startsOtherScript(int lead) {
        return lead >= 0xce && lead != 0xe2 && lead < 0xef;
    }

    /** Only whether it is a letter counts. */
    private static char neighbour(int lead) {
        return lead < 0x80 ? (char) lead : lead >= 0xc3 && lead < 0xce ? 'a' : ' ';
    }

    private boolean holdsCutCharacter(int from, int to) {
        Matcher start = START_OF_CHARACTER.matcher(new String(bytes, from, to - from, ISO_8859_1));
        while (start.find()) {
            int at = from + start.start();
            boolean isLetter = start.group().length() == 1 && fitsItsWord(at);
            if (PLAINLY_CUT.matcher(start.group()).matches() || (usualLeads.get(byteAt(at)) && !isLetter)) {
                return true;
            }
        }
        return false;
    }

    /** The bytes that start most characters are also the letters in "château", "Âge" and "NÃO". */
    private boolean fitsItsWord(int at) {
        int before = byteAt(at - 1);
        int after = byteAt(at + 1);
        if (byteAt(at) >= 0xdf) {
            return isSmall(after);
        }
        boolean startsWord = byteAt(at) != 0xc3 && before < 'A' && isSmall(after);
        return startsWord || (!isSmall(before) && !isSmall(after) && (isCapital(before) || isCapital(after)));
    }

    private static boolean isSmall(int value) {
        return value >= 'a' && value <= 'z';
    }

    /** Or the "Ç" of "AÇÃO". */
    private static boolean isCapital(int value) {
        return (value >= 'A' && value <= 'Z') || value == 0xc7;
    }

    private int byteAt(int place) {
        return place < 0 || place >= bytes.length ? ' ' : bytes[place] & 0xff;
    }
}
