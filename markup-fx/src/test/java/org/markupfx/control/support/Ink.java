package org.markupfx.control.support;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.image.Image;
import javax.imageio.ImageIO;

/** The dark pixels of a picture of text, without the margin around them. */
public final class Ink {
    private final BufferedImage picture;

    public Ink(BufferedImage whole) {
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < whole.getHeight(); y++) {
            for (int x = 0; x < whole.getWidth(); x++) {
                if (darkness(whole, x, y) > 128) {
                    box.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        if (box.isEmpty()) {
            throw new AssertionError("Nothing is drawn");
        }
        picture = whole.getSubimage(box.x, box.y, box.width, box.height);
    }

    public static Ink of(Image image) {
        BufferedImage copy =
                new BufferedImage((int) image.getWidth(), (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < copy.getHeight(); y++) {
            for (int x = 0; x < copy.getWidth(); x++) {
                copy.setRGB(x, y, image.getPixelReader().getArgb(x, y));
            }
        }
        return new Ink(copy);
    }

    private static int darkness(BufferedImage image, int x, int y) {
        boolean isInside = x >= 0 && y >= 0 && x < image.getWidth() && y < image.getHeight();
        return isInside ? 255 - (image.getRGB(x, y) >> 8 & 0xff) : 0;
    }

    public int width() {
        return picture.getWidth();
    }

    /** How many dark pixels of either have no ink of the other within a distance, when both are made equally wide. */
    public int differenceFrom(Ink other, int distance) {
        return strays(other, distance) + other.strays(this, distance);
    }

    private int strays(Ink other, int distance) {
        int count = 0;
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                count += darkness(picture, x, y) > 160 && !other.hasInkNear(x * other.width() / width(), y, distance)
                        ? 1
                        : 0;
            }
        }
        return count;
    }

    private boolean hasInkNear(int x, int y, int distance) {
        for (int down = -distance; down <= distance; down++) {
            for (int across = -distance; across <= distance; across++) {
                if (darkness(picture, x + across, y + down) > 64) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Into the folder of the screenshots. */
    public void save(String name) throws IOException {
        Path file = Files.createDirectories(Screenshot.FOLDER).resolve(name + ".png");
        ImageIO.write(picture, "png", file.toFile());
    }
}
