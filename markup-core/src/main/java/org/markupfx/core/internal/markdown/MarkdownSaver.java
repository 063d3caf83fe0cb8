package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Block;

/** Writes a document as an edit of the Markdown that it came from, and reads the result back before it trusts it. */
public final class MarkdownSaver {
    private static final List<Block> NOTHING = List.of(Block.Paragraph.EMPTY);

    private MarkdownSaver() {}

    /** Takes any HTML. The original is empty for a document that has none. */
    public static String save(String html, String original, FormatRules format) {
        return save(HtmlCleaner.forLoading().withFormat(format).read(html).blocks(), original, format);
    }

    public static String save(List<Block> edited, String original, FormatRules format) {
        String text = MarkdownReader.withoutByteOrderMark(original);
        Margins lineEnds = Margins.ofFile(text);
        MarkdownReader reader = new MarkdownReader(format);
        MarkdownReader.Parsed file = reader.read(lineEnds.inside(), true);
        if (file.blocks().equals(edited)) {
            return original;
        }
        if (edited.equals(NOTHING)) {
            return "";
        }
        Spellings known = new Spellings();
        known.learn(file);
        known.definitions().keySet().forEach(reader.definitions::add);
        reader.definitions.addFootnotes(edited);
        MarkdownWriter writer = new MarkdownWriter(reader, Habits.of(file), known);
        List<Block> blocks = new Settling(reader, writer, known).settle(edited);
        if (text.isEmpty()) {
            return original + writer.writeBlocks(blocks, 0, false) + "\n";
        }
        String saved = new Merger(reader, writer)
                .merge(file, blocks, 0, false)
                .flatMap(merged ->
                        Stream.of(merged, withDefinitions(merged, known)).distinct())
                .filter(merged -> reader.readsAs(merged, blocks, true))
                .findFirst()
                .orElseGet(() -> save(edited, "", format));
        return original.substring(0, original.length() - text.length()) + lineEnds.restore(saved, "", "");
    }

    /** A link's definition can have gone with the item or quote that it stood in. */
    private static String withDefinitions(String merged, Spellings known) {
        String lost = known.definitions().entrySet().stream()
                .filter(each -> each.getKey().getParent().getParent() != null && !merged.contains(each.getValue()))
                .map(each -> each.getValue() + "\n")
                .collect(joining());
        return lost.isEmpty() ? merged : merged + (merged.endsWith("\n") ? "\n" : "\n\n") + lost;
    }
}
