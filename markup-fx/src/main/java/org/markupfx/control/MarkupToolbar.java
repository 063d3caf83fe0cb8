package org.markupfx.control;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.look.Styling;
import org.markupfx.control.internal.engine.ControlLibraries;
import org.markupfx.control.internal.features.settings.NonNullCollections;

/**
 * The buttons of an editor's actions. Each editor has one of its own; a separate one can serve several editors.
 *
 * <pre>{@code
 * first.setToolbarPosition(ToolbarPosition.NONE);
 * second.setToolbarPosition(ToolbarPosition.NONE);
 * root.setTop(new MarkupToolbar(first, second));
 * }</pre>
 *
 * <p>It shows the contents, style and custom actions of the editor that last had the focus. Clicking it leaves the focus
 * in the document.
 */
public final class MarkupToolbar extends Control {
    private final ActiveEditorTracker tracker = new ActiveEditorTracker();
    private final ObservableList<Node> leftItems = NonNullCollections.list("leftItems");
    private final ObservableList<Node> rightItems = NonNullCollections.list("rightItems");
    private final BooleanProperty wrapping = new SimpleBooleanProperty(this, "wrapping");

    /** Creates a toolbar that is empty until it is given an editor. */
    public MarkupToolbar() {
        ControlLibraries.check();
        getStyleClass().add("markup-toolbar");
        setAccessibleRole(AccessibleRole.TOOL_BAR);
        setFocusTraversable(false);
    }

    /** Creates a toolbar for editors. */
    public MarkupToolbar(MarkupEditorView... editors) {
        this();
        getEditors().addAll(List.of(editors));
    }

    /** The editors that it serves. One that is disposed leaves the list. */
    public ObservableList<MarkupEditorView> getEditors() {
        return tracker.editors();
    }

    /** The editor that the buttons act on; null when there is none. */
    public ReadOnlyObjectProperty<@Nullable MarkupEditorView> activeEditorProperty() {
        return tracker.activeProperty();
    }

    public @Nullable MarkupEditorView getActiveEditor() {
        return activeEditorProperty().get();
    }

    /** The host's nodes before the buttons. They never move to the overflow menu. */
    public ObservableList<Node> getLeftItems() {
        return leftItems;
    }

    /** The host's nodes at the far end. They never move to the overflow menu. */
    public ObservableList<Node> getRightItems() {
        return rightItems;
    }

    /** Whether buttons that do not fit go on further lines, and not into the overflow menu. False by default. */
    public BooleanProperty wrappingProperty() {
        return wrapping;
    }

    public boolean isWrapping() {
        return wrapping.get();
    }

    public void setWrapping(boolean value) {
        wrapping.set(value);
    }

    @Override
    public @Nullable Orientation getContentBias() {
        return isWrapping() ? Orientation.HORIZONTAL : null;
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new ToolbarSkin(this, tracker);
    }

    @Override
    public String getUserAgentStylesheet() {
        return Styling.STYLESHEET;
    }
}
