package org.markupfx.core.internal.html;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;

/** Writes blocks as plain text, with tables in the form that spreadsheets paste. */
public final class TextWriter {
    private TextWriter() {}

    @SuppressWarnings("exports")
    public static String write(List<Block> blocks) {
        StringBuilder out = new StringBuilder();
        write(blocks, out);
        return out.substring(0, Math.max(0, out.length() - 1));
    }

    private static void write(List<Block> blocks, StringBuilder out) {
        for (Block block : blocks) {
            if (block instanceof Block.Paragraph paragraph) {
                for (Inline inline : paragraph.content()) {
                    out.append(textOf(inline));
                }
                out.append('\n');
            } else if (block instanceof Block.Code code) {
                out.append(code.text()).append('\n');
            } else if (block instanceof Block.Quote quote) {
                write(quote.blocks(), out);
            } else if (block instanceof Block.Container container) {
                write(container.blocks(), out);
            } else if (block instanceof Block.Atom atom && !atom.text().isEmpty()) {
                out.append(atom.text()).append('\n');
            } else if (block instanceof Block.ItemList list) {
                list.items().forEach(item -> write(item.blocks(), out));
            } else if (block instanceof Block.Table table) {
                table.rows().forEach(row -> writeRow(row, out));
            }
        }
    }

    private static void writeRow(List<Block.Cell> row, StringBuilder out) {
        StringJoiner line = new StringJoiner("\t", "", "\n");
        for (Block.Cell cell : row) {
            line.add(write(cell.blocks()).replace('\n', ' ').replace('\t', ' '));
        }
        out.append(line);
    }

    @SuppressWarnings("exports")
    public static String textOf(Inline inline) {
        if (inline instanceof Inline.Text text) {
            return text.text();
        }
        return inline instanceof Inline.Atom atom ? atom.text() : inline instanceof Inline.Break ? "\n" : "";
    }

    /** A list as people type one. */
    @SuppressWarnings("exports")
    public static String marked(Block.ItemList list, Function<List<Block>, String> writeItem) {
        StringJoiner out = new StringJoiner("\n");
        int number = list.start();
        for (Block.Item item : list.items()) {
            String marker = list.ordered() ? number++ + ". " : "- ";
            String box = item.checked() == null ? "" : item.checked() ? "[x] " : "[ ] ";
            out.add(prefix(box + writeItem.apply(item.blocks()), marker, " ".repeat(marker.length())));
        }
        return out.toString();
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
