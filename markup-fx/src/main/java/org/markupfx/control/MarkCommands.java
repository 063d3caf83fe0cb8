package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.collections.ObservableList;
import org.markupfx.core.RangeMark;
import org.markupfx.core.TextChecker;

/** Marks that are drawn over the text, and are never saved, copied or printed. Clicks on them go to the delegate. */
public sealed interface MarkCommands permits MarkupEditorView {
    /**
     * Replaces the marks of one group, whose name is the host's to choose. They follow edits, and go with their text or
     * when another document is set.
     *
     * @throws IllegalArgumentException if one ends outside the document; none is then changed
     */
    default void setRangeMarks(String group, List<RangeMark> marks) {
        parts().assist.marks.set(requireNonNull(group, "group"), requireNonNull(marks, "marks"));
    }

    /** A group's marks where they now are; none before the editor is ready. */
    default List<RangeMark> getRangeMarks(String group) {
        return parts().assist.marks.get(requireNonNull(group, "group"));
    }

    /** What marks each paragraph by its text. To have one check everything again, remove it and add it. */
    default ObservableList<TextChecker> getTextCheckers() {
        return parts().assist.textCheckers;
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }
}
