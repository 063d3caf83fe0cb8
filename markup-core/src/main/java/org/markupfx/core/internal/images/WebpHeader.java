package org.markupfx.core.internal.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** What the WebP reader does not tell. Of an animation it gives the first frame alone, which may cover little of the canvas. */
final class WebpHeader {
    private static final int FIRST_CHUNK = 12;
    private static final int CHUNK_HEADER = 8;

    private final ByteBuffer file;
    /** Where the content of each chunk starts, up to the first with pixels. */
    private final Map<String, Integer> chunks = new HashMap<>();

    WebpHeader(byte[] webp) {
        file = ByteBuffer.wrap(webp).order(ByteOrder.LITTLE_ENDIAN);
        long at = FIRST_CHUNK;
        while (at + CHUNK_HEADER <= webp.length && !isAnimated() && !isLossy() && !chunks.containsKey("VP8L")) {
            chunks.putIfAbsent(new String(webp, (int) at, 4, ISO_8859_1), (int) at + CHUNK_HEADER);
            long length = Integer.toUnsignedLong(file.getInt((int) at + 4));
            at += CHUNK_HEADER + length + length % 2;
        }
    }

    boolean isLossy() {
        return chunks.containsKey("VP8 ");
    }

    boolean isAnimated() {
        return chunks.containsKey("ANMF");
    }

    int canvasWidth() {
        return number(FIRST_CHUNK + CHUNK_HEADER + 4) + 1;
    }

    int canvasHeight() {
        return number(FIRST_CHUNK + CHUNK_HEADER + 7) + 1;
    }

    /** Whether the first frame lies within the canvas, as the format demands. */
    boolean holds(int frameWidth, int frameHeight) {
        return offset(0) + frameWidth <= canvasWidth() && offset(1) + frameHeight <= canvasHeight();
    }

    /** Puts the first frame in its place on a clear canvas. Of both, only every {@code step}th pixel is there. */
    BufferedImage onCanvas(BufferedImage frame, int step) {
        BufferedImage canvas = new BufferedImage(
                (canvasWidth() + step - 1) / step, (canvasHeight() + step - 1) / step, BufferedImage.TYPE_INT_ARGB);
        int[] row = new int[frame.getWidth()];
        for (int y = 0; y < frame.getHeight(); y++) {
            frame.getRGB(0, y, row.length, 1, row, 0, row.length);
            canvas.setRGB(offset(0) / step, offset(1) / step + y, row.length, 1, row, 0, row.length);
        }
        return canvas;
    }

    private int offset(int axis) {
        return 2 * number(chunks.getOrDefault("ANMF", 0) + 3 * axis);
    }

    private int number(int at) {
        return file.getChar(at) | (file.get(at + 2) & 255) << 16;
    }
}
