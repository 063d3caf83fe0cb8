package org.markupfx.core;

/** The text of a document without its markup, as for a search index. Thread-safe. */
public final class PlainText {
    private PlainText() {}

    /**
     * Gives a line for each paragraph, list item or table row, with tabs between cells. Images give nothing.
     *
     * @throws IllegalArgumentException if the document breaks a size limit
     */
    public static String fromHtml(String html) {
        return DocumentFormat.DEFAULT.toText(html);
    }
}
