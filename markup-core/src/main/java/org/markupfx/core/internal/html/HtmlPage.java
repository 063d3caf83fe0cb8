package org.markupfx.core.internal.html;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.markupfx.core.TableBorder;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.model.Block;

/** The complete page that a document is saved as. */
public final class HtmlPage {
    /** Tells the cleaner that every space in the page is content. */
    public static final String GENERATOR = "MarkupFX";

    /** One of the editor's tables with sizes of its own, which come out right only with the editor's cells. */
    private static final String SIZED_TABLE =
            "table:not([style*=table-layout]):is([style], :has(tr[style], [style*=padding], [style*=vertical-align], [style*=width]))";

    /** The least that a browser needs to show the document's spaces, tables and tasks. */
    public static final String BASIC_STYLES = """
            p, h1, h2, h3, h4, h5, h6 { white-space: pre-wrap; }
            p:empty::after { content: " "; }
            div:not([class], [data-markupfx]), figcaption { white-space: pre-wrap; }
            figcaption { overflow-wrap: anywhere; }
            .markup-page-break { clear: both; }
            li > p:only-of-type { margin: 0; }
            table { border-collapse: collapse; }
            td, th { padding: 0 0.5em; border: 1px solid #aaa; }
            .%1$s, .%2$s { border: 1px solid #aaa; }
            .%1$s td, .%2$s :is(td, th), .%3$s :is(td, th) { border: 0; }
            %4$s { width: 100%%; table-layout: fixed; }
            %4$s > * > tr > * { box-sizing: border-box; padding: 0.35em 0.6em; text-align: start; vertical-align: top; }
            %4$s > * > tr > * > :first-child { margin-top: 0; }
            %4$s > * > tr > * > :last-child { margin-bottom: 0; }
            table[style*="table-layout"] { border-collapse: separate; }
            table[style*="table-layout"] > * > tr > * { padding: 1px; text-align: start; }
            li[data-checked] { list-style-type: "\\2610  "; }
            li[data-checked="true"] { list-style-type: "\\2611  "; }
            .markup-footnote::before { content: "[" attr(data-label) "] "; float: left; white-space: pre; }
            .markup-alert::before { content: attr(data-kind); font-weight: bold; text-transform: capitalize; }
            """.formatted(
                    BlockTags.styleClass(TableBorder.HEADER),
                    BlockTags.styleClass(TableBorder.OUTER),
                    BlockTags.styleClass(TableBorder.NONE),
                    SIZED_TABLE);

    /** The page's colour, at the start of a document's HTML. */
    private static final Pattern PAGE_COLOR = Pattern.compile(
            "(?:\\s*+<meta [^>]*+>)*+\\s*+<div class=\"markup-page\"[^>]*? style=\"(background-color: [^;\"<>]++)");

    private HtmlPage() {}

    /** A document's colour fills the window only if the body has it too. */
    public static HtmlTag bodyOf(List<Block> blocks) {
        CssColor color =
                blocks.get(blocks.size() - 1) instanceof Block.Group page && page.kind() == Block.Group.Kind.PAGE
                        ? page.layout().background()
                        : null;
        return HtmlTag.of("body").withStyle(color == null ? "" : "background-color: " + color.css());
    }

    public static String wrap(String title, String css, String html) {
        Matcher color = PAGE_COLOR.matcher(html);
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
                <body class="markup-editor"%s>
                %s
                </body>
                </html>
                """.formatted(
                        GENERATOR,
                        HtmlOutput.escape(title),
                        css.replace("</", "<\\/"),
                        color.lookingAt() ? " style=\"" + color.group(1) + "\"" : "",
                        html);
    }
}
