package org.markupfx.core.internal.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/**
 * EUC-JP as browsers read it: its pairs of bytes stand for the characters of Windows's Shift_JIS. Java's own has none of
 * Windows's additions, and its "open" variant misreads some. It only decodes.
 */
final class BrowserEucJp extends Charset {
    private static final int KANA = 0x8e;
    private static final int THREE_BYTES = 0x8f;
    private static final int FIRST = 0xa1;

    private final Charset plain;
    private final Charset windows;

    BrowserEucJp(Charset plain, Charset windows) {
        // A user who is offered this name gets the nearest charset that Java has.
        super("x-eucJP-Open", new String[0]);
        this.plain = plain;
        this.windows = windows;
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
                    int lead = in.get(in.position()) & 0xff;
                    int length = lead == THREE_BYTES ? 3 : lead == KANA || isInRange(lead) ? 2 : 1;
                    for (int i = 1; i < length; i++) {
                        if (i == in.remaining()) {
                            return CoderResult.UNDERFLOW;
                        }
                        if (!isInRange(in.get(in.position() + i) & 0xff)) {
                            return CoderResult.malformedForLength(i);
                        }
                    }
                    byte[] bytes = new byte[length];
                    in.get(bytes);
                    out.put(lead < 0x80 ? (char) lead : characterOf(bytes));
                }
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }

    private static boolean isInRange(int value) {
        return value >= FIRST && value < 0xff;
    }

    /** U+FFFD if there is none. */
    private char characterOf(byte[] bytes) {
        int lead = bytes[0] & 0xff;
        if (!isInRange(lead)) {
            return new String(bytes, plain).charAt(0);
        }
        // The same table has rows of 94 here, and of 188 in Shift_JIS, whose bytes skip the kana and DEL.
        int place = (lead - FIRST) * 94 + (bytes[1] & 0xff) - FIRST;
        int row = place / 188;
        int cell = place % 188;
        byte[] shifted = {(byte) (row + (row < 0x1f ? 0x81 : 0xc1)), (byte) (cell + (cell < 0x3f ? 0x40 : 0x41))};
        return new String(shifted, windows).charAt(0);
    }
}
