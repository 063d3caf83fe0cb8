package org.markupfx.control.journeys;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.markupfx.control.support.Rgb;

/** The journeys' pictures. Each has the same four quarters, so that the colour of any point of any of them is known. */
final class TestPictures {
    private static final List<Rgb> QUARTERS =
            List.of(Rgb.of(0xd02020), Rgb.of(0x20a030), Rgb.of(0xe8c020), Rgb.of(0x8020b0));
    private static final Map<String, byte[]> MADE = new HashMap<>();

    private TestPictures() {}

    static Rgb colorAt(double across, double down) {
        return QUARTERS.get((across < 0.5 ? 0 : 1) + (down < 0.5 ? 0 : 2));
    }

    static void writeAll(Path folder) throws IOException {
        write(folder.resolve("logo.png"), 96, 48);
        write(folder.resolve("chart.png"), 420, 240);
        write(folder.resolve("tower.png"), 300, 1400);
        for (String photo : List.of("weir", "meadow", "bridge")) {
            write(folder.resolve(photo + ".jpg"), 3000, 2000);
        }
    }

    private static void write(Path file, int width, int height) throws IOException {
        String format = file.toString().endsWith(".jpg") ? "jpg" : "png";
        Files.write(file, MADE.computeIfAbsent(format + width + "x" + height, key -> make(format, width, height)));
    }

    /** The grain makes a photo's file, and the copy that is shown of it, as large as real ones. */
    private static byte[] make(String format, int width, int height) {
        Random grain = new Random(width);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                Rgb color = colorAt((double) x / width, (double) y / height);
                image.setRGB(x, y, color.packed() + 0x010101 * (grain.nextInt(25) - 12));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
