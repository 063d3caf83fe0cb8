package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.Library;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;

/**
 * Renders Markdown as HTML that has yet to be cleaned, and reads parts of a document back for the writers. This class loads
 * without commonmark, so that it can say what is wrong with it.
 */
public final class MarkdownReader {
    /** The syntax tree of a text, and its meaning. */
    record Parsed(String source, Node tree, List<Block> blocks) {}

    final Definitions definitions;
    final LiteralSpans literalSpans;
    private final FormatRules rules;
    private final boolean isTidy;
    private final HtmlCleaner cleaner;
    private final MarkdownParser parser;
    private @Nullable Parsed lastTried;

    /** For a whole file. */
    MarkdownReader(FormatRules rules) {
        this(checked(rules), new Definitions(), false);
    }

    /** For the parts of a file that has these definitions. */
    MarkdownReader(FormatRules rules, Definitions definitions, boolean isTidy) {
        this.rules = rules;
        this.definitions = definitions;
        this.isTidy = isTidy;
        cleaner = HtmlCleaner.forLoading().withFormat(rules);
        literalSpans = new LiteralSpans(rules.formulasAllowed(), rules.markdownMode());
        parser = new MarkdownParser(rules, new EmbeddedHtml(rules), literalSpans, definitions);
    }

    private static FormatRules checked(FormatRules rules) {
        Library.COMMONMARK.check();
        return rules;
    }

    /** Gives HTML that has been cleaned. */
    public static String toCleanHtml(String markdown, FormatRules rules) {
        return HtmlCleaner.forLoading()
                .withFormat(rules)
                .read(render(markdown, rules))
                .html();
    }

    public static String render(String markdown, FormatRules rules) {
        return MarkdownParser.render(
                new MarkdownReader(rules).parser.parse(withoutByteOrderMark(markdown), true, rules.markdownMode()));
    }

    static String withoutByteOrderMark(String markdown) {
        return markdown.startsWith("\ufeff") ? markdown.substring(1) : markdown;
    }

    /** Whether saving writes what a person would have typed, and not the exact document. */
    boolean isTidy() {
        return isTidy;
    }

    boolean readsDialects() {
        return rules.markdownMode();
    }

    /** Only text that starts the file can have front matter. */
    Parsed read(String markdown, boolean startsFile) {
        Node tree = parse(markdown, startsFile);
        return new Parsed(
                markdown, tree, cleaner.read(MarkdownParser.render(tree)).blocks());
    }

    Node parse(String markdown, boolean startsFile) {
        return parser.parse(markdown, startsFile, readsDialects());
    }

    /** A tree in which each line end of a paragraph is still a node. */
    Node parseWithoutDialects(String markdown) {
        return parser.parse(markdown, false, false);
    }

    /** The first thing in a line of HTML. */
    @Nullable
    Inline readHtml(String html) {
        return cleaner.read(html).blocks().get(0) instanceof Block.Paragraph line
                        && !line.content().isEmpty()
                ? line.content().get(0)
                : null;
    }

    /** Empty if it breaks a limit, as plain text with many signs can when it is tried as Markdown. */
    Optional<Parsed> tryReading(String markdown, boolean startsFile) {
        try {
            // A text that has passed is often tried again by the step around that one.
            if (startsFile || lastTried == null || !lastTried.source().equals(markdown)) {
                Parsed read = read(markdown, startsFile);
                lastTried = startsFile ? null : read;
                return Optional.of(read);
            }
            return Optional.of(lastTried);
        } catch (Limit.Exceeded e) {
            return Optional.empty();
        }
    }

    boolean readsAs(String markdown, List<Block> blocks) {
        return tryReading(markdown, blocks.get(0) instanceof Block.FrontMatter)
                        .filter(read -> saysTheSame(read.blocks(), blocks))
                        .isPresent()
                || readsAsTypedShortcodes(markdown, blocks);
    }

    /** A pair around code that has just been typed is text, and opens as source. An escape to prevent that would break it. */
    private boolean readsAsTypedShortcodes(String markdown, List<Block> blocks) {
        try {
            return readsDialects()
                    && Shortcodes.hasSource(markdown)
                    && saysTheSame(
                            cleaner.read(MarkdownParser.render(parser.parseShortcodesAsText(markdown)))
                                    .blocks(),
                            blocks);
        } catch (Limit.Exceeded e) {
            return false;
        }
    }

    /** Whether it reads as these blocks, and ends with them, as an open comment or fence would not. */
    boolean standsAlone(String markdown, List<Block> blocks) {
        if (lastTried != null && lastTried.source().equals(markdown) && endsAtBlankLine(lastTried.tree())) {
            return readsAs(markdown, blocks);
        }
        return readsAs(
                markdown + "\n\n___",
                Stream.concat(blocks.stream(), Stream.of(new Block.Rule())).toList());
    }

    private static boolean endsAtBlankLine(Node node) {
        Node last = node.getLastChild();
        return last instanceof Paragraph
                || last instanceof Heading
                || last instanceof TableBlock
                || (last != null && endsAtBlankLine(last));
    }

    /** Whether it reads as the paragraph, and not by way of an HTML block, whose content would run together with that of the next. */
    boolean readsAsText(String markdown, Block.Paragraph paragraph) {
        return tryReading(markdown, false)
                        .filter(read -> saysTheSame(read.blocks(), List.of(paragraph))
                                && (!(read.tree().getFirstChild() instanceof SyntaxNodes.BlocksNode)
                                        || BoxParser.isColonLine(markdown)))
                        .isPresent()
                || readsAsTypedShortcodes(markdown, List.of(paragraph));
    }

    private boolean saysTheSame(List<Block> read, List<Block> blocks) {
        return read.equals(blocks)
                || ((isTidy || readsDialects()) && TypedForm.of(read).equals(TypedForm.of(withCodeRead(blocks))));
    }

    /** Code that lacks one of its tags is saved as it stands, and then reads as Markdown. */
    private List<Block> withCodeRead(List<Block> blocks) {
        return Blocks.mapLeaves(
                blocks,
                block -> readsDialects() && Shortcodes.isCode(block)
                        ? read(((Block.Source) block).text(), false).blocks()
                        : List.of(block));
    }
}
