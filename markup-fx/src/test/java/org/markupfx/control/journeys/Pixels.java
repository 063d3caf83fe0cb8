package org.markupfx.control.journeys;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.image.PixelFormat;
import javafx.scene.robot.Robot;
import org.markupfx.control.support.Rgb;

/** What the screen shows of the page at one moment. Make it on the JavaFX thread, along with any look into the page. */
final class Pixels {
    private final int width;
    private final int height;
    private final double zoom;
    private final int[] colors;
    private final Bounds page;
    private final List<Bounds> popups = Popups.bounds();

    Pixels(Page of) {
        page = of.onScreen();
        zoom = of.zoom();
        width = (int) page.getWidth();
        height = (int) page.getHeight();
        colors = new int[width * height];
        new Robot()
                .getScreenCapture(null, page.getMinX(), page.getMinY(), width, height)
                .getPixelReader()
                .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), colors, 0, width);
    }

    boolean isCovered(Box box) {
        Bounds onScreen = new BoundingBox(
                page.getMinX() + box.left() * zoom,
                page.getMinY() + box.top() * zoom,
                box.width() * zoom,
                box.height() * zoom);
        return popups.stream().anyMatch(onScreen::intersects);
    }

    Rgb at(Point2D point) {
        int x = Math.min(width - 1, (int) (point.getX() * zoom));
        int y = Math.min(height - 1, (int) (point.getY() * zoom));
        return Rgb.of(colors[y * width + x]);
    }

    /** How many pixels of each colour a box has. */
    Map<Rgb, Integer> in(Box box) {
        Map<Rgb, Integer> counts = new HashMap<>();
        for (int y = (int) Math.round(box.top() * zoom); y < Math.min(height, Math.round(box.bottom() * zoom)); y++) {
            for (int x = (int) Math.round(box.left() * zoom);
                    x < Math.min(width, Math.round(box.right() * zoom));
                    x++) {
                counts.merge(Rgb.of(colors[y * width + x]), 1, Integer::sum);
            }
        }
        return counts;
    }
}
