package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.Attributes;
import org.markupfx.core.internal.html.BuiltIn;
import org.markupfx.core.internal.html.HtmlCleaner;
import org.markupfx.core.internal.html.KnownTags;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.model.Block;

/** Renders Markdown as HTML that has yet to be cleaned, and reads parts of a document back for the writers. */
public final class MarkdownReader {
    private static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.create(),
            StrikethroughExtension.create(),
            TaskListItemsExtension.create(),
            AutolinkExtension.create());
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .nodeRendererFactory(Made.Renderer::new)
            .attributeProviderFactory(context -> MarkdownReader::adjust)
            .build();
    /** Where Markdown cannot hold a footnote, as in a table, it is written as HTML. */
    private static final Pattern FOOTNOTE_IN_HTML =
            Pattern.compile("\"" + BuiltIn.FOOTNOTE.id() + "\" id=\"fn-([^\"]++)\"");

    /** The syntax tree of a text, and its meaning. */
    record Parsed(String source, Node tree, List<Block> blocks) {}

    final Definitions definitions = new Definitions();
    final AsTyped asTyped;

    private final HtmlCleaner cleaner;
    private final EmbeddedHtml html;
    private final LinkPolicy links;

    MarkdownReader(DocumentFormat format) {
        cleaner = HtmlCleaner.forLoading().withFormat(format);
        html = new EmbeddedHtml(format);
        links = new LinkPolicy(format.getLinkSchemes());
        asTyped = new AsTyped(format.isFormulasAllowed());
    }

    public static String render(String markdown, DocumentFormat format) {
        return RENDERER.render(new MarkdownReader(format).parse(withoutByteOrderMark(markdown), true));
    }

    static String withoutByteOrderMark(String markdown) {
        return markdown.startsWith("\ufeff") ? markdown.substring(1) : markdown;
    }

    /** Only a whole document can have front matter and regions. A part also sees the {@link #definitions}. */
    Parsed read(String markdown, boolean isWhole) {
        Node tree = parse(markdown, isWhole);
        return new Parsed(markdown, tree, cleaner.read(RENDERER.render(tree)).blocks());
    }

    /** Nothing for a text that was not meant as markup, and breaks a limit when it is read as that. */
    Optional<Parsed> tryReading(String markdown, boolean isWhole) {
        try {
            return Optional.of(read(markdown, isWhole));
        } catch (Limit.Exceeded e) {
            return Optional.empty();
        }
    }

    boolean readsAs(String markdown, List<Block> blocks) {
        return readsAs(markdown, blocks, false);
    }

    boolean readsAs(String markdown, List<Block> blocks, boolean isWhole) {
        return tryReading(markdown, isWhole)
                .filter(read -> read.blocks().equals(blocks))
                .isPresent();
    }

    /** As above, and not by way of an HTML block, whose content would run together with that of the next. */
    boolean readsAsText(String markdown, Block.Paragraph paragraph) {
        return tryReading(markdown, false)
                .filter(read -> read.blocks().equals(List.of(paragraph))
                        && !(read.tree().getFirstChild() instanceof Made.Leaves))
                .isPresent();
    }

    private Node parse(String markdown, boolean isWhole) {
        Limit.CHARACTERS.check(markdown.length());
        Definitions inHtml = new Definitions();
        FOOTNOTE_IN_HTML
                .matcher(markdown)
                .results()
                .forEach(note -> inHtml.addFootnote(org.jsoup.parser.Parser.unescapeEntities(note.group(1), true)));
        Node tree = Parser.builder()
                .linkProcessor(new BracketReader(links, isWhole ? new Definitions() : definitions, inHtml))
                .customInlineContentParserFactory(asTyped)
                .customBlockParserFactory(new FencedText(markdown, isWhole))
                .extensions(EXTENSIONS)
                .extensions(List.of(FootnotesExtension.create()))
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                // Past the cleaner's limit, so that it refuses, and short of what would overflow the renderer's stack.
                .maxOpenBlockParsers(300)
                .maxInlineNesting(100)
                .build()
                .parse(markdown);
        new TreeReader(markdown, html, links)
                .readChildren(tree, isWhole ? KnownTags.Place.TOP_BLOCK : KnownTags.Place.BLOCK);
        return tree;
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
            attributes.put(Attributes.INFO, code.getInfo().substring(language.length()));
        }
    }
}
