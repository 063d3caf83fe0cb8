package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/** The menus, cards and lists that lie over the window. */
final class Popups {
    private Popups() {}

    private static List<Window> showing() {
        return fx(() -> Window.getWindows().stream()
                .filter(PopupWindow.class::isInstance)
                .toList());
    }

    /** On the screen, shadows included. */
    static List<Bounds> bounds() {
        return fx(() -> showing().stream()
                .<Bounds>map(popup -> new BoundingBox(popup.getX(), popup.getY(), popup.getWidth(), popup.getHeight()))
                .toList());
    }

    static boolean cover(Point2D onScreen) {
        return bounds().stream().anyMatch(popup -> popup.contains(onScreen));
    }

    /** Whether one is open that would take keys from the document, as a tooltip and the link card do not. */
    static boolean takeKeys() {
        return fx(() -> showing().stream()
                .anyMatch(
                        popup -> !(popup instanceof Tooltip) && popup.getScene().lookup(".link-card") == null));
    }

    /** Waits for a node to show in any window. */
    static Node find(String selector, Predicate<Node> wanted) {
        Supplier<Optional<Node>> search = () -> Window.getWindows().stream()
                .flatMap(window -> window.getScene().getRoot().lookupAll(selector).stream())
                .filter(node -> node.isVisible() && wanted.test(node))
                .findFirst();
        await(() -> assertThat(search.get())
                .withFailMessage("No %s shows", selector)
                .isPresent());
        return fx(search::get).orElseThrow();
    }

    static Node find(String selector) {
        return find(selector, node -> true);
    }

    static void awaitClosed() {
        await(() -> assertThat(takeKeys())
                .withFailMessage("A menu or popover stays open")
                .isFalse());
    }
}
