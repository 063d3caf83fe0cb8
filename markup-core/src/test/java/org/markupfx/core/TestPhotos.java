package org.markupfx.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

public final class TestPhotos {
    private static final int AFTER_JFIF = 20;

    private TestPhotos() {}

    /** Blue, with a red top left quarter as it is stored. */
    public static byte[] jpeg(int width, int height, int orientation, ByteOrder order) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = IntStream.range(0, width * height)
                .map(i -> i % width < width / 2 && i / width < height / 2 ? 0xff0000 : 0xff)
                .toArray();
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", plain);
        byte[] jpeg = plain.toByteArray();
        return ByteBuffer.allocate(jpeg.length + 36)
                .put(jpeg, 0, AFTER_JFIF)
                .putInt(0xffe10000 + 34)
                .put((order == ByteOrder.BIG_ENDIAN ? "Exif\0\0MM" : "Exif\0\0II").getBytes(UTF_8))
                .order(order)
                .putChar((char) 42)
                .putInt(8)
                .putChar((char) 1)
                .putChar((char) 0x112)
                .putChar((char) 3)
                .putInt(1)
                .putChar((char) orientation)
                .putChar((char) 0)
                .putInt(0)
                .put(jpeg, AFTER_JFIF, jpeg.length - AFTER_JFIF)
                .array();
    }
}
