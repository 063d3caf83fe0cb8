package org.markupfx.control.support;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;

/** The pixels of a scene at one moment, for measuring contrast. Make it on the JavaFX thread. */
public final class Snapshot {
    private final Image image;

    public Snapshot(Scene scene) {
        image = scene.snapshot(null);
    }

    public Rgb at(double x, double y) {
        return Rgb.of(image.getPixelReader().getArgb(within(x, image.getWidth()), within(y, image.getHeight())));
    }

    private static int within(double value, double size) {
        return (int) Math.max(0, Math.min(value, size - 1));
    }

    private Stream<Rgb> in(Bounds box) {
        return IntStream.range((int) Math.ceil(box.getMinY()), (int) box.getMaxY())
                .boxed()
                .flatMap(y -> IntStream.range((int) Math.ceil(box.getMinX()), (int) box.getMaxX())
                        .mapToObj(x -> at(x, y)));
    }

    /** The commonest colour in a text's box, other than the text's own. */
    public Rgb behind(Bounds box, Rgb text) {
        return in(box)
                .filter(pixel -> !pixel.equals(text))
                .collect(Collectors.groupingBy(pixel -> pixel, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(text);
    }

    /** The contrast of the line along a box's left edge with what is just outside it. */
    public double edgeContrast(Bounds box) {
        Rgb outside = at(box.getMinX() - 2, box.getCenterY());
        return IntStream.rangeClosed(-1, 1)
                .mapToDouble(step -> at(box.getMinX() + step, box.getCenterY()).contrastWith(outside))
                .max()
                .orElseThrow();
    }

    /** The most that a pixel differs from another snapshot's across the middle of each edge of a box; of the four, the least. */
    public double ringContrast(Bounds box, Snapshot other) {
        double[][] middles = {
            {box.getMinX(), box.getCenterY(), 1, 0},
            {box.getMaxX() - 1, box.getCenterY(), 1, 0},
            {box.getCenterX(), box.getMinY(), 0, 1},
            {box.getCenterX(), box.getMaxY() - 1, 0, 1}
        };
        return Stream.of(middles)
                .mapToDouble(edge -> IntStream.rangeClosed(-3, 3)
                        .mapToDouble(step -> {
                            double x = edge[0] + step * edge[2];
                            double y = edge[1] + step * edge[3];
                            return at(x, y).contrastWith(other.at(x, y));
                        })
                        .max()
                        .orElseThrow())
                .min()
                .orElseThrow();
    }

    public static Rgb rgbOf(Color color) {
        return new Rgb((int) Math.round(255 * color.getRed()), (int) Math.round(255 * color.getGreen()), (int)
                Math.round(255 * color.getBlue()));
    }
}
