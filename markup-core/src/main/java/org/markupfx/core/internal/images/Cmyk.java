package org.markupfx.core.internal.images;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/** Turns the inks of a JPEG for print into a screen's colours. ImageIO's own conversion pales them. */
final class Cmyk {
    private static final int YCCK = 2;

    private Cmyk() {}

    /** Takes the samples as they are stored. */
    static BufferedImage toRgb(Raster stored, JpegHeader header) {
        WritableRaster inks = inksOf(stored, header);
        BufferedImage image = new BufferedImage(inks.getWidth(), inks.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
        if (!convertByProfile(inks, header.profile(), image.getRaster())) {
            convertPlainly(inks, image.getRaster());
        }
        return image;
    }

    /** With 0 for no ink. Adobe's files have 255 for that. */
    private static WritableRaster inksOf(Raster stored, JpegHeader header) {
        int width = stored.getWidth();
        boolean isYcck = header.adobeTransform().orElse(0) == YCCK;
        boolean isInverted = header.adobeTransform().isPresent();
        WritableRaster inks = stored instanceof WritableRaster own
                ? own
                : Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, stored.getHeight(), 4, null);
        int[] row = new int[width * 4];
        for (int y = 0; y < stored.getHeight(); y++) {
            stored.getPixels(0, y, width, 1, row);
            for (int at = 0; isYcck && at < row.length; at += 4) {
                decodeYcc(row, at);
            }
            for (int at = 0; isInverted && at < row.length; at++) {
                row[at] = 255 - row[at];
            }
            inks.setPixels(0, y, width, 1, row);
        }
        return inks;
    }

    /** JFIF's formulas give red, green and blue, whose opposites are the three inks. */
    private static void decodeYcc(int[] row, int at) {
        int luma = row[at];
        int blue = row[at + 1] - 128;
        int red = row[at + 2] - 128;
        row[at] = opposite(luma + 1.402 * red);
        row[at + 1] = opposite(luma - 0.344136 * blue - 0.714136 * red);
        row[at + 2] = opposite(luma + 1.772 * blue);
    }

    private static int opposite(double value) {
        return 255 - (int) Math.max(0, Math.min(255, Math.round(value)));
    }

    private static boolean convertByProfile(Raster inks, byte[] profile, WritableRaster rgb) {
        if (profile.length == 0) {
            return false;
        }
        try {
            ICC_Profile[] way = {ICC_Profile.getInstance(profile), ICC_Profile.getInstance(ColorSpace.CS_sRGB)};
            new ColorConvertOp(way, null).filter(inks, rgb);
            return true;
        } catch (IllegalArgumentException | CMMException damagedOrNotForInks) {
            return false;
        }
    }

    /** Each ink takes its share of the light. */
    private static void convertPlainly(Raster inks, WritableRaster rgb) {
        int width = inks.getWidth();
        int[] from = new int[width * 4];
        int[] to = new int[width * 3];
        for (int y = 0; y < inks.getHeight(); y++) {
            inks.getPixels(0, y, width, 1, from);
            for (int x = 0; x < width; x++) {
                for (int band = 0; band < 3; band++) {
                    to[x * 3 + band] = (255 - from[x * 4 + band]) * (255 - from[x * 4 + 3]) / 255;
                }
            }
            rgb.setPixels(0, y, width, 1, to);
        }
    }
}
