package org.markupfx.control.internal.features.content;

import java.lang.ref.SoftReference;
import java.util.Optional;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.internal.markdown.MarkdownSaver;

/** Keeps what the last save of Markdown has worked out, so that the next takes time only for what has been edited since. */
final class MarkdownCache {
    private record Kept(MarkdownOutput output, MarkdownSaver saver, BlockCache blocks) {}

    private final Engine engine;

    /** It is several times as large as the document, and can be made again. */
    private SoftReference<Kept> kept = new SoftReference<>(null);

    MarkdownCache(Engine engine) {
        this.engine = engine;
    }

    /** Empty if there is no page to ask. */
    Optional<String> get(MarkdownOutput output) {
        if (!engine.isReady()) {
            return Optional.empty();
        }
        Kept last = kept.get();
        if (last == null || !last.output.equals(output)) {
            last = new Kept(output, output.newSaver(), new BlockCache(engine, output.newReader()));
            kept = new SoftReference<>(last);
        }
        return last.blocks.get().map(last.saver::save);
    }

    void clear() {
        kept.clear();
    }
}
