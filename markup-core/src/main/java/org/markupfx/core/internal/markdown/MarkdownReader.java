package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Optional;
import org.commonmark.node.Node;
import org.markupfx.core.internal.Library;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Block;

/**
 * Renders Markdown as HTML that has yet to be cleaned, and reads parts of a document back for the writers. This class loads
 * without commonmark, so that it can say what is wrong with it.
 */
public final class MarkdownReader {
    /** The syntax tree of a text, and its meaning. */
    record Parsed(String source, Node tree, List<Block> blocks) {}

    final Definitions definitions;
    final LiteralSpans literalSpans;

    private final HtmlCleaner cleaner;
    private final MarkdownParser parser;

    MarkdownReader(FormatRules rules) {
        Library.COMMONMARK.check();
        definitions = new Definitions();
        cleaner = HtmlCleaner.forLoading().withFormat(rules);
        literalSpans = new LiteralSpans(rules.formulasAllowed());
        parser = new MarkdownParser(rules, new EmbeddedHtml(rules), literalSpans, definitions);
    }

    /** Gives HTML that has been cleaned. */
    public static String toCleanHtml(String markdown, FormatRules rules) {
        return HtmlCleaner.forLoading()
                .withFormat(rules)
                .read(render(markdown, rules))
                .html();
    }

    public static String render(String markdown, FormatRules rules) {
        return MarkdownParser.render(new MarkdownReader(rules).parser.parse(withoutByteOrderMark(markdown), true));
    }

    static String withoutByteOrderMark(String markdown) {
        return markdown.startsWith("\ufeff") ? markdown.substring(1) : markdown;
    }

    /** Only a whole document can have front matter and regions. A part also sees the {@link #definitions}. */
    Parsed read(String markdown, boolean isWhole) {
        Node tree = parser.parse(markdown, isWhole);
        return new Parsed(
                markdown, tree, cleaner.read(MarkdownParser.render(tree)).blocks());
    }

    /** Empty if it breaks a limit, as plain text with many signs can when it is tried as Markdown. */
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
                        && !(read.tree().getFirstChild() instanceof SyntaxNodes.BlocksNode))
                .isPresent();
    }
}
