package org.markupfx.core.internal.cleaner;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.model.Block;

/** Reads lists, with the ways in which programs misplace sublists. */
final class ListReader {
    /** Marks a list whose sublists have been moved, for the list after it. */
    private static final String DOUBLED = "markupfx-doubled";

    private ListReader() {}

    /**
     * Adds a list to the blocks before it. Writer ends a list at a sublist of another kind, and writes that as a list that begins
     * with a list. Its items go under the last item above, and the list above then goes on.
     */
    static void read(Element list, Context outer, BlockReader reader, List<Block> siblings) {
        Element before = list.previousElementSibling();
        Block.ItemList above = isList(before)
                        && !siblings.isEmpty()
                        && siblings.get(siblings.size() - 1) instanceof Block.ItemList last
                ? last
                : null;
        boolean mayContinue = above != null && (startsWithList(list) || isDoubled(before));
        if (above != null && startsWithList(list)) {
            List<Block> inLastItem = above.items().get(above.items().size() - 1).blocks();
            while (startsWithList(list)) {
                Element sublist = list.child(0);
                readUnder(sublist, outer.nested(true).nested(true), reader, inLastItem);
                sublist.remove();
            }
            list.attr(DOUBLED, true);
        }
        for (Block.ItemList own : readAlone(list, outer, reader)) {
            boolean continues = above != null
                    && mayContinue
                    && above.ordered() == own.ordered()
                    && above.layout().equals(own.layout())
                    && (!own.ordered()
                            || own.start() == above.start() + above.items().size());
            if (above != null && continues) {
                above.items().addAll(own.items());
            } else {
                siblings.add(own);
            }
        }
    }

    /** Each further doubling is a level further down. */
    private static void readUnder(Element sublist, Context context, BlockReader reader, List<Block> inItem) {
        if (sublist.childrenSize() == 1
                && startsWithList(sublist)
                && inItem.get(inItem.size() - 1) instanceof Block.ItemList deeper) {
            readUnder(
                    sublist.child(0),
                    context.nested(true).nested(true),
                    reader,
                    deeper.items().get(deeper.items().size() - 1).blocks());
        } else {
            inItem.addAll(readAlone(sublist, reader.enter(sublist, context), reader));
        }
    }

    private static boolean isList(@Nullable Element element) {
        return element != null && (element.nameIs("ul") || element.nameIs("ol"));
    }

    private static boolean startsWithList(Element list) {
        Element first = list.firstElementChild();
        return first != null && isList(first) && list.ownText().isBlank();
    }

    private static boolean isDoubled(@Nullable Element list) {
        return list != null && list.hasAttr(DOUBLED);
    }

    /** Empty for a list with no items. */
    private static List<Block.ItemList> readAlone(Element list, Context outer, BlockReader reader) {
        Context context = outer.inContainer(true);
        List<Block.Item> items = new ArrayList<>();
        List<Node> stray = new ArrayList<>();
        for (Node child : list.childNodes()) {
            if (child instanceof Element item && item.nameIs("li")) {
                adopt(stray, items, context, reader);
                items.add(readItem(item, reader.enter(item, context), reader));
            } else if (child instanceof Element wrapper
                    && wrapper.is("div, span, font, b, i")
                    && wrapper.children().is("li")) {
                adopt(stray, items, context, reader);
                readAlone(
                                wrapper,
                                reader.enter(wrapper, outer.with(outer.layout().withinContainer())),
                                reader)
                        .forEach(inner -> items.addAll(inner.items()));
            } else {
                stray.add(child);
            }
        }
        adopt(stray, items, context, reader);
        Element first = list.firstElementChild();
        Integer start = first != null && first.hasAttr("value")
                ? Attributes.number(first, "value")
                : Attributes.number(list, "start");
        boolean ordered = list.nameIs("ol");
        if (ordered && hasOwnNumbers(list, Objects.requireNonNullElse(start, 1))) {
            reader.dropped.note(DroppedContent.ATTRIBUTES);
        }
        return items.isEmpty()
                ? List.of()
                : List.of(new Block.ItemList(
                        ordered,
                        ordered && start != null ? start : 1,
                        outer.layout().ofContainer(),
                        items));
    }

    private static boolean hasOwnNumbers(Element list, int start) {
        int number = start;
        for (Element item : list.children()) {
            if (item.nameIs("li") && Objects.requireNonNullElse(Attributes.number(item, "value"), number) != number++) {
                return true;
            }
        }
        return false;
    }

    /** Items without a list, as a partial copy gives, make a bulleted one. */
    static void readOrphan(Element item, Context context, BlockReader reader, List<Block> siblings) {
        Element before = item.previousElementSibling();
        if (before == null
                || !before.nameIs("li")
                || siblings.isEmpty()
                || !(siblings.get(siblings.size() - 1) instanceof Block.ItemList)) {
            siblings.add(new Block.ItemList(false, 1, new ArrayList<>()));
        }
        ((Block.ItemList) siblings.get(siblings.size() - 1)).items().add(readItem(item, context.nested(true), reader));
    }

    /** A line with a tick is a task, and joins the tasks above it. */
    static void addTask(boolean checked, List<Block> content, List<Block> siblings) {
        Block.Item task = new Block.Item(checked, content);
        if (!siblings.isEmpty()
                && siblings.get(siblings.size() - 1) instanceof Block.ItemList above
                && !above.ordered()
                && above.items().get(above.items().size() - 1).checked() != null) {
            above.items().add(task);
        } else {
            siblings.add(new Block.ItemList(false, 1, new ArrayList<>(List.of(task))));
        }
    }

    /** What stands directly in a list, most often a sublist, belongs to the item before it. */
    private static void adopt(List<Node> stray, List<Block.Item> items, Context context, BlockReader reader) {
        List<Block> blocks = stray.isEmpty() ? List.of() : reader.readStray(stray, context.nested(true));
        stray.clear();
        if (blocks.isEmpty()) {
            return;
        }
        if (items.isEmpty()) {
            items.add(new Block.Item(null, blocks));
        } else {
            items.get(items.size() - 1).blocks().addAll(blocks);
        }
    }

    private static Block.Item readItem(Element item, Context context, BlockReader reader) {
        Boolean checked = Ticks.takeFromItem(item);
        return new Block.Item(checked, reader.readContainer(item, context.nested(true)));
    }
}
