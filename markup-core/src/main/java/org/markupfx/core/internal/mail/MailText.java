package org.markupfx.core.internal.mail;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.markupfx.core.internal.html.BuiltIn;
import org.markupfx.core.internal.html.TextWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/** Writes the plain-text part of a mail, in which the structure shows as people type it. */
public final class MailText {
    private MailText() {}

    public static String write(List<Block> blocks) {
        return write(blocks, "\n\n") + "\n";
    }

    private static String write(List<Block> blocks, String between) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < blocks.size(); i++) {
            String text = write(blocks.get(i));
            // An empty paragraph is one more blank line, and not two.
            out.append(i == 0 ? "" : text.isEmpty() ? "\n" : between).append(text);
        }
        return out.toString();
    }

    private static String write(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return writeLine(paragraph.content());
        } else if (block instanceof Block.Code code) {
            return TextWriter.prefix(code.text(), "    ", "    ");
        } else if (block instanceof Block.Quote quote) {
            return quoted(quote.blocks());
        } else if (block instanceof Block.ItemList list) {
            return TextWriter.marked(list, item -> write(item, "\n"));
        } else if (block instanceof Block.Table table) {
            return table.rows().stream().map(MailText::writeRow).collect(joining("\n"));
        } else if (block instanceof Block.Container note && BuiltIn.FOOTNOTE.is(note.tag())) {
            return "[" + note.tag().value() + "] " + write(note.blocks(), "\n\n");
        } else if (block instanceof Block.Container alert && BuiltIn.ALERT.is(alert.tag())) {
            return "> " + alert.tag().value().toUpperCase(Locale.ROOT) + ":\n" + quoted(alert.blocks());
        } else if (block instanceof Block.Container container) {
            return container.tag().name().equals("blockquote")
                    ? quoted(container.blocks())
                    : write(container.blocks(), "\n\n");
        }
        return block instanceof Block.Atom atom && !atom.tag().name().equals("hr") ? atom.text() : "----------";
    }

    private static String quoted(List<Block> blocks) {
        return TextWriter.prefix(write(blocks, "\n\n"), "> ", "> ");
    }

    private static String writeRow(List<Block.Cell> row) {
        return row.stream()
                .map(cell -> write(cell.blocks(), " ").replace('\n', ' '))
                .collect(joining(" | "));
    }

    private static String writeLine(List<Inline> content) {
        StringBuilder out = new StringBuilder();
        int linkStart = 0;
        for (int i = 0; i < content.size(); i++) {
            Inline inline = content.get(i);
            out.append(
                    inline instanceof Inline.Image image
                            ? "[" + (image.alt() == null || image.alt().isEmpty() ? "image" : image.alt()) + "]"
                            : TextWriter.textOf(inline));
            Marks.Link link = inline.marks().link();
            if (link == null
                    || i + 1 == content.size()
                    || !link.equals(content.get(i + 1).marks().link())) {
                if (link != null && saysMore(link.href(), out.substring(linkStart))) {
                    out.append(" <").append(link.href()).append('>');
                }
                linkStart = out.length();
            }
        }
        return out.toString();
    }

    private static boolean saysMore(String href, String text) {
        return !href.startsWith("#")
                && Stream.of("", "mailto:", "https://", "tel:").noneMatch(scheme -> href.equals(scheme + text));
    }
}
