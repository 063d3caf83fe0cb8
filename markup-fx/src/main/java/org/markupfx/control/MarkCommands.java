package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import org.markupfx.core.RangeMark;
import org.markupfx.core.SpellChecker;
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

    /** The languages that spelling is checked in; none by default. A word is right if one of them has it. */
    default ObservableList<SpellChecker> getSpellCheckers() {
        return parts().assist.spelling.languages;
    }

    /** The words that are right in any language. Add to Dictionary adds to these; to keep them, fill the set and listen to it. */
    default ObservableSet<String> getPersonalWords() {
        return parts().assist.spelling.personalWords;
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }
}
