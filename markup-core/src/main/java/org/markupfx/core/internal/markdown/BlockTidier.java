package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;

/**
 * Takes out of edited blocks what a person would not have typed, and what only HTML could say though nobody can see it. Most of
 * that happens only in Markdown mode. What the original had as HTML stays.
 */
record BlockTidier(MarkdownReader reader, TextOrigins origins, boolean addsHeaderRows, boolean isInCell) {
    /** Can give no blocks at all. */
    List<Block> tidy(List<Block> blocks) {
        List<Block> tidy = new ArrayList<>();
        boolean followsEmpty = false;
        for (Block each :
                blocks.stream().flatMap(this::withoutMarkerLinesInHeading).toList()) {
            Block block = tidy(each);
            boolean isEmpty = reader.isTidy()
                    && block instanceof Block.Paragraph paragraph
                    && paragraph.content().isEmpty()
                    && !origins.isFromHtml(block);
            if (followsEmpty && !isEmpty) {
                TypedForm.addOrContinue(tidy, block);
            } else if (!isEmpty) {
                tidy.add(block);
            }
            followsEmpty = isEmpty;
        }
        return tidy;
    }

    /** A heading is one line. When a paragraph has become one, its marker lines stay paragraphs above and below it. */
    private Stream<Block> withoutMarkerLinesInHeading(Block block) {
        if (!(block instanceof Block.Paragraph heading)
                || heading.level() == 0
                || !reader.readsDialects()
                || !ParagraphTidier.hasSoftBreak(heading)) {
            return Stream.of(block);
        }
        List<TextUnit> units = origins.unitsOf(heading);
        List<List<TextUnit>> lines = new ArrayList<>();
        for (int from = 0, to = 0; from <= units.size(); from = ++to) {
            while (to < units.size()
                    && !(units.get(to).isLineEnd() && !units.get(to).isBlank())) {
                to++;
            }
            lines.add(units.subList(from, to));
        }
        int own = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isEmpty() && !MarkerLines.isMarker(TextUnit.flatText(lines.get(i))))
                .findFirst()
                .orElse(0);
        int start =
                lines.subList(0, own).stream().mapToInt(line -> line.size() + 1).sum();
        int end = start + lines.get(own).size();
        return Stream.of(
                        origins.change(Block.Paragraph.EMPTY, units.subList(0, Math.max(0, start - 1))),
                        origins.change(heading, units.subList(start, end)),
                        origins.change(
                                Block.Paragraph.EMPTY, units.subList(Math.min(units.size(), end + 1), units.size())))
                .filter(part -> !part.content().isEmpty() || part.level() > 0)
                .map(Block.class::cast);
    }

    private Block tidy(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return new ParagraphTidier(reader, origins, isInCell).tidy(paragraph);
        } else if (block instanceof Block.Table table) {
            return origins.isFromHtml(table)
                    ? table
                    : new TableTidier(new BlockTidier(reader, origins, addsHeaderRows, true)).tidy(table);
        } else if (block instanceof Block.ItemList list) {
            return list.with(list.items().stream()
                    .map(item ->
                            item.with(item.checked() == null ? inside(item.blocks()) : keepingFirst(item.blocks())))
                    .toList());
        }
        return Blocks.mapChildren(block, block instanceof Block.Details ? this::keepingFirst : this::inside);
    }

    List<Block> inside(List<Block> blocks) {
        List<Block> tidy = tidy(blocks);
        return tidy.isEmpty() ? List.of(Block.Paragraph.EMPTY) : tidy;
    }

    /** A task's box and a summary need the first line, even if it is empty. */
    private List<Block> keepingFirst(List<Block> blocks) {
        if (!(blocks.get(0) instanceof Block.Paragraph)) {
            return inside(blocks);
        }
        return Stream.concat(inside(blocks.subList(0, 1)).stream(), tidy(blocks.subList(1, blocks.size())).stream())
                .toList();
    }
}
