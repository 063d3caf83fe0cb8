package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Map;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.model.Block;

/** Markdown files have {@code <kbd>} and {@code <details>} as they are, without the attributes that mark them in our HTML. */
final class PlainTags {
    private static final Map<HtmlTag, HtmlTag> PLAIN = Map.of(
            InlineTags.KEYBOARD,
            HtmlTag.of("kbd"),
            BlockTags.details(false),
            HtmlTag.of("details"),
            BlockTags.details(true),
            HtmlTag.of("details").withFlag("open"));

    private PlainTags() {}

    static HtmlTag of(HtmlTag tag) {
        return PLAIN.getOrDefault(tag, tag);
    }

    static String write(List<Block> blocks) {
        return HtmlWriter.write(blocks, false, PlainTags::of);
    }
}
