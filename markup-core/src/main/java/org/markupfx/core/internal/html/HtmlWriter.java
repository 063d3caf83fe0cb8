package org.markupfx.core.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.Tag;

/** Writes blocks as the engine writes them, or with a line for each block. */
public final class HtmlWriter {
    private final StringBuilder out = new StringBuilder();
    private final boolean pretty;
    private int depth;
    private boolean startsDetails;

    private HtmlWriter(boolean pretty) {
        this.pretty = pretty;
    }

    @SuppressWarnings("exports")
    public static String write(List<Block> blocks, boolean pretty) {
        HtmlWriter writer = new HtmlWriter(pretty);
        blocks.forEach(writer::write);
        return writer.out.toString();
    }

    public static String escape(String text) {
        return escapeText(text).replace("\"", "&quot;");
    }

    private static String escapeText(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\u00a0", "&nbsp;");
    }

    public static String attribute(String name, @Nullable Object value) {
        return value == null
                ? ""
                : " " + name + "=\""
                        + escape(value.toString()
                                .replace("\r\n", "\n")
                                .replace('\r', '\n')
                                .replace('\0', '\ufffd')) + "\"";
    }

    @SuppressWarnings("exports")
    public static String tag(Inline.Image image) {
        return "<img" + attribute("src", image.src()) + attribute("alt", image.alt())
                + attribute("title", image.title()) + attribute("width", image.width())
                + attribute("height", image.height()) + ">";
    }

    @SuppressWarnings("exports")
    public static String tag(Marks.Link link) {
        return "<a" + attribute("href", link.href()) + attribute("title", link.title()) + ">";
    }

    private void write(Block block) {
        boolean isSummary = startsDetails;
        startsDetails = block instanceof Block.Container container && BuiltIn.DETAILS.is(container.tag());
        if (block instanceof Block.Paragraph paragraph) {
            String name = paragraph.level() > 0 ? "h" + paragraph.level() : isSummary ? "summary" : "p";
            String style = paragraph.align() == null ? null : "text-align: " + paragraph.align();
            line("<" + name + attribute("id", paragraph.id()) + attribute("style", style)
                    + attribute("dir", paragraph.dir()) + ">");
            writeInlines(paragraph.content());
            out.append("</").append(name).append('>');
        } else if (block instanceof Block.Code code) {
            line((code.kind() == null ? "<pre>" : code.kind().opening()) + "<code"
                    + attribute("class", code.language() == null ? null : "language-" + code.language())
                    + attribute(Attributes.INFO, code.info().isEmpty() ? null : code.info()) + ">"
                    + escapeText(code.text()) + "</code></pre>");
        } else if (block instanceof Block.Quote quote) {
            container("blockquote", "", quote.blocks(), this::write);
        } else if (block instanceof Block.ItemList list) {
            container(
                    list.ordered() ? "ol" : "ul",
                    attribute("start", list.start() == 1 ? null : list.start()),
                    list.items(),
                    item -> container("li", attribute("data-checked", item.checked()), item.blocks(), this::write));
        } else if (block instanceof Block.Table table) {
            container(
                    "table",
                    attribute("class", table.border() == null ? null : "bordered-table-" + table.border()),
                    table.rows(),
                    row -> container("tr", "", row, this::write));
        } else if (block instanceof Block.Container container) {
            container(container.tag().name(), container.tag().attributes(), container.blocks(), this::write);
        } else if (block instanceof Block.Atom atom) {
            line(atom(atom.tag(), atom.text()));
        } else {
            line("<hr>");
        }
    }

    private void write(Block.Cell cell) {
        String spans = attribute("colspan", cell.colspan() == 1 ? null : cell.colspan())
                + attribute("rowspan", cell.rowspan() == 1 ? null : cell.rowspan());
        container(
                cell.header() ? "th" : "td",
                spans
                        + attribute("data-colwidth", cell.widths())
                        + attribute(
                                "style", cell.background() == null ? null : "background-color: " + cell.background()),
                cell.blocks(),
                this::write);
    }

    private <T> void container(String name, String attributes, List<T> children, Consumer<T> writeChild) {
        line("<" + name + attributes + ">");
        depth++;
        for (T child : children) {
            writeChild.accept(child);
        }
        depth--;
        line("</" + name + ">");
    }

    private void line(String text) {
        if (pretty && !out.isEmpty()) {
            out.append('\n').append("  ".repeat(depth));
        }
        out.append(text);
    }

    private void writeInlines(List<Inline> content) {
        List<String> open = new ArrayList<>();
        for (Inline inline : content) {
            List<String> wanted = openingTags(inline.marks());
            int kept = 0;
            while (kept < Math.min(open.size(), wanted.size()) && open.get(kept).equals(wanted.get(kept))) {
                kept++;
            }
            close(open, kept);
            wanted.subList(kept, wanted.size()).forEach(out::append);
            open = wanted;
            out.append(
                    inline instanceof Inline.Text text
                            ? escapeText(text.text())
                            : inline instanceof Inline.Image image
                                    ? tag(image)
                                    : inline instanceof Inline.Atom atom ? atom(atom.tag(), atom.text()) : "<br>");
        }
        close(open, 0);
    }

    @SuppressWarnings("exports")
    public static String atom(Tag tag, String text) {
        return tag.opening() + escapeText(text) + tag.closing();
    }

    private static List<String> openingTags(Marks marks) {
        List<String> tags = new ArrayList<>();
        if (marks.link() != null) {
            tags.add(tag(marks.link()));
        }
        marks.tags().forEach(tag -> tags.add(tag.opening()));
        for (Format format : Marks.ORDER) {
            if (marks.has(format)) {
                tags.add("<" + Marks.tag(format) + ">");
            }
        }
        return tags;
    }

    private void close(List<String> open, int kept) {
        for (int i = open.size() - 1; i >= kept; i--) {
            String tag = open.get(i);
            int space = tag.indexOf(' ');
            out.append("</")
                    .append(tag, 1, space < 0 ? tag.length() - 1 : space)
                    .append('>');
        }
    }
}
