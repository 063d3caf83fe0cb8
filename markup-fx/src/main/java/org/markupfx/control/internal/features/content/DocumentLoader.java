package org.markupfx.control.internal.features.content;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.markdown.MarkdownReader;

/** Cleans a new document and puts it in the page, now or once the page is ready. */
public final class DocumentLoader {
    enum Change {
        /** The host has set another document. */
        REPLACED,
        /** One that was set before the editor was ready has now been cleaned and shown. */
        CLEANED
    }

    private final Engine engine;
    private final Delegate delegate;
    private final RetainedRules format;
    private final DocumentContent content;
    private final List<Runnable> newDocumentListeners = new ArrayList<>();
    private final List<Consumer<Change>> changeListeners = new ArrayList<>();

    /** Loads the document that the page starts with; null once it has. */
    private @Nullable Runnable firstLoad;

    public DocumentLoader(Engine engine, Delegate delegate, RetainedRules format, DocumentContent content) {
        this.engine = engine;
        this.delegate = delegate;
        this.format = format;
        this.content = content;
        firstLoad = () -> engine.now().load(DocumentContent.EMPTY, false, false);
    }

    /** The listener runs when another document is about to be shown. */
    public void onNewDocument(Runnable listener) {
        newDocumentListeners.add(listener);
    }

    /** The listener runs once the document's HTML has changed. */
    void onChange(Consumer<Change> listener) {
        changeListeners.add(listener);
    }

    /** The listener runs once another document is shown, or waits for the page. */
    public void onReplaced(Runnable listener) {
        onChange(change -> listener.run());
    }

    /** With {@code keepPlace}, the caret and the scroll position stay. */
    public void setHtml(String html, boolean keepPlace) {
        set(unused -> html, null, keepPlace);
    }

    public void setMarkdown(String markdown, boolean keepPlace) {
        set(allowed -> MarkdownReader.render(markdown, allowed), markdown, keepPlace);
    }

    private void set(Function<FormatRules, String> toHtml, @Nullable String markdown, boolean keepPlace) {
        FormatRules allowed = format.forNewDocument();
        String html = toHtml.apply(allowed);
        CleanedHtml cleaned = CleanedHtml.of(html, allowed);
        String clean = cleaned.html();
        boolean waits = !engine.isReady();
        Runnable load = () -> {
            // A document from the constructor or FXML is set before the host has declared its extensions.
            CleanedHtml shown = format.isOutdated(allowed)
                    ? CleanedHtml.of(toHtml.apply(format.forNewDocument()), format.forNewDocument())
                    : cleaned;
            show(
                    shown,
                    markdown,
                    waits ? Change.CLEANED : Change.REPLACED,
                    () -> engine.now().load(shown.html(), keepPlace, markdown != null));
        };
        if (waits) {
            content.cache()
                    .setPending(html.equals(clean) || html.isEmpty() || !HtmlCleaner.isInert(html) ? clean : html);
            content.setOriginal(markdown);
            changeListeners.forEach(listener -> listener.accept(Change.REPLACED));
        }
        if (canReplaceFirstLoad()) {
            firstLoad = load;
        } else {
            engine.runWhenReady(load);
        }
    }

    /** {@code load} gives the document to the page. */
    void show(CleanedHtml document, @Nullable String markdown, Change change, Runnable load) {
        newDocumentListeners.forEach(Runnable::run);
        format.restart();
        content.cache().setLoaded(document.html());
        content.setOriginal(markdown);
        load.run();
        changeListeners.forEach(listener -> listener.accept(change));
        if (!document.dropped().isEmpty()) {
            delegate.contentDropped(document.dropped());
        }
    }

    /** Treats the document as a new one: forgets the history, and goes to the top. The page's first document is new anyway. */
    void restart() {
        if (!canReplaceFirstLoad()) {
            engine.runWhenReady(() -> {
                newDocumentListeners.forEach(Runnable::run);
                engine.now().restart();
            });
        }
    }

    /** Not once a command waits for the page, as that is meant for the document that was set before it. */
    private boolean canReplaceFirstLoad() {
        return firstLoad != null && !engine.hasPendingCalls();
    }

    public void loadFirst() {
        Runnable load = requireNonNull(firstLoad);
        firstLoad = null;
        load.run();
    }
}
