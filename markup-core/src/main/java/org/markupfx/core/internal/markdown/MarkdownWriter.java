package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.HtmlCleaner;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.html.TextWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * Writes the plainest Markdown that reads back as the same blocks. Markdown's rules depend on too much context to
 * predict, so each piece is tried by reading it, and a more explicit form is used when it comes back changed.
 */
public final class MarkdownWriter {
    /** Markdown nested deeper is hard to read, and trying it at each level would take too long. */
    private static final int DEEPEST = 12;

    private static final Pattern PLAIN_SENTENCES = Pattern.compile("\\p{L}(?:[\\p{L}\\p{N},;'!?]|\\.(?= |$)| (?!$))*+");

    private final HtmlCleaner cleaner;

    private MarkdownWriter(HtmlCleaner cleaner) {
        this.cleaner = cleaner;
    }

    public static String write(String html, DocumentFormat format) {
        HtmlCleaner cleaner = HtmlCleaner.forLoading().withFormat(format);
        List<Block> blocks = cleaner.read(html).blocks();
        return blocks.equals(List.of(Block.Paragraph.EMPTY))
                ? ""
                : new MarkdownWriter(cleaner).writeBlocks(blocks, 0, false) + "\n";
    }

    private boolean readsAs(String markdown, Block block) {
        try {
            return cleaner.read(MarkdownReader.render(markdown)).blocks().equals(List.of(block));
        } catch (Limit.Exceeded textReadAsMarkup) {
            return false;
        }
    }

    private String writeBlocks(List<Block> blocks, int depth, boolean tight) {
        StringBuilder out = new StringBuilder();
        Block previous = null;
        boolean otherMarker = false;
        for (Block block : blocks) {
            // Only a change of marker keeps two lists of one kind apart.
            otherMarker = !otherMarker
                    && previous instanceof Block.ItemList before
                    && block instanceof Block.ItemList list
                    && before.ordered() == list.ordered();
            out.append(previous == null ? "" : tight ? "\n" : "\n\n").append(write(block, depth, otherMarker));
            previous = block;
        }
        return out.toString();
    }

    private String write(Block block, int depth, boolean otherMarker) {
        if (block instanceof Block.Paragraph paragraph) {
            return writeParagraph(paragraph);
        }
        if (block instanceof Block.Rule) {
            return depth == 0 ? "---" : "___";
        }
        Stream<Supplier<String>> forms = Stream.empty();
        if (block instanceof Block.Code code) {
            forms = Stream.of(() -> writeCode(code));
        } else if (block instanceof Block.Quote quote && depth < DEEPEST) {
            forms = Stream.of(() -> TextWriter.prefix(writeBlocks(quote.blocks(), depth + 1, false), "> ", "> "));
        } else if (block instanceof Block.ItemList list && depth < DEEPEST) {
            forms = Stream.of(() -> writeList(list, depth, otherMarker));
        } else if (block instanceof Block.Table table && TableWriter.canWrite(table)) {
            forms = Stream.of(InlineWriter.Form.values()).map(form -> () -> TableWriter.write(table, form));
        }
        return forms.map(Supplier::get)
                .filter(markdown -> readsAs(markdown, block))
                .findFirst()
                .orElseGet(() -> asHtml(block));
    }

    private String writeParagraph(Block.Paragraph paragraph) {
        if (paragraph.id() != null
                || paragraph.align() != null
                || paragraph.dir() != null
                || paragraph.content().isEmpty()) {
            return asHtml(paragraph);
        }
        String hashes = paragraph.level() == 0 ? "" : "#".repeat(paragraph.level()) + " ";
        if (paragraph.content().size() == 1
                && paragraph.content().get(0) instanceof Inline.Text only
                && only.marks().equals(Marks.NONE)
                && PLAIN_SENTENCES.matcher(only.text()).matches()) {
            return hashes + only.text();
        }
        return Stream.of(InlineWriter.Form.values())
                .map(form -> hashes + InlineWriter.write(paragraph.content(), form, paragraph.level() == 0))
                .filter(markdown -> !MarkdownReader.startsWithHtmlBlock(markdown) && readsAs(markdown, paragraph))
                .findFirst()
                .orElseGet(() -> asHtml(paragraph));
    }

    private static String writeCode(Block.Code code) {
        String fence = "`".repeat(Math.max(3, InlineWriter.longestBacktickRun(code.text()) + 1));
        return fence + Objects.requireNonNullElse(code.language(), "") + "\n"
                + (code.text().isEmpty() ? "" : code.text() + "\n") + fence;
    }

    private String writeList(Block.ItemList list, int depth, boolean otherMarker) {
        StringJoiner out = new StringJoiner(list.items().stream().allMatch(MarkdownWriter::isTight) ? "\n" : "\n\n");
        int number = list.start();
        for (Block.Item item : list.items()) {
            String marker = list.ordered() ? number++ + (otherMarker ? ") " : ". ") : otherMarker ? "* " : "- ";
            boolean blank = item.blocks().equals(List.of(Block.Paragraph.EMPTY));
            String content = blank ? "" : writeBlocks(item.blocks(), depth + 1, isTight(item));
            if (item.checked() != null) {
                content = (item.checked() ? "[x] " : "[ ] ") + (blank ? InlineWriter.NOTHING : content);
            }
            out.add(TextWriter.prefix(content, marker, " ".repeat(marker.length())));
        }
        return out.toString();
    }

    /** Whether the item needs no blank line: it is one block, or plain text and a list that may interrupt a paragraph. */
    private static boolean isTight(Block.Item item) {
        List<Block> blocks = item.blocks();
        return blocks.size() == 1
                || (blocks.size() == 2
                        && hasPlainText(blocks.get(0))
                        && blocks.get(1) instanceof Block.ItemList list
                        && list.start() == 1
                        && hasPlainText(list.items().get(0).blocks().get(0)));
    }

    private static boolean hasPlainText(Block block) {
        return block instanceof Block.Paragraph paragraph
                && paragraph.id() == null
                && paragraph.align() == null
                && paragraph.dir() == null
                && paragraph.content().stream().anyMatch(Inline.Text.class::isInstance);
    }

    /** A blank line would end the HTML block, so line ends in content are written as references. */
    private static String asHtml(Block block) {
        String oneLine = HtmlWriter.write(List.of(block), false);
        return oneLine.contains("\n") ? oneLine.replace("\n", "&#10;") : HtmlWriter.write(List.of(block), true);
    }
}
