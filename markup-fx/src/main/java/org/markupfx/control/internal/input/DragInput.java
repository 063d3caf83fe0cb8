package org.markupfx.control.internal.input;

import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.input.DragEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.MarkupCoordinator;
import org.markupfx.control.internal.input.InputRouter.Route;

/** Drags out of, within and into the editor. WebView's own would lose files, reuse old data, and navigate. */
final class DragInput {
    private final MarkupCoordinator editor;
    /** A press on the selection, kept from WebKit until it is clear whether a drag or a click follows. */
    private @Nullable MouseEvent heldPress;

    private boolean replaying;
    private boolean copies;

    DragInput(MarkupCoordinator editor) {
        this.editor = editor;
    }

    /** Calls the engine with a point of the scene in CSS pixels. */
    @Nullable
    Object callAt(String name, double sceneX, double sceneY) {
        Point2D point = editor.webView()
                .sceneToLocal(sceneX, sceneY)
                .multiply(1 / editor.webView().getZoom());
        return editor.call(name, point.getX(), point.getY());
    }

    Route route(MouseEvent mouse) {
        EventType<? extends MouseEvent> type = mouse.getEventType();
        if (replaying) {
            return Route.PAGE;
        }
        if (type == MouseEvent.MOUSE_PRESSED) {
            return pressed(mouse);
        }
        MouseEvent press = heldPress;
        if (press == null) {
            return mouse.getButton() == MouseButton.SECONDARY ? Route.DONE : Route.PAGE;
        }
        if (type == MouseEvent.DRAG_DETECTED) {
            heldPress = null;
            copies = mouse.isShortcutDown() || mouse.isAltDown();
            editor.transfers()
                    .selectionContent()
                    .ifPresent(content ->
                            editor.webView().startDragAndDrop(TransferMode.COPY).setContent(content));
        } else if (type == MouseEvent.MOUSE_RELEASED) {
            heldPress = null;
            replaying = true;
            try {
                editor.webView().fireEvent(press);
            } finally {
                replaying = false;
            }
            return Route.PAGE;
        }
        return Route.DONE;
    }

    private Route pressed(MouseEvent press) {
        heldPress = null;
        editor.dialogs().hideContextMenu();
        editor.webView().requestFocus();
        if (press.getButton() != MouseButton.PRIMARY) {
            return Route.DONE;
        }
        boolean grabs = press.getClickCount() == 1
                && !press.isShiftDown()
                && Boolean.TRUE.equals(callAt("grab", press.getSceneX(), press.getSceneY()));
        heldPress = grabs ? press : null;
        return grabs ? Route.DONE : Route.PAGE;
    }

    Route route(DragEvent drag) {
        EventType<DragEvent> type = drag.getEventType();
        if (type != DragEvent.DRAG_OVER) {
            editor.call("hideDropCaret");
        }
        boolean wanted = type == DragEvent.DRAG_OVER || type == DragEvent.DRAG_DROPPED;
        if (!wanted || !editor.view().isEditable() || !ClipboardReader.canRead(drag.getDragboard())) {
            return Route.HOST;
        }
        // Never a move: the source would delete its file, even when the drop is refused later.
        drag.acceptTransferModes(TransferMode.COPY, TransferMode.LINK);
        if (type == DragEvent.DRAG_OVER) {
            callAt("showDropCaret", drag.getSceneX(), drag.getSceneY());
        } else if (callAt("positionAt", drag.getSceneX(), drag.getSceneY()) instanceof Number position) {
            editor.transfers()
                    .drop(
                            drag.getDragboard(),
                            position.intValue(),
                            drag.getGestureSource() == editor.webView() && !copies);
            drag.setDropCompleted(true);
        }
        return Route.DONE;
    }
}
