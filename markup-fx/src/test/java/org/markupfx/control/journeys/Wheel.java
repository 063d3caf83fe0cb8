package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.markupfx.control.support.Desktop;
import org.markupfx.core.Patience;

/** The real wheel, turned over the text. */
final class Wheel {
    private static final double NOTCH = 40;
    private static final int MOST_AT_ONCE = 12;

    private Wheel() {}

    /** Down for a positive count. It returns when the view has gone that far, or to its end. */
    static void turn(Page page, int notches) {
        int direction = Integer.signum(notches);
        for (int left = Math.abs(notches); left > 0 && page.view().room(direction) > 2; left -= MOST_AT_ONCE) {
            turnAtOnce(page, direction, Math.min(left, MOST_AT_ONCE));
        }
    }

    private static void turnAtOnce(Page page, int direction, int count) {
        Page.View before = page.view();
        Box view = new Box(0, 0, before.width(), before.height());
        Point2D over = Stream.of(view.center(), view.at(0.9, 0.1), view.at(0.1, 0.9))
                .map(page::onScreen)
                .filter(point -> !Popups.cover(point))
                .findFirst()
                .orElseThrow();
        // The pointer then rests in the margin, where it brings up no link's card.
        Point2D margin = page.onScreen(view.at(1, 0.5).subtract(4, 0));
        page.tell("watch");
        Desktop.send("mousemove %.0f %.0f click --repeat %d --delay 0 %d mousemove %.0f %.0f"
                .formatted(over.getX(), over.getY(), count, direction > 0 ? 5 : 4, margin.getX(), margin.getY())
                .split(" "));
        double wanted = count * NOTCH / page.zoom();
        // A formula or a picture may get its size meanwhile.
        double enough = wanted - NOTCH / 2 / page.zoom();
        await(() -> {
            double moved = page.ask(Double.class, "scrolled") * direction;
            assertThat(moved >= enough || page.view().room(direction) <= 2)
                    .withFailMessage(
                            "The wheel moved the view %.0f px %s, and not %.0f. The document is %.0f px high, and the view"
                                    + " %.0f, at %.0f",
                            Math.abs(moved),
                            direction > 0 ? "down" : "up",
                            wanted,
                            before.documentHeight(),
                            before.height(),
                            before.top())
                    .isTrue();
        });
    }

    /** Turns until a place is clear of the view's edges, or the view can go no further. Gives it on the screen. */
    static Point2D bringIntoView(Page page, Supplier<Point2D> place) {
        Patience.until("the wheel to bring a place into view", () -> {
            page.awaitLayout();
            Page.View view = page.view();
            double below = place.get().getY() - view.height() / 2;
            int direction = below > 0 ? 1 : -1;
            if (Math.abs(below) < view.height() / 2 - 30 || view.room(direction) <= 2) {
                return true;
            }
            turn(page, direction * (int) Math.max(1, Math.abs(below) * page.zoom() / NOTCH));
            return false;
        });
        return page.onScreen(place.get());
    }
}
