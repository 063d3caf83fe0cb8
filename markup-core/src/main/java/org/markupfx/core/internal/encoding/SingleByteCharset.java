package org.markupfx.core.internal.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** An encoding that browsers have and Java lacks, as one of Java's with other letters in places. It only decodes. */
final class SingleByteCharset extends Charset {
    private final char[] characters;

    /** Each character of {@code replaced} gives way to the one at the same place in {@code replacements}. */
    SingleByteCharset(String name, Charset base, String replaced, String replacements) {
        super(name, new String[0]);
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        characters = new String(all, base).toCharArray();
        for (int i = 0; i < characters.length; i++) {
            int place = replaced.indexOf(characters[i]);
            characters[i] = place < 0 ? characters[i] : replacements.charAt(place);
        }
    }

    @Override
    public boolean contains(Charset other) {
        return equals(other);
    }

    @Override
    public boolean canEncode() {
        return false;
    }

    @Override
    public CharsetEncoder newEncoder() {
        throw new UnsupportedOperationException(name() + " is only read");
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new CharsetDecoder(this, 1, 1) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                while (in.hasRemaining() && out.hasRemaining()) {
                    out.put(characters[in.get() & 0xff]);
                }
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }
}
