package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.FindDirection;
import org.markupfx.core.SearchOption;

/** Find and replace. {@link MarkupEditorView#searchStatusProperty()} tells how a search stands. */
public sealed interface SearchCommands permits MarkupEditorView {
    /**
     * Highlights all matches and selects the one after or before the selection, wrapping around. The text is taken
     * literally; case is ignored, and straight and curly quotes are alike. Empty text cancels the search.
     */
    default void search(String text, FindDirection direction) {
        search(text, direction, false);
    }

    /** With {@code activate}, Enter and Shift+Enter then go to the next and previous match until the user clicks or types. */
    default void search(String text, FindDirection direction, boolean activate) {
        search(text, direction, activate, Set.of());
    }

    /** A search with options. */
    default void search(String text, FindDirection direction, boolean activate, Set<SearchOption> options) {
        commands()
                .search(
                        requireNonNull(text, "text"),
                        requireNonNull(direction, "direction"),
                        activate,
                        requireNonNull(options, "options").contains(SearchOption.MATCH_CASE),
                        options.contains(SearchOption.WHOLE_WORD));
    }

    /** Gives Enter back to editing, and keeps the highlights. */
    default void deactivateSearch() {
        commands().deactivateSearch();
    }

    /** Ends the search and removes the highlights. */
    default void cancelSearch() {
        commands().cancelSearch();
    }

    /** Replaces the selected match with literal text, and selects the next. With no match selected, it only selects one. */
    default void replaceMatch(String replacement) {
        commands().replaceMatch(requireNonNull(replacement, "replacement"));
    }

    /** Replaces every match of the current search, as one undo step. */
    default void replaceAllMatches(String replacement) {
        commands().replaceAllMatches(requireNonNull(replacement, "replacement"));
    }

    private Commands commands() {
        return ((MarkupEditorView) this).usableParts().engine.commands();
    }
}
