package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Block;

/**
 * Saves a document over the Markdown that it came from, so that only what was edited changes. Start reading here.
 *
 * <p>The original is parsed again, and {@link BlockMerger} makes it say what the edited blocks say. Every step then reads its
 * result back, and compares the blocks. If they differ, it tries a more explicit form, and at last writes the block or the
 * file anew. So a fault in merging can change a file's formatting, but does not lose its text.
 */
public final class MarkdownSaver {
    private static final List<Block> EMPTY_DOCUMENT = List.of(Block.Paragraph.EMPTY);

    private MarkdownSaver() {}

    /** Takes any HTML. The original is empty for a document that has none. */
    public static String save(String html, String original, FormatRules rules) {
        return save(HtmlCleaner.forLoading().withFormat(rules).read(html).blocks(), original, rules);
    }

    public static String save(List<Block> edited, String original, FormatRules rules) {
        String text = MarkdownReader.withoutByteOrderMark(original);
        LinePrefixes lineEnds = LinePrefixes.ofFile(text);
        MarkdownReader reader = new MarkdownReader(rules);
        MarkdownReader.Parsed file = reader.read(lineEnds.stripped(), true);
        if (file.blocks().equals(edited)) {
            return original;
        }
        if (edited.equals(EMPTY_DOCUMENT)) {
            return "";
        }
        OriginalSources originals = new OriginalSources();
        originals.addAll(file);
        originals.definitions().keySet().forEach(reader.definitions::add);
        reader.definitions.addFootnotes(edited);
        MarkdownWriter writer = new MarkdownWriter(reader, FileConventions.of(file), originals);
        List<Block> blocks = new SourceNormalizer(reader, writer, originals).normalize(edited);
        if (text.isEmpty()) {
            return original + writer.writeBlocks(blocks, 0, false) + "\n";
        }
        String saved = new BlockMerger(reader, writer)
                .merge(file, blocks, 0, false)
                .flatMap(merged ->
                        Stream.of(merged, withDefinitions(merged, originals)).distinct())
                .filter(merged -> reader.readsAs(merged, blocks, true))
                .findFirst()
                .orElseGet(() -> save(edited, "", rules));
        return original.substring(0, original.length() - text.length()) + lineEnds.restore(saved, "", "");
    }

    /** Appends the link definitions that were deleted along with the item or quote that held them. */
    private static String withDefinitions(String merged, OriginalSources originals) {
        String lost = originals.definitions().entrySet().stream()
                .filter(each -> each.getKey().getParent().getParent() != null && !merged.contains(each.getValue()))
                .map(each -> each.getValue() + "\n")
                .collect(joining());
        return lost.isEmpty() ? merged : merged + (merged.endsWith("\n") ? "\n" : "\n\n") + lost;
    }
}
