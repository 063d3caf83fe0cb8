package org.markupfx.viewer.internal.input;

import static java.util.Objects.requireNonNullElse;

import javafx.animation.AnimationTimer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Range;
import org.markupfx.viewer.internal.document.Target;
import org.markupfx.viewer.internal.document.TextSteps;
import org.markupfx.viewer.internal.layout.Band;
import org.markupfx.viewer.internal.layout.Cells;
import org.markupfx.viewer.internal.layout.Page;
import org.markupfx.viewer.internal.layout.Revealer;
import org.markupfx.viewer.internal.layout.Viewport;

/** Selects by clicks and drags, activates what is clicked, and scrolls by the wheel. */
public final class PointerInput {
    /** The share of the pointer's distance from the edge that is scrolled in a frame. */
    private static final double SCROLL_RATE = 0.3;

    private final Control control;
    private final Document document;
    private final Page page;
    private final Viewport viewport;
    private final Revealer revealer;
    private final Targets targets;
    private final TextSteps steps;

    /** Goes on selecting while the pointer rests beyond an edge, or the wheel is turned. */
    private final AnimationTimer dragging = new AnimationTimer() {
        @Override
        public void handle(long now) {
            followPointer(true);
        }
    };

    /** What the press has selected. Null while no button is down. */
    private @Nullable Range pressed;

    private int clicks;
    private Point2D pointerInScene = Point2D.ZERO;
    private @Nullable Tooltip address;

    public PointerInput(Control control, Document document, Page page, Viewport viewport, Targets targets) {
        this.control = control;
        this.document = document;
        this.page = page;
        this.viewport = viewport;
        revealer = new Revealer(document, page, viewport);
        this.targets = targets;
        steps = new TextSteps(document);
        page.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        page.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        page.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
        page.addEventHandler(MouseEvent.MOUSE_MOVED, this::hover);
        page.addEventHandler(ScrollEvent.SCROLL, event -> {
            if (!event.isShortcutDown() && viewport.scrollBy(-event.getDeltaY())) {
                event.consume();
            }
        });
    }

    public boolean isSelecting() {
        return pressed != null;
    }

    private void press(MouseEvent event) {
        page.setKeysInUse(false);
        targets.focus(null);
        control.requestFocus();
        // A list must see the press too, to select its cell. A scroll pane must not, as it would take the focus.
        if (Cells.around(control) == null) {
            event.consume();
        }
        // A finger scrolls, and on macOS a click with Ctrl asks for the menu.
        if (event.getButton() != MouseButton.PRIMARY
                || event.isPopupTrigger()
                || (event.isSynthesized() && event.getClickCount() < 2)) {
            return;
        }
        Point2D point = new Point2D(event.getX(), event.getY());
        Target target = targets.at(point);
        if (target != null && target.range().isEmpty() && target.kind() != Target.Kind.DETAILS) {
            return;
        }
        clicks = target != null && target.kind() == Target.Kind.DETAILS ? 1 : event.getClickCount();
        pointerInScene = new Point2D(event.getSceneX(), event.getSceneY());
        pressed = event.isShiftDown() ? new Range(document.anchor(), document.anchor()) : unitAt(point);
        followPointer(false);
    }

    /** The place, word or paragraph, by the number of clicks. */
    private Range unitAt(Point2D point) {
        int position = steps.settled(page.positionAt(point), false);
        if (clicks < 2) {
            return new Range(position, position);
        }
        // The nearest position is past the character if the pointer is on its second half.
        int before = steps.character(position, false);
        int character = page.boundsOf(new Range(before, position)).stream().anyMatch(box -> box.contains(point))
                ? before
                : position;
        return clicks == 2 ? steps.wordAt(character) : steps.paragraphAt(character);
    }

    private void drag(MouseEvent event) {
        if (pressed != null && !event.isStillSincePress()) {
            dragging.start();
        }
        if (pressed != null) {
            pointerInScene = new Point2D(event.getSceneX(), event.getSceneY());
            followPointer(false);
            event.consume();
        }
    }

    private void followPointer(boolean scrolls) {
        Range start = pressed;
        Point2D point = page.sceneToLocal(pointerInScene);
        if (start == null || point == null || !control.isPressed() && scrolls) {
            stop();
            return;
        }
        Band seen = viewport.seen();
        double beyond = seen.distanceTo(new Band(point.getY(), point.getY()));
        boolean hasMore = beyond < 0 ? document.caret() > 0 : document.caret() < document.length();
        if (scrolls && beyond != 0 && hasMore) {
            viewport.scrollAnywayBy(SCROLL_RATE * beyond + Math.signum(beyond));
            seen = viewport.seen();
            point = requireNonNullElse(page.sceneToLocal(pointerInScene), point);
        }
        viewport.refresh();
        Range unit =
                unitAt(new Point2D(point.getX(), Math.max(seen.top() - 1, Math.min(seen.bottom() + 1, point.getY()))));
        boolean isBackward = unit.from() < start.from();
        document.select(
                isBackward ? start.to() : start.from(), isBackward ? unit.from() : Math.max(start.to(), unit.to()));
        if (scrolls) {
            revealer.revealSideways(document.caret());
        }
    }

    private void release(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        boolean hasSelected = pressed != null && (!document.selection().isEmpty() || event.isShiftDown());
        stop();
        if (hasSelected) {
            // A list takes the focus at the press, and Copy would then go to it.
            control.requestFocus();
        }
        Target target =
                event.isStillSincePress() && !hasSelected ? targets.at(new Point2D(event.getX(), event.getY())) : null;
        if (target != null) {
            targets.focus(target);
            targets.activate(target);
        }
    }

    public void stop() {
        pressed = null;
        dragging.stop();
    }

    private void hover(MouseEvent event) {
        Target target = targets.at(new Point2D(event.getX(), event.getY()));
        page.setCursor(target == null ? Cursor.TEXT : Cursor.HAND);
        if (target != null && target.kind() == Target.Kind.LINK) {
            if (address == null) {
                address = new Tooltip();
                address.setMaxWidth(500);
                Tooltip.install(page, address);
            }
            address.setText(target.value());
        } else if (address != null) {
            Tooltip.uninstall(page, address);
            address.hide();
            address = null;
        }
    }
}
