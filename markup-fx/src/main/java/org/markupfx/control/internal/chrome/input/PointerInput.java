package org.markupfx.control.internal.chrome.input;

import java.util.function.BooleanSupplier;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DragEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.web.WebView;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.dialogs.EditorContextMenu;
import org.markupfx.control.internal.engine.InputCalls;
import org.markupfx.control.internal.features.clipboard.DragContent;
import org.markupfx.control.internal.features.clipboard.Transfers;
import org.markupfx.core.internal.bridge.OperatingSystem;

/** The mouse, the wheel and drags. WebView's own drags would lose files, reuse old data, and navigate. */
public final class PointerInput {
    private final InputCalls engine;
    private final WebView webView;
    private final Transfers transfers;
    private final EditorContextMenu contextMenu;
    private final BooleanSupplier fitsContent;
    private final OperatingSystem system;
    /** A press on the selection, kept from WebKit until it is clear whether a drag or a click follows. */
    private @Nullable MouseEvent heldPress;

    /** On macOS that can be the primary button, with Ctrl. */
    private boolean pressOpensMenu;

    private boolean replaying;
    private boolean copies;

    public PointerInput(
            InputCalls engine,
            WebView webView,
            Transfers transfers,
            EditorContextMenu contextMenu,
            BooleanSupplier fitsContent,
            OperatingSystem system) {
        this.system = system;
        this.engine = engine;
        this.webView = webView;
        this.transfers = transfers;
        this.contextMenu = contextMenu;
        this.fitsContent = fitsContent;
    }

    Route route(Event event) {
        if (event instanceof DragEvent drag) {
            return dragged(drag);
        }
        if (event instanceof MouseEvent mouse) {
            return moved(mouse);
        }
        if (event instanceof ScrollEvent wheel) {
            return fitsContent.getAsBoolean() && Math.abs(wheel.getDeltaY()) >= Math.abs(wheel.getDeltaX())
                    ? Route.HOST
                    : Route.PAGE;
        }
        return event instanceof ContextMenuEvent request ? showMenu(request) : Route.PAGE;
    }

    /** The list that the editor is a row of takes the focus, which is needed to copy what a drag has selected. */
    void focusIfSelecting() {
        if (transfers.hasSelection()) {
            webView.requestFocus();
        }
    }

    /** A point of the scene in CSS pixels. */
    private Point2D inPage(double sceneX, double sceneY) {
        return webView.sceneToLocal(sceneX, sceneY).multiply(1 / webView.getZoom());
    }

    private Route showMenu(ContextMenuEvent request) {
        if (contextMenu.isReplaced()) {
            return Route.HOST;
        }
        if (!request.isKeyboardTrigger()) {
            Point2D at = inPage(request.getSceneX(), request.getSceneY());
            engine.aim(at.getX(), at.getY());
        }
        contextMenu.show(request);
        return Route.DONE;
    }

    private Route moved(MouseEvent mouse) {
        EventType<? extends MouseEvent> type = mouse.getEventType();
        if (replaying) {
            return Route.PAGE;
        }
        if (type == MouseEvent.MOUSE_PRESSED) {
            return pressed(mouse);
        }
        MouseEvent press = heldPress;
        if (press == null) {
            return mouse.getButton() == MouseButton.SECONDARY
                            || (pressOpensMenu && mouse.getButton() == MouseButton.PRIMARY)
                    ? Route.DONE
                    : Route.PAGE;
        }
        if (type == MouseEvent.DRAG_DETECTED) {
            heldPress = null;
            copies = (system == OperatingSystem.MAC ? mouse.isMetaDown() : mouse.isControlDown()) || mouse.isAltDown();
            transfers.selectionContent().ifPresent(content -> DragContent.start(webView, content, system));
        } else if (type == MouseEvent.MOUSE_RELEASED) {
            heldPress = null;
            replaying = true;
            try {
                webView.fireEvent(press);
            } finally {
                replaying = false;
            }
            return Route.PAGE;
        }
        return Route.DONE;
    }

    private Route pressed(MouseEvent press) {
        heldPress = null;
        contextMenu.hide();
        webView.requestFocus();
        pressOpensMenu = press.isPopupTrigger();
        if (pressOpensMenu || press.getButton() != MouseButton.PRIMARY) {
            return Route.DONE;
        }
        Point2D at = inPage(press.getSceneX(), press.getSceneY());
        boolean grabs = press.getClickCount() == 1 && !press.isShiftDown() && engine.grab(at.getX(), at.getY());
        heldPress = grabs ? press : null;
        return grabs ? Route.DONE : Route.PAGE;
    }

    private Route dragged(DragEvent drag) {
        EventType<DragEvent> type = drag.getEventType();
        if (type != DragEvent.DRAG_OVER) {
            engine.hideDropCaret();
        }
        boolean wanted = type == DragEvent.DRAG_OVER || type == DragEvent.DRAG_DROPPED;
        if (!wanted || !transfers.canDrop(drag.getDragboard())) {
            return Route.HOST;
        }
        // A drop is never accepted as a move: the source would delete its file, even when the drop is refused later.
        drag.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
        Point2D at = inPage(drag.getSceneX(), drag.getSceneY());
        if (type == DragEvent.DRAG_OVER) {
            engine.showDropCaret(at.getX(), at.getY());
            return Route.DONE;
        }
        Integer position = engine.positionAt(at.getX(), at.getY());
        if (position != null) {
            transfers.drop(
                    drag.getDragboard(),
                    position,
                    drag.getGestureSource() == webView && !copies,
                    webView::requestFocus);
            drag.setDropCompleted(true);
        }
        return Route.DONE;
    }
}
