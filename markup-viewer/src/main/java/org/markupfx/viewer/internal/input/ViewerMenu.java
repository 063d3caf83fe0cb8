package org.markupfx.viewer.internal.input;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Target;
import org.markupfx.viewer.internal.layout.Page;

/** The context menu of a viewer whose host has set none. */
public final class ViewerMenu implements EventHandler<ContextMenuEvent> {
    private final Control control;
    private final Document document;
    private final Page page;
    private final Targets targets;
    private final Host host;
    private @Nullable ContextMenu menu;

    public ViewerMenu(Control control, Document document, Page page, Targets targets, Host host) {
        this.control = control;
        this.document = document;
        this.page = page;
        this.targets = targets;
        this.host = host;
    }

    @Override
    public void handle(ContextMenuEvent event) {
        if (event.isConsumed() || control.getContextMenu() != null || control.getOnContextMenuRequested() != null) {
            return;
        }
        Point2D pointer = page.screenToLocal(event.getScreenX(), event.getScreenY());
        Target target = event.isKeyboardTrigger() || pointer == null ? targets.current() : targets.at(pointer);
        String href = target != null && target.kind() == Target.Kind.LINK ? target.value() : null;
        if (href == null && document.selection().isEmpty() && hasMenuAround()) {
            return;
        }
        hide();
        ContextMenu shown =
                new ContextMenu(item("action.copy", host::copy), item("action.copy-as-markdown", host::copyAsMarkdown));
        shown.getItems().forEach(item -> item.setDisable(document.selection().isEmpty()));
        if (href != null) {
            shown.getItems().add(item("viewer.copy-link", () -> Copying.text(href)));
        }
        shown.getItems().addAll(new SeparatorMenuItem(), item("action.select-all", () -> {
            control.requestFocus();
            document.select(0, document.length());
        }));
        Bounds caret = event.isKeyboardTrigger() ? page.caretAt(document.caret()) : null;
        Point2D at = caret == null ? null : page.localToScreen(caret.getMinX(), caret.getMaxY());
        // With the window for its owner, a click on the viewer closes it too.
        shown.show(
                control.getScene().getWindow(),
                at == null ? event.getScreenX() : at.getX(),
                at == null ? event.getScreenY() : at.getY());
        menu = shown;
        event.consume();
    }

    /** Such as a list's menu for its messages. */
    private boolean hasMenuAround() {
        return Stream.iterate(control.getParent(), Objects::nonNull, Parent::getParent)
                .anyMatch(around -> around.getOnContextMenuRequested() != null
                        || (around instanceof Control other && other.getContextMenu() != null));
    }

    private MenuItem item(String key, Runnable action) {
        MenuItem item = new MenuItem(page.context().labels().get(key));
        item.setOnAction(event -> action.run());
        return item;
    }

    public void hide() {
        if (menu != null) {
            menu.hide();
            menu = null;
        }
    }
}
