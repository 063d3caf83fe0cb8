package org.markupfx.control.internal.features.content;

import java.util.List;
import java.util.function.Function;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.markdown.MarkdownSaver;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Direction;
import org.markupfx.core.internal.model.ParagraphFormat;

/** All that a document's Markdown depends on, apart from its blocks. */
record MarkdownOutput(String original, MarkdownSaver.Options options, boolean rightToLeft) {
    MarkdownSaver newSaver() {
        return new MarkdownSaver(original, options);
    }

    /** Reads HTML into the blocks that are to be saved. */
    Function<String, List<Block>> newReader() {
        HtmlCleaner cleaner = HtmlCleaner.forLoading().withFormat(options.rules());
        boolean dropsDirection = rightToLeft && !original.contains(" dir=\"rtl\"");
        return html -> {
            List<Block> blocks = cleaner.read(html).blocks();
            return dropsDirection ? Blocks.mapParagraphs(blocks, MarkdownOutput::withoutRightToLeft) : blocks;
        };
    }

    String save(String html) {
        return newSaver().save(newReader().apply(html));
    }

    /** Markdown has no direction, so each paragraph would need HTML. A right-to-left editor shows them that way anyway. */
    private static Block.Paragraph withoutRightToLeft(Block.Paragraph paragraph) {
        boolean hasOnlyThat =
                paragraph.format().equals(ParagraphFormat.NONE.with(ParagraphFormat.DIRECTION, Direction.RTL));
        return hasOnlyThat ? paragraph.with(ParagraphFormat.NONE) : paragraph;
    }
}
