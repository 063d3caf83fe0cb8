package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.markupfx.core.internal.model.Block;

/**
 * Rewrites the end of a stream so that no signs are shown that the next piece would take away. What could still become anything is
 * held back, and what has clearly been opened is closed.
 *
 * <pre>{@code
 * Text\n-           Text\n            a list, a rule or a heading's line may follow
 * | a | b |\n|--    (nothing)         a table, once its second line is whole
 * A **bold wo       A **bold wo**
 * }</pre>
 */
record UnfinishedBlocks(MarkdownReader reader, boolean startsFile) {
    /** Nothing is held back for longer, since it may be plain text after all. */
    private static final int MOST_HELD = 600;

    /** Holding back one thing can lay bare another. */
    private static final int ROUNDS = 10;

    private static final Pattern ONLY_MARKERS = Pattern.compile(
            "(?:[\\s>#*+=_~`:$!-]|\\d{1,3}+(?!\\d)(?:[.)](?!\\S))?|\\[[ xX]?]?)++|[\\s>|:-]++|\\s*+:::.*");
    private static final Pattern HALF_A_FENCE = Pattern.compile("[\\s>]*+[`~]*+");
    private static final Pattern OPEN_FRONT_MATTER =
            Pattern.compile("(?s)(?:---|\\+\\+\\+)\\R[\\w-]*+(?: ?[:=](?!.*\\R(?:---|\\+\\+\\+|\\.\\.\\.)\\R).*)?");

    /** The first line of an alert, the start of a link's definition, or a formula that has no end yet. */
    private static final Pattern NO_PARAGRAPH = Pattern.compile(
            "(?s)\\[!\\w++]|\\[[^\\]]++]:(?:\\s*+(?:<[^>]*+|\\S++\\s++[\"'(].*))?|\\$\\$(?!.*\\$\\$).*");

    private static final Pattern OPENS_BOX = Pattern.compile("(:{3,}+)[^:\\n].*");

    static int startOfLastLine(String text) {
        return Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    }

    boolean isOpenFrontMatter(String text) {
        return startsFile
                && text.length() < MOST_HELD
                && OPEN_FRONT_MATTER.matcher(text).matches();
    }

    /** Whether a later line can make this top-level node, and those after it, into one block. */
    boolean awaitsEnd(Node node, String source) {
        return !closingLineOf(node, source).isEmpty()
                || (isOpenFormula(node, source)
                        && source.substring(SyntaxNodes.startOfFirstLine(node))
                                .lines()
                                .noneMatch(String::isBlank));
    }

    private static boolean isOpenFormula(Node node, String source) {
        return node instanceof Paragraph && SyntaxNodes.textOf(node, source).contains("$$");
    }

    /** Empty unless the node is the start of details or of a box, which has no end yet. */
    private String closingLineOf(Node node, String source) {
        if (!(node instanceof SyntaxNodes.BlocksNode)) {
            return "";
        }
        String text = SyntaxNodes.textOf(node, source).strip();
        Matcher box = OPENS_BOX.matcher(text);
        if (reader.readsDialects() && box.matches()) {
            return box.group(1);
        }
        return isSource(node)
                        && EmbeddedHtml.opensDetails(text)
                        && EmbeddedHtml.leavesDetailsOpen(source.substring(SyntaxNodes.startOfFirstLine(node)))
                ? "</details>"
                : "";
    }

    private static boolean isSource(Node node) {
        return node instanceof SyntaxNodes.BlocksNode read
                && read.blocks.stream().anyMatch(Block.Source.class::isInstance);
    }

    String hiddenIn(String rest) {
        if (isOpenFrontMatter(rest)) {
            return "";
        }
        boolean endsInHalfACharacter = !rest.isEmpty() && Character.isHighSurrogate(rest.charAt(rest.length() - 1));
        String text = endsInHalfACharacter ? rest.substring(0, rest.length() - 1) : rest;
        for (int round = 0; ; round++) {
            Node tree = reader.parse(text, startsFile);
            Node last = lastBlockIn(tree);
            int kept = keptLines(text, last);
            int start = kept < text.length() ? -1 : startOfOpenText(text, last);
            UnfinishedInlines inlines = new UnfinishedInlines(start < 0 ? "" : text.substring(start));
            kept = start < 0 ? kept : start + inlines.kept();
            if (kept == text.length() || round == ROUNDS) {
                return withContainersClosed(start < 0 ? text : text.substring(0, start) + inlines.closed(), text, tree);
            }
            text = text.substring(0, kept);
        }
    }

    private static Node lastBlockIn(Node parent) {
        Node last = parent;
        while (last.getLastChild() instanceof org.commonmark.node.Block child) {
            last = child;
        }
        return last;
    }

    /** How much of the text remains when the lines that are not clear yet have been taken off. */
    private static int keptLines(String text, Node last) {
        int lineStart = startOfLastLine(text);
        String line = text.substring(lineStart);
        if (last instanceof FencedCodeBlock code
                && (code.getClosingFenceLength() == null || isOpen(text, last, false))) {
            return code.getClosingFenceLength() == null
                            && HALF_A_FENCE.matcher(line).matches()
                    ? lineStart
                    : text.length();
        }
        if (last instanceof LinkReferenceDefinition && isOpen(text, last, false)) {
            return SyntaxNodes.startOfFirstLine(last);
        }
        if (line.length() < MOST_HELD && ONLY_MARKERS.matcher(line).matches()) {
            return lineStart;
        }
        if (!isOpen(text, last, true)) {
            return text.length();
        }
        int start = SyntaxNodes.startOfFirstLine(last);
        String source = SyntaxNodes.textOf(last, text).strip();
        if (text.length() - start < MOST_HELD
                && (isSource(last)
                        || (last instanceof Paragraph
                                && NO_PARAGRAPH.matcher(source).matches()))) {
            return start;
        }
        return last instanceof Paragraph ? startOfHeaderRow(text, last.getSourceSpans()) : text.length();
    }

    /** A line that starts with a bar is a table's header, if the right line follows. */
    private static int startOfHeaderRow(String text, List<SourceSpan> lines) {
        SourceSpan line = lines.get(lines.size() - 1);
        boolean followsAnother = lines.size() > 1 && startsWithBar(lines.get(lines.size() - 2), text);
        return startsWithBar(line, text) && !followsAnother
                ? line.getInputIndex() - line.getColumnIndex()
                : text.length();
    }

    private static boolean startsWithBar(SourceSpan line, String text) {
        return SyntaxNodes.textOf(line, text).stripLeading().startsWith("|");
    }

    /** Whether the block reaches the end of the text, or with {@code orLineEnd} also its last line end. */
    private static boolean isOpen(String text, Node block, boolean orLineEnd) {
        List<SourceSpan> lines = block.getSourceSpans();
        if (lines.isEmpty()) {
            return false;
        }
        SourceSpan line = lines.get(lines.size() - 1);
        String after = text.substring(line.getInputIndex() + line.getLength());
        return after.isEmpty() || (orLineEnd && List.of("\n", "\r", "\r\n").contains(after));
    }

    /** Where the paragraph, heading or cell starts that more text can be added to; -1 if there is none. */
    private static int startOfOpenText(String text, Node last) {
        if (last instanceof TableBlock && isOpen(text, last, false)) {
            return Math.max(startOfLastLine(text), text.lastIndexOf('|') + 1);
        }
        return (last instanceof Paragraph || last instanceof Heading) && isOpen(text, last, last instanceof Paragraph)
                ? last.getSourceSpans().get(0).getInputIndex()
                : -1;
    }

    private String withContainersClosed(String text, String source, Node tree) {
        StringBuilder ends = new StringBuilder();
        for (Node node = tree.getLastChild(); node != null; node = node.getPrevious()) {
            String line = closingLineOf(node, source);
            ends.append(line.isEmpty() ? "" : "\n\n" + line);
        }
        if (!ends.isEmpty()
                && tree.getLastChild() instanceof FencedCodeBlock code
                && code.getClosingFenceLength() == null) {
            String fence = code.getFenceCharacter().repeat(code.getOpeningFenceLength());
            ends.insert(0, startOfLastLine(text) == text.length() ? fence : "\n" + fence);
        }
        return text + ends;
    }
}
