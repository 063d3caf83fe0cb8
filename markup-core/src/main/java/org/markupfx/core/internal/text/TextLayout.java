package org.markupfx.core.internal.text;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.LayoutProperty;

/** Lays out lists and quotes as people type them, in plain text and in Markdown. */
public final class TextLayout {
    private TextLayout() {}

    /** With bullets or numbers, and boxes for tasks. */
    public static String list(Block.ItemList list, Function<List<Block>, String> writeItem) {
        StringJoiner out = new StringJoiner("\n");
        int number = list.start();
        for (Block.Item item : list.items()) {
            String marker = list.ordered()
                    ? ListNumbers.write(number++, list.layout().get(LayoutProperty.LIST_STYLE_TYPE)) + ". "
                    : "- ";
            out.add(prefix(checkBox(item) + writeItem.apply(item.blocks()), marker, " ".repeat(marker.length())));
        }
        return out.toString();
    }

    /** Empty for an item that is no task. */
    public static String checkBox(Block.Item item) {
        return item.checked() == null ? "" : item.checked() ? "[x] " : "[ ] ";
    }

    /** Starts the first line with one text, and each other line with another. */
    public static String prefix(String text, String first, String rest) {
        StringJoiner out = new StringJoiner("\n");
        String prefix = first;
        for (String line : text.split("\n", -1)) {
            out.add(line.isEmpty() ? prefix.stripTrailing() : prefix + line);
            prefix = rest;
        }
        return out.toString();
    }
}
