package org.markupfx.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

public final class TestPhotos {
    /** What a fifth of cyan, three fifths of magenta, all of yellow and a quarter of black leave of white. */
    public static final int INK_COLOUR = 0xff994c00;

    /** How a JPEG stores its inks. */
    public enum Inks {
        PLAIN,
        ADOBE,
        YCCK
    }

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

    /** Puts bytes before a JPEG's other segments. */
    static byte[] inserted(byte[] jpeg, byte[] segments) {
        return ByteBuffer.allocate(jpeg.length + segments.length)
                .put(jpeg, 0, 2)
                .put(segments)
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    private static byte[] segment(int marker, String name, byte[] content) {
        int length = 2 + name.length() + content.length;
        return ByteBuffer.allocate(2 + length)
                .putChar((char) (0xff00 | marker))
                .putChar((char) length)
                .put(name.getBytes(UTF_8))
                .put(content)
                .array();
    }

    /** With 1.2 MB before its EXIF data, as a phone's depth map takes. */
    public static byte[] withLargeMetadata(byte[] jpeg) {
        for (int i = 0; i < 20; i++) {
            jpeg = inserted(jpeg, segment(0xe1, "depth", new byte[60_000]));
        }
        return jpeg;
    }

    /** All of {@link #INK_COLOUR}. */
    public static byte[] cmyk(int width, int height, Inks coding) throws IOException {
        int[] samples = switch (coding) {
            case PLAIN -> new int[] {51, 153, 255, 64};
            case ADOBE -> new int[] {204, 102, 0, 191};
            case YCCK -> new int[] {134, 196, 69, 191};
        };
        WritableRaster raster = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, height, 4, null);
        IntStream.range(0, width * height).forEach(i -> raster.setPixel(i % width, i / width, samples));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(new IIOImage(raster, null, null));
        }
        byte[] adobe = {0, 100, 0, 0, 0, 0, (byte) (coding == Inks.YCCK ? 2 : 0)};
        return coding == Inks.PLAIN ? file.toByteArray() : inserted(file.toByteArray(), segment(0xee, "Adobe", adobe));
    }

    static byte[] withProfile(byte[] jpeg, byte[] profile) {
        return inserted(jpeg, segment(0xe2, "ICC_PROFILE\0\1\1", profile));
    }

    /** An ICC profile of a press that prints everything in a grey of half lightness. */
    static byte[] greyInkProfile() {
        int table = 48 + 4 * 256 + 16 * 3 + 3 * 256;
        ByteBuffer profile = ByteBuffer.allocate(144 + table);
        profile.putInt(profile.capacity()).putInt(0).putInt(0x02100000).put("prtrCMYKLab ".getBytes(UTF_8));
        profile.position(36).put("acsp".getBytes(UTF_8));
        profile.position(68).putInt(0xf6d6).putInt(0x10000).putInt(0xd32d);
        profile.position(128).putInt(1).put("A2B0".getBytes(UTF_8)).putInt(144).putInt(table);
        profile.put("mft1".getBytes(UTF_8)).putInt(0).put(new byte[] {4, 3, 2, 0});
        IntStream.range(0, 9).forEach(i -> profile.putInt(i % 4 == 0 ? 0x10000 : 0));
        IntStream.range(0, 4 * 256).forEach(i -> profile.put((byte) i));
        IntStream.range(0, 16 * 3).forEach(i -> profile.put((byte) 128));
        IntStream.range(0, 3 * 256).forEach(i -> profile.put((byte) i));
        return profile.array();
    }

    /** Red, and lossless. */
    public static byte[] webp(int width, int height) {
        return chunk("RIFF", "WEBP".getBytes(UTF_8), redPixels(width, height));
    }

    /** With one red frame. */
    public static byte[] animatedWebp(int width, int height, int x, int y, int frameWidth, int frameHeight) {
        return chunk(
                "RIFF",
                "WEBP".getBytes(UTF_8),
                chunk("VP8X", new byte[] {2, 0, 0, 0}, threeBytesEach(width - 1, height - 1)),
                chunk("ANIM", new byte[6]),
                chunk(
                        "ANMF",
                        threeBytesEach(x / 2, y / 2, frameWidth - 1, frameHeight - 1, 100),
                        new byte[1],
                        redPixels(frameWidth, frameHeight)));
    }

    /** Each of the five codes has one symbol, so that the pixels take no bits at all. */
    private static byte[] redPixels(int width, int height) {
        long codes = 0;
        int[] greenRedBlueAlphaDistance = {0, 255, 0, 255, 0};
        for (int i = 0; i < 5; i++) {
            codes |= (0b101L | (long) greenRedBlueAlphaDistance[i] << 3) << (3 + 11 * i);
        }
        ByteBuffer stream = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
        stream.put((byte) 0x2f).putInt((width - 1) | (height - 1) << 14).putLong(codes);
        return chunk("VP8L", stream.array());
    }

    private static byte[] threeBytesEach(int... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * 3).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(numbers).forEach(number -> bytes.putChar((char) number).put((byte) (number >> 16)));
        return bytes.array();
    }

    private static byte[] chunk(String name, byte[]... parts) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            content.writeBytes(part);
        }
        return ByteBuffer.allocate(8 + content.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(name.getBytes(UTF_8))
                .putInt(content.size())
                .put(content.toByteArray())
                .array();
    }
}
