package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BulletList;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.markupfx.core.internal.Limit;

/** Renders Markdown as HTML that has yet to be cleaned. */
public final class MarkdownReader {
    private static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.create(),
            StrikethroughExtension.create(),
            TaskListItemsExtension.create(),
            AutolinkExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            // Past the cleaner's limit, so that it refuses, and short of what would overflow the renderer's stack.
            .maxOpenBlockParsers(300)
            .maxInlineNesting(100)
            .build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .attributeProviderFactory(context -> MarkdownReader::adjust)
            .build();

    private MarkdownReader() {}

    public static String render(String markdown) {
        Limit.CHARACTERS.check(markdown.length());
        return RENDERER.render(parse(markdown));
    }

    /** Whether the text starts with an HTML block, whose content would run together with that of the next. */
    static boolean startsWithHtmlBlock(String markdown) {
        return markdown.startsWith("<") && PARSER.parse(markdown).getFirstChild() instanceof HtmlBlock;
    }

    private static Node parse(String markdown) {
        Node document = PARSER.parse(markdown);
        document.accept(new AbstractVisitor() {
            // Loose lists render their items as paragraphs, in which the cleaner keeps typed spaces.
            @Override
            public void visit(BulletList list) {
                list.setTight(false);
                visitChildren(list);
            }

            @Override
            public void visit(OrderedList list) {
                list.setTight(false);
                visitChildren(list);
            }

            @Override
            public void visit(FencedCodeBlock code) {
                code.setLiteral(withoutLastLineEnd(code.getLiteral()));
            }

            @Override
            public void visit(IndentedCodeBlock code) {
                code.setLiteral(withoutLastLineEnd(code.getLiteral()));
            }
        });
        return document;
    }

    private static String withoutLastLineEnd(String code) {
        return code.endsWith("\n") ? code.substring(0, code.length() - 1) : code;
    }

    private static void adjust(Node node, String tag, Map<String, String> attributes) {
        if (node instanceof Image) {
            attributes.remove("alt", "");
        }
        if (node instanceof TableCell) {
            attributes.put("style", "white-space: pre-wrap");
        }
    }
}
