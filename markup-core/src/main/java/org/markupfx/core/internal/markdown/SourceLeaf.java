package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;

/** A block of the original that holds no others, with the syntax node that it was read from. */
final class SourceLeaf {
    final Block block;
    final Node node;
    final MarkdownReader.Parsed file;
    private @Nullable List<TextUnit> units;
    private @Nullable BitSet besideMarkerLines;

    private SourceLeaf(Block block, Node node, MarkdownReader.Parsed file) {
        this.block = block;
        this.node = node;
        this.file = file;
    }

    /** In reading order. */
    static List<SourceLeaf> allOf(MarkdownReader.Parsed file) {
        List<SourceLeaf> leaves = new ArrayList<>();
        SyntaxNodes.forEachBlock(file.tree(), file.blocks(), (node, block) -> {
            if (node instanceof TableBlock) {
                List<Block> contents = Blocks.childrenOf(block);
                List<Node> cells = SyntaxNodes.childrenOf(node).stream()
                        .flatMap(section -> SyntaxNodes.childrenOf(section).stream())
                        .flatMap(row -> SyntaxNodes.childrenOf(row).stream())
                        .toList();
                for (int i = 0; i < contents.size() && cells.size() == contents.size(); i++) {
                    leaves.add(new SourceLeaf(contents.get(i), cells.get(i), file));
                }
            } else if (Blocks.isLeaf(block) || node instanceof SyntaxNodes.BlocksNode) {
                TextOrigins.leavesOf(List.of(block)).forEach(leaf -> leaves.add(new SourceLeaf(leaf, node, file)));
            }
        });
        return leaves;
    }

    boolean isHtml() {
        return node instanceof SyntaxNodes.BlocksNode && !(block instanceof Block.Verbatim);
    }

    /** How far its first line is indented, within the quote or item around it. */
    int indent() {
        return node.getSourceSpans().isEmpty() || node instanceof TableCell
                ? 0
                : LinePrefixes.indentationOf(
                        SyntaxNodes.textOf(node.getSourceSpans().get(0), file.source()));
    }

    boolean isTopLevel() {
        return node.getParent().getParent() == null;
    }

    /** Whether the line above it is blank, apart from the marks of quotes. */
    boolean followsBlankLine() {
        SourceSpan first = node.getSourceSpans().get(0);
        int end = first.getInputIndex() - first.getColumnIndex() - 1;
        return end >= 0
                && file.source()
                        .substring(file.source().lastIndexOf('\n', end - 1) + 1, end)
                        .matches("[\\s>]*+");
    }

    /** For a unit that is a line end: whether the line before or after it is a marker line. */
    boolean isBesideMarkerLine(int index, MarkdownReader reader) {
        if (besideMarkerLines == null) {
            List<TextUnit> all = units(reader);
            List<Integer> ends = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).source().contains("\n"))
                    .boxed()
                    .toList();
            String text = all.stream()
                    .map(unit -> unit.source().contains("\n") ? "\n" : unit.source())
                    .collect(joining());
            besideMarkerLines = new BitSet();
            MarkerLines.ownLines(LinePrefixes.linesOf(text)).stream()
                    .filter(line -> line > 0 && line <= ends.size())
                    .map(line -> ends.get(line - 1))
                    .forEach(besideMarkerLines::set);
        }
        return besideMarkerLines.get(index);
    }

    /** A paragraph's content, each unit with this as its origin. */
    List<TextUnit> units(MarkdownReader reader) {
        if (units == null) {
            Block.Paragraph paragraph = (Block.Paragraph) block;
            String source = isHtml() ? "" : SyntaxNodes.dedentedTextOf(node, file.source());
            String text = node instanceof TableCell
                    ? source.strip().replace("\\|", "|")
                    : ParagraphSource.of(source, paragraph.level()).text();
            units = InlineSourceReader.read(this, TextUnit.of(paragraph.content()), text, reader);
        }
        return units;
    }
}
