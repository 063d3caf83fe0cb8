package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.cleaner.Attributes;
import org.markupfx.core.internal.cleaner.LosslessTags;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.html.MarkdownElement;

/** Sets commonmark up to parse Markdown into a syntax tree, and to render that as HTML. */
record MarkdownParser(FormatRules rules, EmbeddedHtml html, LiteralSpans literalSpans, Definitions definitions) {
    private static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.create(),
            StrikethroughExtension.create(),
            TaskListItemsExtension.create(),
            AutolinkExtension.create());
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .nodeRendererFactory(SyntaxNodes.Renderer::new)
            .attributeProviderFactory(context -> MarkdownParser::adjust)
            .build();
    /** Where Markdown cannot hold a footnote, as in a table, it is written as HTML. */
    private static final Pattern FOOTNOTE_IN_HTML =
            Pattern.compile("\"" + MarkdownElement.FOOTNOTE.id() + "\" id=\"fn-([^\"]++)\"");

    /** Only text that starts the file can have front matter. */
    Node parse(String markdown, boolean startsFile, boolean readsDialects) {
        return parse(markdown, startsFile, readsDialects, readsDialects);
    }

    /** Reads the dialects, but keeps no shortcode as source. */
    Node parseShortcodesAsText(String markdown) {
        return parse(markdown, false, true, false);
    }

    private Node parse(String markdown, boolean startsFile, boolean readsDialects, boolean keepsShortcodes) {
        Limit.CHARACTERS.check(markdown.length());
        Definitions inHtml = new Definitions();
        FOOTNOTE_IN_HTML
                .matcher(markdown)
                .results()
                .forEach(note -> inHtml.addFootnote(org.jsoup.parser.Parser.unescapeEntities(note.group(1), true)));
        Parser.Builder parser = Parser.builder();
        parser.customBlockParserFactory(new FencedBlockParser(markdown, startsFile, keepsShortcodes));
        if (readsDialects) {
            parser.customBlockParserFactory(new BoxParser())
                    .customBlockParserFactory(new TrailingMarkerParser(markdown));
        }
        Node tree = parser.linkProcessor(new BracketReader(rules.links(), literalSpans, definitions, inHtml))
                .customInlineContentParserFactory(literalSpans)
                .extensions(EXTENSIONS)
                .extensions(List.of(FootnotesExtension.create()))
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                // Past the cleaner's limit, so that it refuses, and short of what would overflow the renderer's stack.
                .maxOpenBlockParsers(300)
                .maxInlineNesting(100)
                .build()
                .parse(markdown);
        new TreeNormalizer(markdown, html, rules.links(), readsDialects)
                .readChildren(tree, LosslessTags.Place.TOP_BLOCK, 0);
        return tree;
    }

    static String render(Node tree) {
        return RENDERER.render(tree);
    }

    private static void adjust(Node node, String tag, Map<String, String> attributes) {
        if (node instanceof Image) {
            attributes.remove("alt", "");
        } else if (node instanceof TableCell) {
            attributes.put("style", "white-space: pre-wrap");
        } else if (node instanceof FencedCodeBlock code && tag.equals("code") && code.getInfo() != null) {
            String first = code.getInfo().split("[\\s,{:]", 2)[0];
            String language = Attributes.isLanguage(first) ? first : "";
            attributes.put("class", "language-" + language);
            attributes.put(BlockTags.INFO, code.getInfo().substring(language.length()));
        }
    }
}
