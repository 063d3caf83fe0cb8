package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import org.markupfx.core.internal.html.HtmlCleaner;
import org.markupfx.core.internal.html.TextWriter;

/** The text of a document without its markup, as for a search index. Thread-safe. */
public final class PlainText {
    private PlainText() {}

    /**
     * Gives a line for each paragraph, list item or table row, with tabs between cells. Images give nothing.
     *
     * @throws IllegalArgumentException if the document breaks a size limit
     */
    public static String fromHtml(String html) {
        return TextWriter.write(
                HtmlCleaner.forLoading().read(requireNonNull(html, "html")).blocks());
    }
}
