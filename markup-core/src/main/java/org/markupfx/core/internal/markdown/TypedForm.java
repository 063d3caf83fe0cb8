package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * Leaves out the differences between two documents that a person would type in the same way. In Markdown mode, what is saved
 * may differ from the document by these: a typed {@code ::: tip} opens as a box, a line end is shown or not, and two lists or
 * two pieces of source with nothing between them open as one.
 */
final class TypedForm {
    private TypedForm() {}

    static List<Block> of(List<Block> blocks) {
        List<Block> typed = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Box box && (!box.isIndented() || Blocks.isEmpty(box.blocks()))) {
                typed.add(line(box.fence() + box.info()));
                typed.addAll(Blocks.isEmpty(box.blocks()) ? List.of() : of(box.blocks()));
                typed.addAll(box.isIndented() ? List.of() : List.of(line(box.fence())));
            } else if (block instanceof Block.Source source && BoxParser.isColonLine(source.text())) {
                typed.add(line(source.text()));
            } else if (block instanceof Block.Paragraph paragraph) {
                typed.add(of(paragraph));
            } else {
                addOrContinue(typed, Blocks.mapChildren(block, TypedForm::of));
            }
        }
        return typed;
    }

    /** Adds a block, or its items to the list before it if Markdown would number them the same. */
    static void addOrContinue(List<Block> blocks, Block block) {
        if (!blocks.isEmpty()
                && blocks.get(blocks.size() - 1) instanceof Block.ItemList before
                && block instanceof Block.ItemList list
                && before.ordered() == list.ordered()
                && before.layout().equals(list.layout())
                && (!list.ordered()
                        || list.start() == before.start() + before.items().size())) {
            blocks.set(
                    blocks.size() - 1,
                    before.with(Stream.concat(before.items().stream(), list.items().stream())
                            .toList()));
        } else {
            blocks.add(block);
        }
    }

    private static Block of(Block.Paragraph paragraph) {
        List<Inline> pieces = new ArrayList<>();
        for (Inline inline : paragraph.content()) {
            if (inline instanceof Inline.Source
                    && !pieces.isEmpty()
                    && pieces.get(pieces.size() - 1) instanceof Inline.Source before
                    && before.marks().equals(inline.marks())) {
                pieces.set(pieces.size() - 1, new Inline.Source(before.text() + inline.text(), inline.marks()));
            } else {
                boolean isSoft = inline instanceof Inline.Break lineBreak && lineBreak.isSoft();
                pieces.add(isSoft ? new Inline.Text(" ", inline.marks()) : inline);
            }
        }
        List<Inline> content = TextUnit.joined(pieces);
        return content.size() == 1
                        && content.get(0) instanceof Inline.Text only
                        && only.marks().equals(Marks.NONE)
                        && BoxParser.isColonLine(only.text())
                ? paragraph.with(line(only.text()).content())
                : paragraph.with(content);
    }

    private static Block.Paragraph line(String text) {
        return Block.Paragraph.of(List.of(new Inline.Text(text.replaceFirst("^:{3,}", ":::"), Marks.NONE)));
    }
}
