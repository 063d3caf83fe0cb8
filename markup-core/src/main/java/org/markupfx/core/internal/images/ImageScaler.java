package org.markupfx.core.internal.images;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.util.Arrays;

/** Averages and turns pixels. Java 2D could, but drawing starts AWT's window system, which a JavaFX program may not survive on macOS. */
final class ImageScaler {
    private ImageScaler() {}

    /** The size is that before turning, and at most the source's. */
    static BufferedImage of(BufferedImage source, int width, int height, int orientation) {
        boolean swaps = Exif.liesOnItsSide(orientation);
        boolean flipsX = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
        boolean flipsY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        int[] pixels = new int[width * height];
        int[] row = new int[source.getWidth()];
        int[] samples = new int[row.length * source.getRaster().getNumBands()];
        long[] sums = new long[width * 5];
        for (int y = 0, line = 0; y < height; y++) {
            Arrays.fill(sums, 0);
            for (; line < (y + 1L) * source.getHeight() / height; line++) {
                readRow(source, line, samples, row);
                add(row, sums, width);
            }
            int down = flipsY ? height - 1 - y : y;
            for (int x = 0; x < width; x++) {
                int across = flipsX ? width - 1 - x : x;
                pixels[swaps ? across * height + down : down * width + across] = average(sums, x * 5);
            }
        }
        BufferedImage target = new BufferedImage(
                swaps ? height : width,
                swaps ? width : height,
                source.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        target.getRaster().setDataElements(0, 0, target.getWidth(), target.getHeight(), pixels);
        return target;
    }

    /** {@code getRGB} is slow, and takes grey for linear light, which pales it. */
    private static void readRow(BufferedImage source, int y, int[] samples, int[] argb) {
        ColorModel model = source.getColorModel();
        int kind = model.getColorSpace().getType();
        int shift = model.getComponentSize(0) - 8;
        if (!(model instanceof ComponentColorModel)
                || shift < 0
                || (kind != ColorSpace.TYPE_RGB && kind != ColorSpace.TYPE_GRAY)) {
            source.getRGB(0, y, argb.length, 1, argb, 0, argb.length);
            return;
        }
        source.getRaster().getPixels(0, y, argb.length, 1, samples);
        int bands = model.getNumComponents();
        int next = kind == ColorSpace.TYPE_RGB ? 1 : 0;
        boolean hasAlpha = model.hasAlpha();
        for (int x = 0, at = 0; x < argb.length; x++, at += bands) {
            int alpha = hasAlpha ? samples[at + bands - 1] >> shift : 255;
            argb[x] = alpha << 24
                    | samples[at] >> shift << 16
                    | samples[at + next] >> shift << 8
                    | samples[at + 2 * next] >> shift;
        }
    }

    /** For each pixel of the target: a count, the alpha, and the three colours weighted by it. */
    private static void add(int[] row, long[] sums, int width) {
        for (int x = 0, from = 0; x < width; x++) {
            for (int end = (int) ((x + 1L) * row.length / width), at = x * 5; from < end; from++) {
                int alpha = row[from] >>> 24;
                sums[at]++;
                sums[at + 1] += alpha;
                sums[at + 2] += alpha * (row[from] >> 16 & 255);
                sums[at + 3] += alpha * (row[from] >> 8 & 255);
                sums[at + 4] += alpha * (row[from] & 255);
            }
        }
    }

    private static int average(long[] sums, int at) {
        long weight = Math.max(1, sums[at + 1]);
        return (int) (sums[at + 1] / sums[at] << 24
                | sums[at + 2] / weight << 16
                | sums[at + 3] / weight << 8
                | sums[at + 4] / weight);
    }
}
