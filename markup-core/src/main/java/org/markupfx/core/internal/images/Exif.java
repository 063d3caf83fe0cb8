package org.markupfx.core.internal.images;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds the one value of a photo's EXIF data that the editor needs. EXIF libraries are not named modules, so jlink would fail with one. */
final class Exif {
    static final int UPRIGHT = 1;

    private static final short ORIENTATION = 0x0112;
    private static final int ENTRY_BYTES = 12;

    private Exif() {}

    static boolean liesOnItsSide(int orientation) {
        return orientation >= 5;
    }

    /** From 1 to 8. */
    static int orientationOf(ByteBuffer tiff) {
        try {
            return inDirectory(tiff);
        } catch (IndexOutOfBoundsException damaged) {
            return UPRIGHT;
        }
    }

    private static int inDirectory(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        for (int i = 0; i < tiff.getChar(directory); i++) {
            int entry = directory + 2 + i * ENTRY_BYTES;
            if (tiff.getShort(entry) == ORIENTATION) {
                int value = tiff.getShort(entry + 8);
                return value >= 1 && value <= 8 ? value : UPRIGHT;
            }
        }
        return UPRIGHT;
    }
}
