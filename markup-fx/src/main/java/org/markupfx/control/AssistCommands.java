package org.markupfx.control;

import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import org.markupfx.core.SuggestionProvider;

/** What helps the writer along. All of it is off until the host asks for it. */
public sealed interface AssistCommands permits MarkupEditorView {
    /** The aids that are on; none by default. */
    default ObservableSet<WritingAid> getWritingAids() {
        return parts().settings.aids;
    }

    /**
     * What to offer after a character that is typed at a word's start, outside code. One for {@code /} or {@code :} takes
     * the place of the built-in list.
     */
    default ObservableMap<Character, SuggestionProvider> getSuggestionProviders() {
        return parts().settings.suggestionProviders;
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }
}
