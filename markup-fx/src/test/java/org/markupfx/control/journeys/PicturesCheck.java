package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;

import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.markupfx.control.support.Rgb;

/** Every picture and emoji in view is on the screen. It only looks, since scrolling may fetch what is missing. */
final class PicturesCheck implements Check {
    private static final Rgb SELECTION = new Rgb(66, 140, 245);
    private static final double SELECTION_OPACITY = 0.3;
    /** For the grain, and for JPEG's losses. */
    private static final int TOLERANCE = 30;
    /** Edges are blurred by scaling, and a selected picture has handles on them. */
    private static final double EDGE = 7;

    record Picture(String name, Box box, Box seen) {}

    private boolean hasApplied;

    @Override
    public boolean hasApplied() {
        return hasApplied;
    }

    @Override
    public void verify(Sitting sitting, boolean caretWasUsed) {
        Page page = sitting.page;
        await(() -> {
            Picture[] pictures = page.ask(Picture[].class, "pictures");
            Picture[] emoji = page.ask(Picture[].class, "emoji");
            if (pictures.length + emoji.length > 0) {
                hasApplied = true;
                Pixels screen = new Pixels(page);
                Stream.of(pictures).forEach(picture -> verifyPicture(picture, screen));
                Stream.of(emoji).forEach(each -> verifyEmoji(each, screen));
            }
        });
    }

    private static void verifyPicture(Picture picture, Pixels screen) {
        Box box = picture.box();
        for (int sample = 0; sample < 16; sample++) {
            Point2D point = picture.seen().at((sample % 4 + 0.5) / 4, (sample / 4 + 0.5) / 4);
            double x = point.getX() - box.left();
            double y = point.getY() - box.top();
            if (isNearEdge(x, box.width())
                    || isNearEdge(y, box.height())
                    || screen.isCovered(new Box(point.getX(), point.getY(), point.getX() + 1, point.getY() + 1))) {
                continue;
            }
            Rgb wanted = TestPictures.colorAt(x / box.width(), y / box.height());
            Rgb shown = screen.at(point);
            assertThat(Math.min(shown.distanceTo(wanted), shown.distanceTo(wanted.under(SELECTION, SELECTION_OPACITY))))
                    .withFailMessage(
                            "The picture \"%s\" at %s is not drawn: the screen has %s where it has %s",
                            picture.name(), box, shown, wanted)
                    .isLessThanOrEqualTo(TOLERANCE);
        }
    }

    private static boolean isNearEdge(double offset, double length) {
        return offset < EDGE || offset > length - EDGE || Math.abs(offset - length / 2) < EDGE;
    }

    /** The journeys use yellow faces, which neither the empty frame nor a font's outline has the colour of. */
    private static void verifyEmoji(Picture emoji, Pixels screen) {
        if (emoji.seen().equals(emoji.box()) && !screen.isCovered(emoji.box())) {
            assertThat(screen.in(emoji.box()).keySet())
                    .withFailMessage("The emoji \"%s\" at %s is not drawn", emoji.name(), emoji.box())
                    .anyMatch(color -> color.red() > 170 && color.green() > 150 && color.red() - color.blue() > 35);
        }
    }
}
