package org.markupfx.control.internal.features.content;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.TextCounts;
import org.markupfx.core.internal.Workers;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.markdown.MarkdownReader;

/** Cleans a document off the JavaFX thread, and hands it to the page in parts that each take a moment. */
public final class BackgroundLoads {
    private static final int PART_LENGTH = 1 << 16;

    // The progress at the end of each stage, roughly by the time that it takes.
    private static final double RENDERED = 0.25;
    private static final double PARSED = 0.55;
    private static final double CLEANED = 0.6;

    private final Engine engine;
    private final DocumentLoader loader;
    private final RetainedRules format;
    private final Counts counts;
    private final ExecutorService worker = Workers.single("loading");
    private final Set<Load> unfinished = new HashSet<>();
    private @Nullable Load running;

    public BackgroundLoads(Engine engine, DocumentLoader loader, RetainedRules format, Counts counts) {
        this.engine = engine;
        this.loader = loader;
        this.format = format;
        this.counts = counts;
        loader.onNewDocument(this::cancelRunning);
    }

    public Task<Void> start(String source, boolean isMarkdown) {
        Load load = new Load(source, isMarkdown);
        if (worker.isShutdown()) {
            load.cancel();
            return load;
        }
        unfinished.add(load);
        engine.runWhenReady(() -> {
            cancelRunning();
            if (!load.isCancelled()) {
                running = load;
                load.allowed = format.forNewDocument();
                engine.now().beginLoading();
                worker.execute(load);
            }
        });
        return load;
    }

    private void cancelRunning() {
        if (running != null) {
            Load earlier = running;
            earlier.cancel();
            earlier.release();
        }
    }

    /** Also for a page that will never be ready: every load is then cancelled. */
    public void dispose() {
        List.copyOf(unfinished).forEach(Load::cancel);
        worker.shutdown();
    }

    private final class Load extends Task<Void> {
        private final String source;
        private final boolean isMarkdown;
        private FormatRules allowed = FormatRules.DEFAULT;
        private volatile boolean isShown;

        Load(String source, boolean isMarkdown) {
            this.source = source;
            this.isMarkdown = isMarkdown;
            // First, so that the host's listeners find the old document editable again.
            stateProperty().addListener((unused, old, now) -> {
                if (now == State.CANCELLED || now == State.FAILED) {
                    release();
                }
            });
        }

        @Override
        protected @Nullable Void call() throws InterruptedException, ExecutionException {
            advance(0);
            double start = isMarkdown ? RENDERED : 0;
            CleanDocument document = HtmlCleaner.forLoading()
                    .withFormat(allowed)
                    .read(
                            isMarkdown ? MarkdownReader.render(source, allowed) : source,
                            share -> advance(start + share * (PARSED - start)));
            CleanedHtml cleaned = CleanedHtml.of(document);
            TextCounts counted = TextCounts.of(document.text());
            String html = cleaned.html();
            for (int from = 0, to; from < html.length(); from = to) {
                advance(CLEANED + (1 - CLEANED) * from / html.length());
                to = endOfPart(html, from);
                String part = html.substring(from, to);
                // A part that the page refused must fail the load, and not be missing from it.
                onFxThread(() -> engine.throwing().loadPart(part));
            }
            onFxThread(() -> {
                isShown = true;
                running = null;
                unfinished.remove(this);
                loader.show(cleaned, isMarkdown ? source : null, DocumentLoader.Change.REPLACED, () -> {
                    counts.startFrom(counted);
                    engine.now().finishLoading(isMarkdown);
                });
            });
            updateProgress(1, 1);
            return null;
        }

        private void advance(double done) {
            if (isCancelled()) {
                throw new CancellationException();
            }
            updateProgress(done, 1);
        }

        /** Waits for the work to end, so that the window's own events get their turn between two parts. */
        private void onFxThread(Runnable work) throws InterruptedException, ExecutionException {
            FutureTask<Boolean> turn = new FutureTask<>(
                    () -> {
                        if (running == this && !isCancelled()) {
                            work.run();
                        } else {
                            cancel();
                        }
                    },
                    true);
            Platform.runLater(turn);
            turn.get();
        }

        @Override
        public boolean cancel(boolean interrupt) {
            return !isShown && super.cancel(interrupt);
        }

        private void release() {
            unfinished.remove(this);
            if (running == this) {
                running = null;
                engine.now().abandonLoading();
            }
        }
    }

    /** After a tag, but not between those of {@code pre} and {@code code}, which the page reads as one. */
    private static int endOfPart(String html, int from) {
        int tag = html.indexOf("</", from + PART_LENGTH);
        int end = tag < 0 ? html.length() : html.indexOf('>', tag) + 1;
        return html.startsWith("</pre>", end) ? end + "</pre>".length() : end;
    }
}
