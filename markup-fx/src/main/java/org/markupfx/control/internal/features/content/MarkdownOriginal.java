package org.markupfx.control.internal.features.content;

import java.util.List;
import java.util.function.Supplier;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.markdown.MarkdownSaver;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Direction;
import org.markupfx.core.internal.model.ParagraphFormat;

/**
 * The Markdown that a document was set from, which saving changes as little as it can.
 *
 * @param text empty for a document that was set from HTML
 * @param formulasAllowed whether dollar signs were read as formulas
 * @param loadedAtEdits the editor's count of edits when it was set; -1 for a document that was set from HTML
 */
record MarkdownOriginal(String text, boolean formulasAllowed, long loadedAtEdits) {
    static final MarkdownOriginal NONE = new MarkdownOriginal("", false, -1);

    /** The document as Markdown, when the editor has counted so many edits. */
    String save(Supplier<String> html, long edits, FormatRules format, boolean rightToLeft) {
        if (edits == loadedAtEdits) {
            return text;
        }
        // If the original were read with other rules than before, its dollar signs would look like edits.
        FormatRules rules = text.isEmpty() ? format : format.withFormulasAllowed(formulasAllowed);
        List<Block> blocks =
                HtmlCleaner.forLoading().withFormat(rules).read(html.get()).blocks();
        boolean dropsDirection = rightToLeft && !text.contains(" dir=\"rtl\"");
        return MarkdownSaver.save(
                dropsDirection ? Blocks.mapParagraphs(blocks, MarkdownOriginal::withoutRightToLeft) : blocks,
                text,
                rules);
    }

    /** Markdown has no direction, so each paragraph would need HTML. A right-to-left editor shows them that way anyway. */
    private static Block.Paragraph withoutRightToLeft(Block.Paragraph paragraph) {
        boolean hasOnlyThat =
                paragraph.format().equals(ParagraphFormat.NONE.with(ParagraphFormat.DIRECTION, Direction.RTL));
        return hasOnlyThat ? paragraph.with(ParagraphFormat.NONE) : paragraph;
    }
}
