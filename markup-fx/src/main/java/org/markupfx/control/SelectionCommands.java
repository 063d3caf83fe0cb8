package org.markupfx.control;

import org.markupfx.core.Selection;

/** Reading and moving the selection. These work in a read-only editor too. */
public sealed interface SelectionCommands permits MarkupEditorView {
    /** The selection's two ends. */
    default Selection getSelection() {
        return parts().selections.current().getSelection();
    }

    /**
     * Selects a range, or places the caret, and scrolls there. A position between blocks moves to the nearest place where
     * a caret can stand. A range from one cell to another selects cells.
     *
     * @throws IllegalArgumentException if a position is outside the document
     */
    default void select(int anchor, int head) {
        parts().selections.select(anchor, head);
    }

    /** Selects the whole document. */
    default void selectAll() {
        parts().engine.commands().selectAll();
    }

    /** The selection as plain text. */
    default String getSelectedText() {
        return parts().selections.text();
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }
}
