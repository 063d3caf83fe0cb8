package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.TableFormat;

/** Writes paragraphs, headings and the text of cells. */
record ParagraphWriter(MarkdownReader reader, FileConventions conventions, TextOrigins origins) {
    /** Keeps source at the start of a paragraph from starting an HTML block. */
    static final String TEXT_START = "<span></span>";

    private static final Pattern PLAIN_SENTENCES = Pattern.compile("\\p{L}(?:[\\p{L}\\p{N},;'!?]|\\.(?= |$)| (?!$))*+");

    InlineWriter inlineWriter(Block.Paragraph paragraph, boolean multiline) {
        return new InlineWriter(origins.unitsOf(paragraph), multiline, reader, conventions);
    }

    /** The function puts the text between what makes it a heading. Empty for a paragraph that only HTML can say. */
    Optional<String> write(Block.Paragraph paragraph, boolean multiline, UnaryOperator<String> around) {
        if (paragraph.hasAttributes() || paragraph.content().isEmpty()) {
            return Optional.empty();
        }
        InlineWriter writer = inlineWriter(paragraph, multiline);
        boolean startsWithSource = paragraph.content().get(0) instanceof Inline.Verbatim;
        return Stream.of("", TEXT_START)
                .limit(startsWithSource ? 2 : 1)
                .flatMap(start ->
                        PlainestForm.find(writer, text -> reader.readsAsText(around.apply(start + text), paragraph))
                                .map(text -> around.apply(start + text))
                                .stream())
                .findFirst();
    }

    /** With hashes, if it is a heading, and wrapped only where the original was. */
    Optional<String> write(Block.Paragraph paragraph) {
        String hashes = paragraph.level() == 0 ? "" : "#".repeat(paragraph.level()) + " ";
        if (!paragraph.hasAttributes()
                && !origins.hasOldText(paragraph)
                && paragraph.content().size() == 1
                && paragraph.content().get(0) instanceof Inline.Text only
                && only.marks().equals(Marks.NONE)
                && PLAIN_SENTENCES.matcher(only.text()).matches()) {
            return Optional.of(hashes + only.text());
        }
        return write(paragraph, hashes.isEmpty(), text -> hashes + text);
    }

    /** Wrapped or underlined, if the file's others are. */
    String laidOut(String text, Block.Paragraph paragraph, int depth) {
        int level = paragraph.level();
        String wanted = text;
        if (level == 0 && conventions.width() > 0) {
            wanted = isMostlyNew(paragraph) ? LineWrapper.wrap(text, conventions.width() - 2 * depth) : text;
        } else if ((level == 1 || level == 2)
                && !conventions.isUsual(
                        level == 1 ? FileConventions.Choice.HEADING_1 : FileConventions.Choice.HEADING_2)) {
            String words = text.substring(level + 1);
            wanted = words + "\n" + (level == 1 ? "=" : "-").repeat(Math.max(3, words.length()));
        }
        return wanted.equals(text) || reader.readsAsText(wanted, paragraph) ? wanted : text;
    }

    private boolean isMostlyNew(Block.Paragraph paragraph) {
        List<TextUnit> units = origins.unitsOf(paragraph);
        List<TextUnit> old =
                units.stream().filter(unit -> unit.origin() != null).toList();
        return old.size() * 4 < units.size() && old.stream().noneMatch(TextUnit::isLineEnd);
    }

    /** With its pipes escaped. Empty if no way of writing it reads back. */
    Optional<String> writeCell(Block.Paragraph paragraph) {
        Block.Cell cell = Block.Cell.of(true, List.of(Block.Paragraph.of(paragraph.content())));
        List<Block> table = List.of(new Block.Table(TableFormat.NONE, List.of(List.of(cell))));
        UnaryOperator<String> escaped = text -> text.replace("|", "\\|");
        return PlainestForm.find(
                        inlineWriter(paragraph, false),
                        text -> PLAIN_SENTENCES.matcher(text).matches() && isPlainText(paragraph)
                                || reader.readsAs("| " + escaped.apply(text) + " |\n|-|", table))
                .map(escaped);
    }

    private static boolean isPlainText(Block.Paragraph paragraph) {
        return paragraph.content().size() == 1
                && paragraph.content().get(0).marks().equals(Marks.NONE);
    }
}
