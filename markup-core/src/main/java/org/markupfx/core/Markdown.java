package org.markupfx.core;

/**
 * Converts between the editor's HTML and GitHub Markdown. Thread-safe.
 *
 * <pre>{@code
 * Markdown.toHtml("Some **bold** text");  // <p>Some <strong>bold</strong> text</p>
 * }</pre>
 *
 * <p>The methods throw {@link IllegalArgumentException} for a document that breaks a size limit.
 */
public final class Markdown {
    private Markdown() {}

    /** Gives HTML in the editor's format, which is safe to put in a web page. */
    public static String toHtml(String markdown) {
        return DocumentFormat.DEFAULT.fromMarkdown(markdown);
    }

    /** Gives Markdown that reads back as the same document. What Markdown cannot say is embedded as HTML. */
    public static String fromHtml(String html) {
        return DocumentFormat.DEFAULT.toMarkdown(html);
    }

    /**
     * Gives the original Markdown with the changes that have been made to its HTML. What has not changed keeps its
     * bytes, and new blocks are written in the same style as the others.
     */
    public static String fromHtml(String html, String original) {
        return DocumentFormat.DEFAULT.toMarkdown(html, original);
    }
}
