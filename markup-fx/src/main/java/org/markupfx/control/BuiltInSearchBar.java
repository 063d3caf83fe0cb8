package org.markupfx.control;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Selection;

/** The search bar that an editor shows on its Find action. */
final class BuiltInSearchBar {
    private static final int LONGEST_SUGGESTED_QUERY = 100;

    private final MarkupEditorView view;
    private final ObjectProperty<@Nullable SearchBar> shown = new SimpleObjectProperty<>();
    private @Nullable SearchBar kept;

    BuiltInSearchBar(MarkupEditorView view) {
        this.view = view;
    }

    /** The bar while it is showing, for the skin. */
    ReadOnlyObjectProperty<@Nullable SearchBar> shownProperty() {
        return shown;
    }

    void show() {
        SearchBar bar = kept == null ? new SearchBar(view) : kept;
        kept = bar;
        bar.setOnClose(event -> hide());
        Selection selection = view.getSelection();
        String selected = selection.to() - selection.from() <= LONGEST_SUGGESTED_QUERY ? view.getSelectedText() : "";
        bar.isQueryFromSelection =
                selected.lines().count() == 1 && view.getSearchStatus().index() == 0;
        if (bar.isQueryFromSelection) {
            // Searching from the selection's start finds the selection itself.
            view.select(selection.from(), selection.from());
            bar.setQuery(selected);
        }
        shown.set(bar);
        bar.requestFocus();
    }

    /** Hides the bar and ends its search. Says whether it was showing. */
    boolean close() {
        boolean showing = shown.get() != null;
        if (showing) {
            hide();
            view.cancelSearch();
        }
        return showing;
    }

    void hide() {
        shown.set(null);
    }
}
