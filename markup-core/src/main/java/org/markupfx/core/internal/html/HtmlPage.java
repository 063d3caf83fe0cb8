package org.markupfx.core.internal.html;

import org.markupfx.core.TableBorder;

/** The complete page that a document is saved as. */
public final class HtmlPage {
    /** Tells the cleaner that every space in the page is content. */
    public static final String GENERATOR = "MarkupFX";

    /** The least that a browser needs to show the document's spaces, tables and tasks. */
    public static final String BASIC_STYLES = """
            p, h1, h2, h3, h4, h5, h6 { white-space: pre-wrap; }
            p:empty::after { content: " "; }
            table { border-collapse: collapse; }
            td, th { padding: 0 0.5em; border: 1px solid #aaa; }
            .%1$s, .%2$s { border: 1px solid #aaa; }
            .%1$s td, .%2$s :is(td, th), .%3$s :is(td, th) { border: 0; }
            li[data-checked] { list-style-type: "\\2610  "; }
            li[data-checked="true"] { list-style-type: "\\2611  "; }
            .markup-footnote::before { content: "[" attr(data-label) "] "; float: left; white-space: pre; }
            .markup-alert::before { content: attr(data-kind); font-weight: bold; text-transform: capitalize; }
            """.formatted(
                    BlockTags.styleClass(TableBorder.HEADER),
                    BlockTags.styleClass(TableBorder.OUTER),
                    BlockTags.styleClass(TableBorder.NONE));

    private HtmlPage() {}

    public static String wrap(String title, String css, String html) {
        return """
                <!DOCTYPE html>
                <html>
                <head>
                <meta charset="utf-8">
                <meta name="generator" content="%s">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s</title>
                <style>
                %s</style>
                </head>
                <body class="markup-editor">
                %s
                </body>
                </html>
                """.formatted(GENERATOR, HtmlOutput.escape(title), css.replace("</", "<\\/"), html);
    }
}
