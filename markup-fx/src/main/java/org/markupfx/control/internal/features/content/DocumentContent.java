package org.markupfx.control.internal.features.content;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.Heading;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.CleanDocument;
import org.markupfx.core.internal.html.HtmlCleaner;

/** The document as HTML: the lazy property, and loading. */
public final class DocumentContent {
    private static final String EMPTY = "<p></p>";

    private final Engine engine;
    private final EditorState state;
    private final Delegate delegate;
    private final HeldFormat format;
    private final HtmlProperty property;
    private final List<Runnable> startListeners = new ArrayList<>();
    /** The document's HTML after so many edits, or null when another has been loaded since it was read. */
    private @Nullable String known = EMPTY;

    private long knownAfterEdits;
    /** What the page starts with; null once it has. */
    private @Nullable Runnable firstLoad;

    public DocumentContent(Object bean, Engine engine, EditorState state, Delegate delegate, HeldFormat format) {
        this.engine = engine;
        this.state = state;
        this.delegate = delegate;
        this.format = format;
        property = new HtmlProperty(bean, new HtmlProperty.Document() {
            @Override
            public String html() {
                return DocumentContent.this.html();
            }

            @Override
            public void replace(String html) {
                if (!engine.isDisposed()) {
                    set(html, true);
                }
            }

            @Override
            public void restart() {
                inTurn(() -> {
                    startListeners.forEach(Runnable::run);
                    engine.now().restart();
                });
            }
        });
        firstLoad = () -> engine.now().load(EMPTY, false);
        state.onEdit(property::announce);
    }

    public StringProperty property() {
        return property;
    }

    /** The listener runs when another document is about to be shown. */
    public void onNewDocument(Runnable listener) {
        startListeners.add(listener);
    }

    public String html() {
        refresh();
        // An empty answer could be saved over the writer's file.
        if (known == null) {
            throw new IllegalStateException("The editor's page could not give the document");
        }
        return known;
    }

    private void refresh() {
        if (known == null || knownAfterEdits != state.edits()) {
            long edits = state.edits();
            known = engine.now().getHtml();
            knownAfterEdits = edits;
        }
    }

    public String markdown() {
        return format.get().toMarkdown(html());
    }

    public List<Heading> outline() {
        return List.copyOf(Objects.requireNonNullElse(engine.now().outline(), List.of()));
    }

    public HtmlCleaner cleaner() {
        return HtmlCleaner.forLoading().withFormat(format.get());
    }

    private record Cleaned(String html, Map<DroppedContent, Integer> dropped) {
        static Cleaned of(String source, DocumentFormat format) {
            CleanDocument document = HtmlCleaner.forLoading().withFormat(format).read(source);
            String html = document.html();
            Limit.CHARACTERS.check(html.length());
            return new Cleaned(html, document.dropped());
        }
    }

    public void set(String html, boolean keepPlace) {
        DocumentFormat allowed = format.forNewDocument();
        Cleaned cleaned = Cleaned.of(html, allowed);
        String clean = cleaned.html();
        boolean waits = !engine.isReady();
        Runnable load = () -> {
            // A document from the constructor or FXML comes before the host's declarations.
            Cleaned shown = format.isOutdated(allowed) ? Cleaned.of(html, format.forNewDocument()) : cleaned;
            Map<DroppedContent, Integer> dropped = shown.dropped();
            startListeners.forEach(Runnable::run);
            format.restart();
            known = null;
            engine.now().load(shown.html(), keepPlace);
            if (waits) {
                property.announceCleaning();
            } else {
                property.announce();
            }
            if (!dropped.isEmpty()) {
                delegate.contentDropped(dropped);
            }
        };
        if (waits) {
            known = html.equals(clean) || html.isEmpty() || !HtmlCleaner.isInert(html) ? clean : html;
            knownAfterEdits = state.edits();
            property.announce();
        }
        if (firstLoad != null && !engine.hasPendingCalls()) {
            firstLoad = load;
        } else {
            engine.inOrder(load);
        }
    }

    /** What the page starts with is a new document anyway, and a later one may still take its place. */
    private void inTurn(Runnable restart) {
        if (firstLoad == null || engine.hasPendingCalls()) {
            engine.inOrder(restart);
        }
    }

    public void loadFirst() {
        Runnable load = requireNonNull(firstLoad);
        firstLoad = null;
        load.run();
    }

    /** What is bound to the property keeps the document after the page has gone. */
    public void keepLastValue() {
        refresh();
        property.unbind();
    }
}
