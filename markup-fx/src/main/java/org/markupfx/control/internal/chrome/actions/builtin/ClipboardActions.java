package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.action;

import java.util.List;
import org.markupfx.core.MarkupAction;

/** Cutting, copying and pasting. */
final class ClipboardActions {
    static final List<ActionDefinition> ALL = List.of(
            action(MarkupAction.CUT, targets -> targets.transfers().cut())
                    .in(ActionGroup.CLIPBOARD)
                    .keys("Shortcut+X", "Shift+Delete", "Cut")
                    .enabledWhen(state -> !state.isEmpty()),
            action(MarkupAction.COPY, targets -> targets.transfers().copy())
                    .in(ActionGroup.CLIPBOARD)
                    .keys("Shortcut+C", "Shortcut+Insert", "Copy")
                    .enabledWhen(state -> !state.isEmpty())
                    .allowedWhenReadOnly(),
            action(MarkupAction.PASTE, targets -> targets.transfers().pasteClipboard(false))
                    .in(ActionGroup.CLIPBOARD)
                    .keys("Shortcut+V", "Shift+Insert", "Paste"),
            action(
                            MarkupAction.PASTE_AS_PLAIN_TEXT,
                            targets -> targets.transfers().pasteClipboard(true))
                    .in(ActionGroup.CLIPBOARD)
                    .keys("Shortcut+Shift+V"),
            action(MarkupAction.COPY_AS_MARKDOWN, targets -> targets.transfers().copyAsMarkdown())
                    .in(ActionGroup.MARKDOWN_CLIPBOARD)
                    .enabledWhen(state -> !state.isEmpty())
                    .allowedWhenReadOnly(),
            action(
                            MarkupAction.PASTE_AS_MARKDOWN,
                            targets -> targets.transfers().pasteClipboardAsMarkdown())
                    .in(ActionGroup.MARKDOWN_CLIPBOARD));

    private ClipboardActions() {}
}
