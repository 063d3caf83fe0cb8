package org.markupfx.demo;

import java.util.EnumSet;
import java.util.Set;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.PageSource;
import org.markupfx.control.WritingAid;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

/** Sets the editor up for a kind of file. In plain text, typing never turns into a list, a heading or a link. */
final class EditingMode {
    private static final PageSource TEXT_LOOK = PageSource.ofText("p { margin: 0; font-family: monospace }");

    private EditingMode() {}

    static void apply(FileKind kind, MarkupEditorView editor) {
        boolean isText = kind == FileKind.TEXT;
        editor.setMarkdownMode(kind == FileKind.MARKDOWN);
        editor.setTextStylesAllowed(kind.isPage());
        editor.setLayoutAllowed(kind.isPage());
        editor.setEmbedsAllowed(kind.isPage());
        editor.setSourceViewAllowed(!isText);
        editor.setTypingShortcutsEnabled(!isText);

        ToolbarContents.Builder actions = editor.getToolbarContents().toBuilder();
        editor.setToolbarContents(
                (isText ? actions.without(MarkupAction.LINK) : actions.with(MarkupAction.LINK)).build());

        // A Markdown or text file usually has straight quotes.
        if (kind.isPage()) {
            editor.getWritingAids().add(WritingAid.SMART_PUNCTUATION);
        } else {
            editor.getWritingAids().remove(WritingAid.SMART_PUNCTUATION);
        }
        Set<WritingAid> suggestions = EnumSet.of(WritingAid.BLOCK_SUGGESTIONS, WritingAid.EMOJI_SUGGESTIONS);
        if (isText) {
            editor.getWritingAids().removeAll(suggestions);
            if (!editor.getUserStylesheets().contains(TEXT_LOOK)) {
                editor.getUserStylesheets().add(TEXT_LOOK);
            }
        } else {
            editor.getWritingAids().addAll(suggestions);
            editor.getUserStylesheets().remove(TEXT_LOOK);
        }
    }
}
