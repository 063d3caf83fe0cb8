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

/** How a file mostly spells what Markdown can spell in several ways. */
final class Habits {
    static final Habits NONE = new Habits();

    /** Each with what is written where a file shows no habit. */
    enum Of {
        /** With the spaces after it. */
        BULLET("- "),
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

        Of(String usual) {
            this.usual = usual;
        }
    }

    private static final int NARROWEST_WRAP = 50;
    private static final int WIDEST_WRAP = 120;

    private final Map<Of, Map<String, Integer>> votes = new EnumMap<>(Of.class);
    private final Map<Of, String> chosen = new EnumMap<>(Of.class);
    /** The longest line of each paragraph that is wrapped, and of each that is not. */
    private final List<Integer> wrapped = new ArrayList<>();

    private final List<Integer> unwrapped = new ArrayList<>();
    private int width;

    private Habits() {}

    static Habits of(MarkdownReader.Parsed file) {
        Habits habits = new Habits();
        habits.count(file.tree(), file.source());
        habits.votes.forEach((habit, counts) -> habits.chosen.put(
                habit,
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
        habits.width = habits.findWidth();
        return habits;
    }

    String get(Of habit) {
        return chosen.getOrDefault(habit, habit.usual);
    }

    boolean isUsual(Of habit) {
        return get(habit).equals(habit.usual);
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

    private void vote(Of habit, String spelling) {
        votes.computeIfAbsent(habit, unused -> new LinkedHashMap<>()).merge(spelling, 1, Integer::sum);
    }

    private void count(Node node, String source) {
        List<SourceSpan> lines = node.getSourceSpans();
        if (node instanceof BulletList list && list.getFirstChild() instanceof ListItem item) {
            vote(
                    Of.BULLET,
                    list.getMarker()
                            + " "
                                    .repeat(Math.max(
                                            1, Math.min(3, item.getContentIndent() - item.getMarkerIndent() - 1))));
        } else if (node instanceof OrderedList list) {
            vote(Of.NUMBER_END, list.getMarkerDelimiter());
            Node second = list.getFirstChild().getNext();
            if (second != null) {
                boolean repeats = Made.textOf(second.getSourceSpans().get(0), source)
                        .stripLeading()
                        .startsWith(list.getMarkerStartNumber() + list.getMarkerDelimiter());
                vote(Of.NUMBERS, repeats ? "same" : Of.NUMBERS.usual);
            }
        } else if (node instanceof Emphasis emphasis) {
            vote(Of.EMPHASIS, emphasis.getOpeningDelimiter());
        } else if (node instanceof StrongEmphasis strong) {
            vote(Of.STRONG, strong.getOpeningDelimiter());
        } else if (node instanceof FencedCodeBlock code) {
            vote(Of.FENCE, code.getFenceCharacter());
        } else if (node instanceof ThematicBreak rule) {
            vote(Of.RULE, rule.getLiteral().strip());
        } else if (node instanceof Heading heading && heading.getLevel() <= 2) {
            vote(heading.getLevel() == 1 ? Of.HEADING_1 : Of.HEADING_2, lines.size() > 1 ? "underlined" : "#");
        } else if (node instanceof TableBlock && lines.size() > 1) {
            boolean isEven = lines.stream()
                    .allMatch(line -> line.getLength() == lines.get(0).getLength());
            vote(Of.TABLES, isEven || Made.textOf(lines.get(0), source).contains("  |") ? Of.TABLES.usual : "compact");
        } else if (node instanceof Paragraph) {
            countLines(node, source);
        }
        Made.childrenOf(node).forEach(child -> count(child, source));
    }

    private void countLines(Node paragraph, String source) {
        List<SourceSpan> lines = paragraph.getSourceSpans();
        List<Node> children = Made.childrenOf(paragraph);
        if (children.stream().anyMatch(HardLineBreak.class::isInstance)) {
            vote(
                    Of.HARD_BREAK,
                    lines.stream().anyMatch(line -> Made.textOf(line, source).endsWith("  "))
                            ? "  \n"
                            : Of.HARD_BREAK.usual);
        }
        // A line with an address in it is long in any file.
        lines.stream()
                .filter(line -> !Made.textOf(line, source).contains("://"))
                .map(line -> line.getColumnIndex() + line.getLength())
                .max(Integer::compare)
                .ifPresent((children.stream().anyMatch(SoftLineBreak.class::isInstance) ? wrapped : unwrapped)::add);
    }
}
