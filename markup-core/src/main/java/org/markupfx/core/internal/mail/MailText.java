package org.markupfx.core.internal.mail;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.text.TextLayout;

/** Writes the plain-text part of a mail, in which the structure shows as people type it. */
public final class MailText implements Block.Visitor<String> {
    private static final MailText WRITER = new MailText();
    private static final String RULE = "----------";

    private MailText() {}

    public static String write(List<Block> blocks) {
        return write(blocks, "\n\n") + "\n";
    }

    private static String write(List<Block> blocks, String between) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < blocks.size(); i++) {
            String text = blocks.get(i).accept(WRITER);
            // An empty paragraph is one more blank line, and not two.
            boolean isNextLine = i > 0 && isLine(blocks.get(i - 1)) && isLine(blocks.get(i));
            out.append(i == 0 ? "" : text.isEmpty() || (isNextLine && between.startsWith("\n")) ? "\n" : between)
                    .append(text);
        }
        return out.toString();
    }

    private static boolean isLine(Block block) {
        return block instanceof Block.Paragraph paragraph && paragraph.isLine();
    }

    @Override
    public String visit(Block.Paragraph paragraph) {
        return writeLine(paragraph.content());
    }

    @Override
    public String visit(Block.Code code) {
        return indented(code);
    }

    @Override
    public String visit(Block.Source source) {
        return indented(source);
    }

    @Override
    public String visit(Block.Formula formula) {
        return indented(formula);
    }

    @Override
    public String visit(Block.FrontMatter frontMatter) {
        return indented(frontMatter);
    }

    @Override
    public String visit(Block.Rule rule) {
        return RULE;
    }

    @Override
    public String visit(Block.PageBreak pageBreak) {
        return "";
    }

    @Override
    public String visit(Block.ItemList list) {
        return TextLayout.list(list, item -> write(item, "\n"));
    }

    @Override
    public String visit(Block.Table table) {
        if (!table.format().isUnstyled() || holdsOnlyValues(table)) {
            return table.rows().stream().map(MailText::writeRow).collect(joining("\n"));
        }
        // It only lays out the mail, and its cells are read one after the other.
        return table.rows().stream()
                .flatMap(List::stream)
                .map(cell -> write(cell.blocks(), "\n\n").strip())
                .filter(text -> !text.replace('\u00a0', ' ').isBlank())
                .collect(joining("\n\n"));
    }

    private static boolean holdsOnlyValues(Block.Table table) {
        return table.rows().stream().anyMatch(row -> row.size() > 1)
                && table.rows().stream()
                        .flatMap(List::stream)
                        .allMatch(cell ->
                                cell.blocks().size() == 1 && cell.blocks().get(0) instanceof Block.Paragraph);
    }

    @Override
    public String visit(Block.Quote quote) {
        return quoted(quote.blocks());
    }

    @Override
    public String visit(Block.Group group) {
        return write(group.blocks(), "\n\n");
    }

    @Override
    public String visit(Block.Alert alert) {
        return "> " + alert.kind() + ":\n" + quoted(alert.blocks());
    }

    @Override
    public String visit(Block.Box box) {
        return "> " + box.info().strip() + ":\n" + quoted(box.blocks());
    }

    @Override
    public String visit(Block.Details details) {
        return write(details.blocks(), "\n\n");
    }

    @Override
    public String visit(Block.Footnote footnote) {
        return "[" + footnote.label() + "] " + write(footnote.blocks(), "\n\n");
    }

    @Override
    public String visit(Block.Region region) {
        return write(region.blocks(), "\n\n");
    }

    @Override
    public String visit(Block.ExtensionContainer container) {
        return container.tag().name().equals("blockquote")
                ? quoted(container.blocks())
                : write(container.blocks(), "\n\n");
    }

    @Override
    public String visit(Block.ExtensionAtom atom) {
        return atom.tag().name().equals("hr") ? RULE : atom.text();
    }

    private static String indented(Block.Preformatted block) {
        return TextLayout.prefix(block.text(), "    ", "    ");
    }

    private static String quoted(List<Block> blocks) {
        return TextLayout.prefix(write(blocks, "\n\n"), "> ", "> ");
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
                            : inline instanceof Inline.Embed embed ? "<" + embed.src() + ">" : inline.text());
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
