package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import org.markupfx.control.internal.features.clipboard.Transfers;
import org.markupfx.core.Transfer;

/**
 * Cut, copy and paste. Every paste passes {@link MarkupDelegate#markupWillPaste}; one that is too large or holds a file
 * that is no image is reported to {@link MarkupDelegate#markupError}, and changes nothing.
 */
public sealed interface ClipboardCommands permits MarkupEditorView {
    /** Copies, and deletes the selection once the clipboard holds it. */
    default void cut() {
        transfers().cut();
    }

    /** Puts the selection on the system clipboard as HTML and as plain text. */
    default void copy() {
        transfers().copy();
    }

    /** Pastes the system clipboard's files, HTML, image or text. */
    default void paste() {
        transfers().pasteClipboard(false);
    }

    /** Pastes the system clipboard's text, in the formatting at the caret. */
    default void pasteAsPlainText() {
        transfers().pasteClipboard(true);
    }

    /** Puts the selection on the system clipboard as Markdown, in plain text. */
    default void copyAsMarkdown() {
        transfers().copyAsMarkdown();
    }

    /** Reads the system clipboard's text as Markdown, and pastes that. */
    default void pasteAsMarkdown() {
        transfers().pasteClipboardAsMarkdown();
    }

    /** Pastes Markdown as if it came from the clipboard. */
    default void pasteMarkdown(String markdown) {
        transfers().pasteMarkdown(requireNonNull(markdown, "markdown"));
    }

    /** Pastes HTML as if it came from the clipboard. */
    default void pasteHtml(String html) {
        transfers().paste(Transfer.ofHtml(html, ""));
    }

    /** Pastes literal text as if it came from the clipboard. */
    default void pasteText(String text) {
        transfers().paste(Transfer.ofText(text));
    }

    private Transfers transfers() {
        return ((MarkupEditorView) this).usableParts().transfers;
    }
}
