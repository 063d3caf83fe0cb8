package org.markupfx.demo.pdf;

import java.awt.geom.AffineTransform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads from a JPEG's EXIF data how the camera was held. */
final class JpegOrientation {
    private static final short ORIENTATION_TAG = 0x0112;
    private static final short EXIF_SEGMENT = (short) 0xffe1;
    private static final short START_OF_PIXELS = (short) 0xffda;
    private static final int EXIF = 0x45786966;

    /** For the values 1 to 8. */
    private static final double[][] TURNS = {
        {1, 0, 0, 1, 0, 0}, {-1, 0, 0, 1, 1, 0}, {-1, 0, 0, -1, 1, 1}, {1, 0, 0, -1, 0, 1},
        {0, 1, 1, 0, 0, 0}, {0, 1, -1, 0, 1, 0}, {0, -1, -1, 0, 1, 1}, {0, -1, 1, 0, 0, 1}
    };

    private JpegOrientation() {}

    /** The transform that sets the picture upright within a square of size 1. */
    static AffineTransform of(byte[] jpeg) {
        try {
            return new AffineTransform(TURNS[valueIn(ByteBuffer.wrap(jpeg)) - 1]);
        } catch (IndexOutOfBoundsException damaged) {
            return new AffineTransform();
        }
    }

    private static int valueIn(ByteBuffer jpeg) {
        for (int at = 2; jpeg.getShort(at) != START_OF_PIXELS; at += 2 + jpeg.getChar(at + 2)) {
            if (jpeg.getShort(at) == EXIF_SEGMENT && jpeg.getInt(at + 4) == EXIF) {
                ByteBuffer tiff = jpeg.slice(at + 10, jpeg.getChar(at + 2) - 8);
                tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
                int directory = tiff.getInt(4);
                for (int i = 0; i < tiff.getChar(directory); i++) {
                    int entry = directory + 2 + 12 * i;
                    if (tiff.getShort(entry) == ORIENTATION_TAG) {
                        return tiff.getShort(entry + 8);
                    }
                }
            }
        }
        return 1;
    }
}
