package org.markupfx.control;

import org.markupfx.control.internal.MarkupCoordinator;
import org.markupfx.core.Selection;

/** Reading and moving the selection. These work in a read-only editor too. */
public sealed interface SelectionCommands permits MarkupEditorView {
    /** The selection's two ends. */
    default Selection getSelection() {
        return editor().currentSelection().getSelection();
    }

    /**
     * Selects a range, or places the caret, and scrolls there. A position between blocks moves to the nearest place where
     * a caret can stand. A range from one cell to another selects cells.
     *
     * @throws IllegalArgumentException if a position is outside the document
     */
    default void select(int anchor, int head) {
        editor().select(anchor, head);
    }

    /** Selects the whole document. */
    default void selectAll() {
        editor().run("selectAll");
    }

    /** The selection as plain text. */
    default String getSelectedText() {
        return editor().transfers().selectedText();
    }

    private MarkupCoordinator editor() {
        return ((MarkupEditorView) this).usableCoordinator();
    }
}
