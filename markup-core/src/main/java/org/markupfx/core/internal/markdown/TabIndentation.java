package org.markupfx.core.internal.markdown;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.commonmark.node.SourceSpan;
import org.markupfx.core.internal.model.Block;

/**
 * Merging takes an item's indentation off its lines, and a tab cannot be cut in half. So a text's indentation is turned into
 * spaces before it is merged, and back into tabs afterwards. The tabs within code are content, and stay.
 */
final class TabIndentation {
    private TabIndentation() {}

    /** The same blocks, indented by spaces; or the text as it is, if that would change them. */
    static MarkdownReader.Parsed expand(MarkdownReader.Parsed text, Function<String, MarkdownReader.Parsed> read) {
        String expanded =
                text.source().contains("\t") ? reindent(text, (line, columns) -> " ".repeat(columns)) : text.source();
        MarkdownReader.Parsed spaced = expanded.equals(text.source()) ? text : read.apply(expanded);
        return spaced.blocks().equals(text.blocks()) ? spaced : text;
    }

    /**
     * A line that is indented as far as it was gets its own indentation again. The others follow most lines of the original, or
     * else the file.
     */
    static String restore(
            String edited,
            String original,
            String expanded,
            boolean fileHasTabs,
            Function<String, MarkdownReader.Parsed> read) {
        List<String> old = LinePrefixes.linesOf(original);
        List<String> spaced = LinePrefixes.linesOf(expanded);
        long tabs = IntStream.range(0, old.size())
                .filter(i -> !old.get(i).equals(spaced.get(i)))
                .count();
        long spaces = old.stream().filter(line -> line.startsWith("    ")).count();
        boolean usesTabs = tabs + spaces == 0 ? fileHasTabs : tabs >= spaces;
        List<String> lines = LinePrefixes.linesOf(edited);
        int[] origins = Diff.origins(spaced, lines, LinePrefixes::indentationOf, (a, b) -> a.equals(b) ? 1 : 0);
        return reindent(read.apply(edited), (line, columns) -> {
            String own = origins[line] == Diff.NONE ? "" : marginOf(old.get(origins[line]), columns);
            return LinePrefixes.indentationOf(own) == columns
                    ? own
                    : usesTabs
                            ? "\t".repeat(columns / LinePrefixes.TAB) + " ".repeat(columns % LinePrefixes.TAB)
                            : " ".repeat(columns);
        });
    }

    /** As above, with no need to parse, if each line is indented as it was. Otherwise empty. */
    static Optional<String> restoreInPlace(String edited, String original, String expanded) {
        List<String> lines = LinePrefixes.linesOf(edited);
        List<String> old = LinePrefixes.linesOf(original);
        List<String> spaced = LinePrefixes.linesOf(expanded);
        if (lines.size() != spaced.size()) {
            return Optional.empty();
        }
        StringJoiner out = new StringJoiner("\n");
        for (int i = 0; i < lines.size(); i++) {
            String margin = marginOf(lines.get(i), Integer.MAX_VALUE);
            if (!margin.equals(marginOf(spaced.get(i), Integer.MAX_VALUE))) {
                return Optional.empty();
            }
            out.add(marginOf(old.get(i), Integer.MAX_VALUE) + lines.get(i).substring(margin.length()));
        }
        return Optional.of(out.toString());
    }

    /** Whether two texts differ in nothing but tabs for spaces in their indentation. */
    static boolean looksTheSame(String one, String other) {
        return withSpaces(one).equals(withSpaces(other));
    }

    private static List<String> withSpaces(String text) {
        return LinePrefixes.linesOf(text).stream()
                .map(line -> " ".repeat(LinePrefixes.indentationOf(line)) + line.stripLeading())
                .toList();
    }

    /** The function takes a line's index and the width of its indentation, and gives that anew. */
    private static String reindent(MarkdownReader.Parsed text, BiFunction<Integer, Integer, String> margin) {
        List<String> lines = LinePrefixes.linesOf(text.source());
        int[] limits = new int[lines.size()];
        Arrays.fill(limits, Integer.MAX_VALUE);
        SyntaxNodes.forEachBlock(text.tree(), text.blocks(), (node, block) -> {
            List<SourceSpan> spans = node.getSourceSpans();
            if ((block instanceof Block.Preformatted || node instanceof SyntaxNodes.BlocksNode) && !spans.isEmpty()) {
                SourceSpan first = spans.get(0);
                String line = lines.get(first.getLineIndex());
                int start = line.length()
                        - line.substring(first.getColumnIndex()).stripLeading().length();
                int end = spans.get(spans.size() - 1).getLineIndex() + 1;
                Arrays.fill(limits, first.getLineIndex(), end, LinePrefixes.columnAt(line, start));
            }
        });
        StringJoiner out = new StringJoiner("\n");
        for (int i = 0; i < lines.size(); i++) {
            String old = marginOf(lines.get(i), limits[i]);
            out.add(margin.apply(i, LinePrefixes.indentationOf(old))
                    + lines.get(i).substring(old.length()));
        }
        return out.toString();
    }

    /** The blanks that start a line, as far as they end within so many columns. */
    private static String marginOf(String line, int columns) {
        int end = 0;
        for (int column = 0; end < line.length() && " \t".indexOf(line.charAt(end)) >= 0; end++) {
            column += line.charAt(end) == '\t' ? LinePrefixes.TAB - column % LinePrefixes.TAB : 1;
            if (column > columns) {
                break;
            }
        }
        return line.substring(0, end);
    }
}
