package org.markupfx.control.internal.chrome.actions.builtin;

import java.util.Optional;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.SelectionState;

/** Tests of the selection that the actions of several topics share. */
final class Conditions {
    private Conditions() {}

    static boolean startsInCodeBlock(SelectionState state) {
        return state.getParagraphStyle().equals(Optional.of(ParagraphStyle.PRE));
    }

    /** False in the lists, quotes, headings and code that an HTML table can have in a cell. */
    static boolean startsInCellText(SelectionState state) {
        return state.getTable().isPresent()
                && state.getIndentation() == 0
                && state.getParagraphStyle().equals(Optional.of(ParagraphStyle.P));
    }

    /** True for any range, because one that starts in a code block may reach beyond it. */
    static boolean outsideCode(SelectionState state) {
        return !state.isEmpty() || !startsInCodeBlock(state);
    }
}
