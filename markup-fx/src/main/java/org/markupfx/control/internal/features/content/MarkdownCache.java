package org.markupfx.control.internal.features.content;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.internal.Workers;
import org.markupfx.core.internal.markdown.MarkdownSaver;

/** Keeps what the last save of Markdown has worked out, so that the next takes time only for what has been edited since. */
final class MarkdownCache {
    /** The saver may still be reading the original on another thread. */
    private static final class Kept {
        final MarkdownOutput output;
        final CompletableFuture<MarkdownSaver> saver;

        @Nullable
        BlockCache blocks;

        Kept(MarkdownOutput output, CompletableFuture<MarkdownSaver> saver) {
            this.output = output;
            this.saver = saver;
        }
    }

    private final Engine engine;
    private final Executor worker = Workers.single("Markdown");

    /** It is several times as large as the document, and can be made again. */
    private SoftReference<Kept> kept = new SoftReference<>(null);

    /** The original, while the page has not been asked for changes since loading it. */
    private MarkdownOriginal loaded = MarkdownOriginal.NONE;

    MarkdownCache(Engine engine) {
        this.engine = engine;
    }

    /** For a document that the page is about to load. */
    void restart(MarkdownOriginal original) {
        Kept last = kept.get();
        if (last != null) {
            last.saver.cancel(false);
        }
        kept.clear();
        loaded = original;
    }

    /** Starts to read the original, so that the first key need not wait for that. */
    void prepare(MarkdownOutput output) {
        keptFor(output, worker);
    }

    /** Empty if there is no page to ask. */
    Optional<String> get(MarkdownOutput output) {
        if (!engine.isReady()) {
            return Optional.empty();
        }
        Kept last = keptFor(output, Runnable::run);
        MarkdownSaver saver = last.saver.exceptionally(failure -> null).join();
        if (saver == null) {
            // The caller then saves all of it, and gets the exception as it is.
            return Optional.empty();
        }
        if (last.blocks == null) {
            boolean isAsLoaded = !loaded.text().isEmpty()
                    && loaded.readWith().equals(output.options().rules());
            last.blocks = new BlockCache(engine, output.newReader(), isAsLoaded ? saver.originalBlocks() : List.of());
            loaded = MarkdownOriginal.NONE;
        }
        return last.blocks.get().map(saver::save);
    }

    private Kept keptFor(MarkdownOutput output, Executor reading) {
        Kept last = kept.get();
        if (last == null || !last.output.equals(output)) {
            last = new Kept(output, CompletableFuture.supplyAsync(output::newSaver, reading));
            kept = new SoftReference<>(last);
        }
        return last;
    }
}
