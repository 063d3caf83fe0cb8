package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import org.markupfx.core.internal.html.HtmlCleaner;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.markdown.MarkdownReader;
import org.markupfx.core.internal.markdown.MarkdownWriter;

/**
 * Converts between the editor's HTML and GitHub Markdown. Thread-safe.
 *
 * <pre>{@code
 * Markdown.toHtml("Some **bold** text");  // <p>Some <strong>bold</strong> text</p>
 * }</pre>
 *
 * <p>Both methods throw {@link IllegalArgumentException} for a document that breaks a size limit.
 */
public final class Markdown {
    private Markdown() {}

    /** Gives HTML in the editor's format, which is safe to put in a web page. */
    public static String toHtml(String markdown) {
        return HtmlCleaner.forLoading()
                .read(MarkdownReader.render(requireNonNull(markdown, "markdown")))
                .html();
    }

    /** Gives Markdown that reads back as the same document. What Markdown cannot say is embedded as HTML. */
    public static String fromHtml(String html) {
        return MarkdownWriter.write(requireNonNull(html, "html"), LinkPolicy.DEFAULT);
    }
}
