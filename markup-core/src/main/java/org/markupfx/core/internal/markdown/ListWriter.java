package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.text.TextLayout;

/**
 * Writes a list item by item, over the list that it was or anew. An item that comes from the original keeps its source, also
 * when it is now in another list. A new item gets the marker of its neighbour.
 */
record ListWriter(MarkdownWriter writer, Nesting nesting) {
    private static final Pattern BOX = Pattern.compile("\\[[ xX]][ \t]++");

    /** Only a change of marker keeps two lists of one kind apart. */
    static boolean wouldJoin(@Nullable Block first, Block second) {
        return first instanceof Block.ItemList before
                && second instanceof Block.ItemList list
                && before.ordered() == list.ordered();
    }

    String write(Block.ItemList list, boolean otherMarker) {
        boolean tight = list.items().stream().allMatch(ListWriter::isTight);
        ItemMarker marker = markerFor(list, otherMarker);
        int step = writer.conventions().isUsual(FileConventions.Choice.NUMBERS) ? 1 : 0;
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < list.items().size(); i++) {
            Block.Item item = list.items().get(i);
            out.append(i == 0 ? "" : gapBefore(item).orElse(tight ? "\n" : "\n\n"))
                    .append(writeItem(item, sourceOf(item), marker.numbered(list.start() + i * step), isTight(item)));
        }
        return out.toString();
    }

    private ItemMarker markerFor(Block.ItemList list, boolean otherMarker) {
        FileConventions conventions = writer.conventions();
        ItemMarker usual = list.items().stream()
                .map(this::sourceOf)
                .filter(Objects::nonNull)
                .findFirst()
                .map(ItemMarker::of)
                .filter(own -> own.isOrdered() == list.ordered())
                .map(ItemMarker::withoutIndent)
                .orElse(ItemMarker.of(
                        list.ordered()
                                ? "1" + conventions.get(FileConventions.Choice.NUMBER_END) + " "
                                : conventions.get(FileConventions.Choice.BULLET)));
        String other = list.ordered()
                ? usual.sign().equals(".") ? "1) " : "1. "
                : usual.sign().equals("-") ? "* " : "- ";
        return otherMarker ? ItemMarker.of(other) : usual;
    }

    Optional<String> edit(SourceChunk list, Block.ItemList old, Block.ItemList now) {
        List<SourceChunk> chunks = list.children();
        if (chunks.size() != old.items().size() || old.ordered() != now.ordered()) {
            return Optional.empty();
        }
        List<ItemMarker> markers = chunks.stream().map(ItemMarker::of).toList();
        int[] origins = Diff.origins(
                old.items(),
                now.items(),
                item -> BlockSimilarity.of("", item.blocks().subList(0, 1)),
                BlockSimilarity::score);
        String usualGap = chunks.size() > 1 ? chunks.get(0).gap() : "\n";
        int step = step(markers);
        StringBuilder out = new StringBuilder();
        ItemMarker marker = markers.get(0);
        for (int i = 0; i < origins.length; i++) {
            int origin = origins[i];
            int number = step >= 0 || i == 0
                    ? now.start() + i * step
                    : origin < 0 ? marker.value() + 1 : markers.get(origin).value();
            marker = (origin < 0 ? marker : markers.get(origin)).numbered(number);
            Block.Item item = now.items().get(i);
            out.append(
                    i == 0
                            ? ""
                            : origin > 0
                                    ? chunks.get(origin - 1).gap()
                                    : gapBefore(item).orElse(usualGap));
            if (origin >= 0
                    && old.items().get(origin).equals(item)
                    && marker.column() == markers.get(origin).column()) {
                out.append(marker.text())
                        .append(chunks.get(origin)
                                .text()
                                .substring(markers.get(origin).text().length()));
            } else {
                out.append(writeItem(
                        item, origin < 0 ? sourceOf(item) : chunks.get(origin), marker, usualGap.equals("\n")));
            }
        }
        return Optional.of(out.toString());
    }

    /** 1 for numbers that count up, 0 for one number throughout, and -1 for any others, which are left alone. */
    private int step(List<ItemMarker> markers) {
        int step = markers.size() > 1
                ? markers.get(1).value() - markers.get(0).value()
                : writer.conventions().isUsual(FileConventions.Choice.NUMBERS) ? 1 : 0;
        boolean isRegular = IntStream.range(0, markers.size())
                .allMatch(i -> markers.get(i).value() == markers.get(0).value() + i * step);
        return isRegular && (step == 0 || step == 1) ? step : -1;
    }

    private Optional<String> gapBefore(Block.Item item) {
        return writer.origins().gapBefore(item.blocks().get(0));
    }

    /** The original's item that held the first of this item's blocks to come from one. */
    private @Nullable SourceChunk sourceOf(Block.Item item) {
        for (Block block : item.blocks()) {
            SourceLeaf leaf = writer.origins().startOf(block);
            Node node = leaf == null ? null : leaf.node;
            for (Block inner = block;
                    node != null && !Blocks.isLeaf(inner);
                    inner = Blocks.childrenOf(inner).get(0)) {
                node = inner instanceof Block.ItemList && node.getParent() != null
                        ? node.getParent().getParent()
                        : node.getParent();
            }
            if (leaf != null && node != null && node.getParent() instanceof ListItem old) {
                return new SourceChunk(old, SyntaxNodes.textOf(old, leaf.file.source()), "", List.of());
            }
        }
        return null;
    }

    private String writeItem(Block.Item item, @Nullable SourceChunk source, ItemMarker marker, boolean tight) {
        String margin = marker.margin();
        int indent = writer.conventions()
                .indentWithin(margin.length() - marker.indent().length());
        boolean startsEmpty = item.blocks().get(0).equals(Block.Paragraph.EMPTY)
                || (startsWithList(item) && source != null && !(source.node().getFirstChild() instanceof ListBlock));
        Optional<String> edited = source == null || startsEmpty || nesting.depth() > BlockSourceEditor.MAX_DEPTH
                ? Optional.empty()
                : editItem(source, marker, item, new Nesting(nesting.depth() + 1, tight, indent));
        return edited.orElseGet(() -> TextLayout.prefix(
                TextLayout.checkBox(item) + contentOf(item, new Nesting(nesting.depth() + 1, isTight(item), indent)),
                margin,
                " ".repeat(margin.length())));
    }

    /** In Markdown mode, an item with no text but a list has its marker on a line of its own. */
    private boolean startsWithList(Block.Item item) {
        return writer.reader().isTidy()
                && item.checked() == null
                && item.blocks().get(0) instanceof Block.ItemList;
    }

    private String contentOf(Block.Item item, Nesting inside) {
        List<Block> blocks = item.blocks();
        boolean isEmptyTask = item.checked() != null && blocks.get(0).equals(Block.Paragraph.EMPTY);
        if (isEmptyTask && writer.reader().readsDialects() && blocks.size() > 1) {
            return "\n" + inside.indented(writer.writeBlocks(blocks.subList(1, blocks.size()), inside.withIndent(0)));
        } else if (startsWithList(item)) {
            return "\n" + inside.indented(writer.writeBlocks(blocks, inside.withIndent(0)));
        } else if (Blocks.isEmpty(blocks)) {
            return isEmptyTask && !writer.reader().readsDialects() ? UnitWriter.EMPTY_COMMENT : "";
        }
        return writer.writeBlocks(blocks, inside);
    }

    private Optional<String> editItem(SourceChunk source, ItemMarker marker, Block.Item now, Nesting inside) {
        ItemMarker own = ItemMarker.of(source);
        boolean isAsWide = own.column() == marker.column();
        LinePrefixes prefixes =
                LinePrefixes.ofIndented(source.text(), own.text().length(), own.column(), own.column());
        Matcher box = BOX.matcher(prefixes.stripped());
        Boolean wasChecked = source.node().getFirstChild() instanceof TaskListItemMarker task ? task.isChecked() : null;
        String oldBox = wasChecked != null && box.lookingAt() ? box.group() : "";
        String newBox =
                !oldBox.isEmpty() && Objects.equals(wasChecked, now.checked()) ? oldBox : TextLayout.checkBox(now);
        List<Block> alone = List.of(new Block.ItemList(marker.isOrdered(), marker.value(), List.of(now)));
        String margin = marker.margin();
        return BlockSourceEditor.firstOf(
                new BlockMerger(writer)
                        .mergeInside(prefixes.stripped().substring(oldBox.length()), now.blocks(), inside).stream()
                                .flatMap(text -> prefixes.around(newBox + text, margin, " ".repeat(margin.length()))
                                        .skip(isAsWide && own.indent().equals(marker.indent()) ? 0 : 1)),
                text -> writer.reader().readsAs(text, alone));
    }

    /** Whether the item needs no blank line: it is one block, or plain text and a list that may interrupt a paragraph. */
    private static boolean isTight(Block.Item item) {
        List<Block> blocks = item.blocks();
        return blocks.size() == 1
                || (blocks.size() == 2
                        && hasPlainText(blocks.get(0))
                        && blocks.get(1) instanceof Block.ItemList list
                        && mayInterruptParagraph(list));
    }

    private static boolean mayInterruptParagraph(Block.ItemList list) {
        Block.Item first = list.items().get(0);
        return list.start() == 1 && (hasPlainText(first.blocks().get(0)) || first.checked() != null);
    }

    private static boolean hasPlainText(Block block) {
        return block instanceof Block.Paragraph paragraph
                && !paragraph.hasAttributes()
                && paragraph.content().stream().anyMatch(Inline.Text.class::isInstance);
    }
}
