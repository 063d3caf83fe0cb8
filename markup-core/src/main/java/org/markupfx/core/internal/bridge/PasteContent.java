package org.markupfx.core.internal.bridge;

import org.jspecify.annotations.Nullable;

/**
 * What is pasted or dropped, cleaned. Depths of -1 mean that it comes from another program.
 *
 * @param markdownHtml what plain text means, if it is to be read as Markdown
 */
public record PasteContent(
        @Nullable String html,
        String text,
        int openStart,
        int openEnd,
        @Nullable String markdownHtml) {
    public static PasteContent ofText(String text, @Nullable String markdownHtml) {
        return new PasteContent(null, text, -1, -1, markdownHtml);
    }
}
