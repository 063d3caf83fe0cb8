package org.markupfx.control;

import javafx.collections.ObservableSet;

/** What helps the writer along. All of it is off until the host asks for it. */
public sealed interface AssistCommands permits MarkupEditorView {
    /** The aids that are on; none by default. */
    default ObservableSet<WritingAid> getWritingAids() {
        return parts().settings.aids;
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }
}
