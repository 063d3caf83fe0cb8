package org.markupfx.control;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.markupfx.control.internal.chrome.dialogs.CaretAnchor;
import org.markupfx.control.internal.chrome.dialogs.LinkCard;
import org.markupfx.control.internal.chrome.dialogs.SuggestionList;
import org.markupfx.control.internal.chrome.suggestions.Suggestions;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.features.marks.Checkers;
import org.markupfx.control.internal.features.marks.HostRangeMarks;
import org.markupfx.control.internal.features.marks.Spelling;
import org.markupfx.control.internal.features.settings.NonNullCollections;
import org.markupfx.core.TextChecker;
import org.markupfx.core.internal.bridge.Upcall;

/** Builds the parts for range marks, spell checking, suggestions and the link card, as {@link EditorParts} builds the rest. */
final class AssistParts {
    final ObservableList<TextChecker> textCheckers = NonNullCollections.list("textCheckers");
    final HostRangeMarks marks;
    final Spelling spelling;
    private final Checkers checkers;
    private final LinkCard linkCard;
    private final Suggestions suggestions;

    AssistParts(EditorParts parts, CaretAnchor anchor, Delegate delegate) {
        marks = new HostRangeMarks(parts.engine, parts.state);
        checkers = new Checkers(parts.engine, delegate);
        parts.state.on(Upcall.CheckWanted.class, checkers::answer);
        spelling = new Spelling(parts.engine, checkers, delegate);
        parts.loader.onNewDocument(spelling::forgetIgnored);
        // Spelling is not checked while the editor is read-only, since nobody could correct it.
        InvalidationListener useCheckers = unused -> checkers.use(Stream.concat(
                        spelling.checker().filter(each -> parts.settings.editable.get()).stream(),
                        textCheckers.stream())
                .toList());
        textCheckers.addListener(useCheckers);
        spelling.languages.addListener(useCheckers);
        parts.settings.editable.addListener((editable, old, now) -> useCheckers.invalidated(editable));

        suggestions = new Suggestions(
                parts.settings,
                parts.engine.commands(),
                parts.elements,
                delegate,
                parts.actions,
                new SuggestionList(anchor, parts.settings, parts.theme));
        parts.state.on(Upcall.Suggesting.class, suggestions::follow);
        linkCard = new LinkCard(anchor, parts.settings, parts.theme, parts.actions, parts.engine.commands());
        parts.state.on(Upcall.LinkPointedAt.class, linkCard::follow);
        parts.state.onEdit(linkCard::hide);
        parts.loader.onNewDocument(this::hide);
        parts.settings.editable.addListener((unused, old, now) -> hide());
    }

    /** Says whether a panel has used the key. */
    boolean takeKey(KeyEvent key) {
        return suggestions.takeKey(key) || (key.getCode() == KeyCode.ESCAPE && linkCard.hide());
    }

    /** Says whether the link card was there to take it. */
    boolean focusLinkCard() {
        return linkCard.takeFocus();
    }

    void hide() {
        suggestions.end();
        linkCard.hide();
    }

    void dispose() {
        checkers.use(List.of());
        hide();
    }
}
