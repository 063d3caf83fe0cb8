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

/** All that it takes to write a document, on any thread. */
public record FrozenDocument(Supplier<String> html, FormatRules format, Origin origin, boolean rightToLeft) {
    private static final String RIGHT_TO_LEFT = " dir=\"rtl\"";

    /** The Markdown that a document was set from; empty if it was set from HTML. */
    public record Origin(String markdown, boolean hasFormulas, boolean isUnedited) {}

    public String markdown() {
        if (origin.isUnedited) {
            return origin.markdown;
        }
        // Read in another way than it was set, its dollar signs would look like edits.
        FormatRules rules = origin.markdown.isEmpty() ? format : format.withFormulasAllowed(origin.hasFormulas);
        List<Block> blocks =
                HtmlCleaner.forLoading().withFormat(rules).read(html.get()).blocks();
        boolean isImplied = rightToLeft && !origin.markdown.contains(RIGHT_TO_LEFT);
        return MarkdownSaver.save(
                isImplied ? Blocks.mapParagraphs(blocks, FrozenDocument::withoutDirection) : blocks,
                origin.markdown,
                rules);
    }

    /** Markdown has no direction, and would need HTML for each paragraph. Shown here again, it has the editor's. */
    private static Block.Paragraph withoutDirection(Block.Paragraph paragraph) {
        boolean hasOnlyThat =
                paragraph.format().equals(ParagraphFormat.NONE.with(ParagraphFormat.DIRECTION, Direction.RTL));
        return hasOnlyThat ? paragraph.with(ParagraphFormat.NONE) : paragraph;
    }
}
