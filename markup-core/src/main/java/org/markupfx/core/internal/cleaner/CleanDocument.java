package org.markupfx.core.internal.cleaner;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.text.TextWriter;

/** What the cleaner made of some HTML, and how many of each kind of thing it had to drop. */
public final class CleanDocument {
    private final List<Block> blocks;
    private final Map<DroppedContent, Integer> dropped;

    CleanDocument(List<Block> blocks, Map<DroppedContent, Integer> dropped) {
        this.blocks = blocks;
        this.dropped = Collections.unmodifiableMap(dropped);
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** The blocks without the host's metadata. */
    public List<Block> content() {
        return Blocks.withoutMetadata(blocks);
    }

    public Map<DroppedContent, Integer> dropped() {
        return dropped;
    }

    public String html() {
        return HtmlWriter.write(blocks);
    }

    public String prettyHtml() {
        return HtmlWriter.write(blocks, true, tag -> tag);
    }

    public String text() {
        return TextWriter.write(content());
    }
}
