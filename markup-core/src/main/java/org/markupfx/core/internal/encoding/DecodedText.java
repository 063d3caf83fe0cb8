package org.markupfx.core.internal.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, with U+FFFD for each character that could not be read. One that the file really holds is no loss.
 *
 * @param firstLoss the place of the first in the text, or -1
 */
record DecodedText(String text, int losses, int firstLoss) {
    private static final char REPLACEMENT = '\ufffd';

    /** Gives a second chance to bytes that the charset refuses. */
    interface Repair {
        /** The character of the byte at this place, or null if it has none. */
        @Nullable
        Character of(int place);
    }

    static DecodedText of(byte[] bytes, Charset charset) {
        return of(bytes, charset, place -> knownToBrowsers(charset, bytes[place] & 0xff));
    }

    private static @Nullable Character knownToBrowsers(Charset charset, int value) {
        if (value == 0x80 && charset.name().equals("GB18030")) {
            return '€';
        }
        return value == 0xca && charset.name().equals("windows-1255") ? Character.valueOf('\u05ba') : null;
    }

    static DecodedText of(byte[] bytes, Charset charset, Repair repair) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length * (int) Math.ceil(decoder.maxCharsPerByte()));
        for (CoderResult result; (result = decoder.decode(in, out, true)).isError(); ) {
            Character repaired = repair.of(in.position());
            // Half of a surrogate pair marks the loss, as no valid text has one.
            out.put(repaired != null ? repaired : '\ud800');
            in.position(in.position() + (repaired != null ? 1 : lengthOfLoss(charset, in, result.length())));
        }
        decoder.flush(out);
        // Some decoders report nothing, and just write U+FFFD.
        return counted(out.flip(), charset.canEncode() && charset.newEncoder().canEncode(REPLACEMENT));
    }

    /** Decoders would also drop the good character after a broken one, which may start a tag or end a line. */
    private static int lengthOfLoss(Charset charset, ByteBuffer in, int reported) {
        if (charset.name().contains("UTF-16")) {
            return Math.min(reported, 2);
        }
        boolean endsInAscii = reported > 1 && in.get(in.position()) < 0 && in.get(in.position() + reported - 1) >= 0;
        return endsInAscii && !charset.name().contains("UTF-32") ? reported - 1 : reported;
    }

    private static DecodedText counted(CharBuffer text, boolean canHoldReplacement) {
        int losses = 0;
        int first = -1;
        for (int at = 0; at < text.length(); at++) {
            char c = text.get(at);
            if (at + 1 < text.length() && Character.isSurrogatePair(c, text.get(at + 1))) {
                at++;
            } else if (Character.isSurrogate(c) || (c == REPLACEMENT && !canHoldReplacement)) {
                text.put(at, REPLACEMENT);
                first = losses++ == 0 ? at : first;
            }
        }
        return new DecodedText(text.toString(), losses, first);
    }

    /** As in "2 characters cannot be read, the first in line 7". */
    String describeLosses() {
        long line = text.substring(0, firstLoss + 1).lines().count();
        return losses == 1
                ? "a character in line " + line + " cannot be read"
                : losses + " characters cannot be read, the first in line " + line;
    }
}
