package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BulletList;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;

/**
 * Which of Markdown's equivalent forms a file mostly uses, such as {@code *} or {@code -} for bullets, and where it wraps
 * lines. New blocks are written in the same way.
 */
final class FileConventions {
    static final FileConventions NONE = new FileConventions();

    /** Each has the value that is used where a file shows no preference. */
    enum Choice {
        /** With the spaces after it. */
        BULLET("- "),
        /** How many columns a nested list stands further in than its parent's marker, if not just under the parent's text. */
        NESTING("0"),
        INDENTATION(" "),
        NUMBER_END("."),
        NUMBERS("rising"),
        EMPHASIS("*"),
        STRONG("**"),
        HARD_BREAK("\\\n"),
        FENCE("`"),
        RULE("---"),
        HEADING_1("#"),
        HEADING_2("#"),
        TABLES("padded");

        private final String usual;

        Choice(String usual) {
            this.usual = usual;
        }
    }

    private static final int NARROWEST_WRAP = 50;
    private static final int WIDEST_WRAP = 120;

    private final Map<Choice, Map<String, Integer>> votes = new EnumMap<>(Choice.class);
    private final Map<Choice, String> chosen = new EnumMap<>(Choice.class);
    /** The longest line of each paragraph that is wrapped, and of each that is not. */
    private final List<Integer> wrapped = new ArrayList<>();

    private final List<Integer> unwrapped = new ArrayList<>();
    private int width;

    private FileConventions() {}

    static FileConventions of(MarkdownReader.Parsed file) {
        FileConventions conventions = new FileConventions();
        conventions.count(file.tree(), file.source());
        conventions.votes.forEach((choice, counts) -> conventions.chosen.put(
                choice,
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
        conventions.width = conventions.findWidth();
        return conventions;
    }

    String get(Choice choice) {
        return chosen.getOrDefault(choice, choice.usual);
    }

    boolean isUsual(Choice choice) {
        return get(choice).equals(choice.usual);
    }

    /** The columns that an item's further blocks are indented by, beyond its text, for a marker of this width with its spaces. */
    int indentWithin(int markerWidth) {
        int nesting = hasTabs() ? LinePrefixes.TAB : Integer.parseInt(get(Choice.NESTING));
        return Math.max(0, Math.min(3, nesting - markerWidth));
    }

    boolean hasTabs() {
        return !isUsual(Choice.INDENTATION);
    }

    /** The column at which paragraphs wrap, or 0. */
    int width() {
        return width;
    }

    private int findWidth() {
        Collections.sort(wrapped);
        int found = wrapped.isEmpty() ? 0 : wrapped.get(wrapped.size() * 3 / 4);
        long longer = unwrapped.stream().filter(length -> length > found + 10).count();
        return found >= NARROWEST_WRAP && found <= WIDEST_WRAP && longer <= wrapped.size() ? found : 0;
    }

    private void vote(Choice choice, String value) {
        votes.computeIfAbsent(choice, unused -> new LinkedHashMap<>()).merge(value, 1, Integer::sum);
    }

    private void count(Node node, String source) {
        List<SourceSpan> lines = node.getSourceSpans();
        countNesting(node, source);
        if (node instanceof BulletList list && list.getFirstChild() instanceof ListItem item) {
            vote(
                    Choice.BULLET,
                    list.getMarker()
                            + " "
                                    .repeat(Math.max(
                                            1, Math.min(3, item.getContentIndent() - item.getMarkerIndent() - 1))));
        } else if (node instanceof OrderedList list) {
            vote(Choice.NUMBER_END, list.getMarkerDelimiter());
            Node second = list.getFirstChild().getNext();
            if (second != null) {
                boolean repeats = SyntaxNodes.textOf(second.getSourceSpans().get(0), source)
                        .stripLeading()
                        .startsWith(list.getMarkerStartNumber() + list.getMarkerDelimiter());
                vote(Choice.NUMBERS, repeats ? "same" : Choice.NUMBERS.usual);
            }
        } else if (node instanceof Emphasis emphasis) {
            vote(Choice.EMPHASIS, emphasis.getOpeningDelimiter());
        } else if (node instanceof StrongEmphasis strong) {
            vote(Choice.STRONG, strong.getOpeningDelimiter());
        } else if (node instanceof FencedCodeBlock code) {
            vote(Choice.FENCE, code.getFenceCharacter());
        } else if (node instanceof ThematicBreak rule) {
            vote(Choice.RULE, rule.getLiteral().strip());
        } else if (node instanceof Heading heading && heading.getLevel() <= 2) {
            vote(heading.getLevel() == 1 ? Choice.HEADING_1 : Choice.HEADING_2, lines.size() > 1 ? "underlined" : "#");
        } else if (node instanceof TableBlock && lines.size() > 1) {
            boolean isEven = lines.stream()
                    .allMatch(line -> line.getLength() == lines.get(0).getLength());
            vote(
                    Choice.TABLES,
                    isEven || SyntaxNodes.textOf(lines.get(0), source).contains("  |")
                            ? Choice.TABLES.usual
                            : "compact");
        } else if (node instanceof Paragraph) {
            countLines(node, source);
        }
        SyntaxNodes.childrenOf(node).forEach(child -> count(child, source));
    }

    private void countNesting(Node node, String source) {
        if (node.getParent() instanceof ListItem parent
                && node.getPrevious() != null
                && node.getFirstChild() instanceof ListItem item) {
            int columns = parent.getContentIndent() - parent.getMarkerIndent() + item.getMarkerIndent();
            vote(
                    Choice.NESTING,
                    item.getMarkerIndent() > 0 || columns == LinePrefixes.TAB ? String.valueOf(columns) : "0");
        } else if (node.getParent() instanceof SyntaxNodes.ContainerNode box
                && box.isIndentedBox
                && node.getPrevious() == null) {
            // The programs that know such boxes nest lists by four spaces too.
            vote(Choice.NESTING, String.valueOf(BoxParser.INDENT));
        } else {
            return;
        }
        node.getSourceSpans().stream()
                .limit(1)
                .forEach(line -> vote(
                        Choice.INDENTATION,
                        source.charAt(line.getInputIndex() - line.getColumnIndex()) == '\t' ? "\t" : " "));
    }

    private void countLines(Node paragraph, String source) {
        List<SourceSpan> lines = paragraph.getSourceSpans();
        List<Node> children = SyntaxNodes.childrenOf(paragraph);
        if (children.stream().anyMatch(HardLineBreak.class::isInstance)) {
            vote(
                    Choice.HARD_BREAK,
                    lines.stream()
                                    .anyMatch(line ->
                                            SyntaxNodes.textOf(line, source).endsWith("  "))
                            ? "  \n"
                            : Choice.HARD_BREAK.usual);
        }
        // A line with an address in it is long in any file.
        lines.stream()
                .filter(line -> !SyntaxNodes.textOf(line, source).contains("://"))
                .map(line -> line.getColumnIndex() + line.getLength())
                .max(Integer::compare)
                .ifPresent((children.stream().anyMatch(SoftLineBreak.class::isInstance) ? wrapped : unwrapped)::add);
    }
}
