package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import javafx.beans.NamedArg;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.control.Control;
import javafx.scene.control.Skin;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.look.Styling;
import org.markupfx.control.internal.engine.ControlLibraries;

/**
 * Find and replace for an editor. An editor shows one of its own on Shortcut+F; a host can place another anywhere.
 *
 * <p>Enter and Shift+Enter go to the next and previous match. Escape ends the search and returns to the document.
 */
public final class SearchBar extends Control {
    private final ObjectProperty<@Nullable MarkupEditorView> editor = new SimpleObjectProperty<>(this, "editor");
    private final StringProperty query = new SimpleStringProperty(this, "query", "");
    private final ObjectProperty<@Nullable EventHandler<ActionEvent>> onClose =
            new SimpleObjectProperty<>(this, "onClose");
    private final ActiveEditorTracker tracker = new ActiveEditorTracker();

    boolean isQueryFromSelection;

    /** Creates a bar that is disabled until it is given an editor. */
    public SearchBar() {
        ControlLibraries.check();
        getStyleClass().add("markup-search-bar");
        setFocusTraversable(false);
        editor.addListener((unused, old, now) -> tracker.editors().setAll(now == null ? List.of() : List.of(now)));
        tracker.activeProperty().addListener((unused, old, now) -> {
            if (old == getEditor() && now == null && !editor.isBound()) {
                setEditor(null);
            }
        });
    }

    /** Creates a bar for an editor. */
    public SearchBar(@NamedArg("editor") MarkupEditorView editor) {
        this();
        setEditor(requireNonNull(editor, "editor"));
    }

    /** The editor that is searched. It becomes null when that is disposed. */
    public ObjectProperty<@Nullable MarkupEditorView> editorProperty() {
        return editor;
    }

    public @Nullable MarkupEditorView getEditor() {
        return editor.get();
    }

    public void setEditor(@Nullable MarkupEditorView value) {
        editor.set(value);
    }

    /** The text in the search field. Changing it searches. */
    public StringProperty queryProperty() {
        return query;
    }

    public String getQuery() {
        return Objects.requireNonNullElse(query.get(), "");
    }

    public void setQuery(String value) {
        query.set(value);
    }

    /** Runs after Escape or the close button, which the bar has only while this is set. */
    public ObjectProperty<@Nullable EventHandler<ActionEvent>> onCloseProperty() {
        return onClose;
    }

    public @Nullable EventHandler<ActionEvent> getOnClose() {
        return onClose.get();
    }

    public void setOnClose(@Nullable EventHandler<ActionEvent> value) {
        onClose.set(value);
    }

    /** Puts the caret in the search field, and selects its text. */
    @Override
    public void requestFocus() {
        applyCss();
        if (getSkin() instanceof SearchBarSkin skin) {
            skin.focusQuery();
        }
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new SearchBarSkin(this, tracker);
    }

    @Override
    public String getUserAgentStylesheet() {
        return Styling.STYLESHEET;
    }
}
