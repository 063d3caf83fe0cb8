package org.markupfx.control;

import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import org.markupfx.core.SuggestionProvider;

/** Writing aids and suggestions. All are off until the host turns them on. */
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
