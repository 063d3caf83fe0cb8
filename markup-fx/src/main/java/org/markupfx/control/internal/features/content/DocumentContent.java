package org.markupfx.control.internal.features.content;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.Heading;
import org.markupfx.core.internal.bridge.HtmlPiece;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.markdown.MarkdownReader;

/** The document as HTML and as Markdown: the lazy properties, and loading. */
public final class DocumentContent {
    private static final String EMPTY = "<p></p>";

    private final Engine engine;
    private final EditorState state;
    private final Delegate delegate;
    private final HeldFormat format;
    private final ObservableBooleanValue rightToLeft;
    private final DocumentProperty htmlProperty;
    private final DocumentProperty markdownProperty;
    private final List<Runnable> startListeners = new ArrayList<>();
    /** The document's HTML after so many edits, or null when another has been loaded since it was read. */
    private @Nullable String known = EMPTY;

    private long knownAfterEdits;
    /** The HTML as it was loaded or last frozen; null while a document waits for the page. */
    private @Nullable PieceText mirror;

    private long mirroredEdits;

    /** The Markdown that the document was set from; empty if it was set from HTML. */
    private String original = "";

    private boolean originalHasFormulas;
    /** The count of edits at which the document was still just that, or -1. */
    private long originalAtEdits = -1;
    /** What the page starts with; null once it has. */
    private @Nullable Runnable firstLoad;

    public DocumentContent(
            Object bean,
            Engine engine,
            EditorState state,
            Delegate delegate,
            HeldFormat format,
            ObservableBooleanValue rightToLeft) {
        this.rightToLeft = rightToLeft;
        this.engine = engine;
        this.state = state;
        this.delegate = delegate;
        this.format = format;
        htmlProperty = property(bean, "html", this::html, html -> setHtml(html, true));
        markdownProperty = property(bean, "markdown", this::markdown, markdown -> setMarkdown(markdown, true));
        firstLoad = () -> engine.now().load(EMPTY, false);
        state.onEdit(this::announce);
    }

    private DocumentProperty property(Object bean, String name, Supplier<String> get, Consumer<String> set) {
        return new DocumentProperty(bean, name, new DocumentProperty.Document() {
            @Override
            public String text() {
                engine.checkThread();
                return get.get();
            }

            @Override
            public void replace(String text) {
                if (!engine.isDisposed()) {
                    set.accept(text);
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
    }

    public StringProperty htmlProperty() {
        return htmlProperty;
    }

    public StringProperty markdownProperty() {
        return markdownProperty;
    }

    private void announce() {
        htmlProperty.announce();
        markdownProperty.announce();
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
        return frozenWith(this::html).markdown();
    }

    /** Takes from the page only the blocks that have changed since the last time. */
    public FrozenDocument freeze() {
        if (mirror != null && engine.isConnected() && mirroredEdits != state.edits()) {
            long edits = state.edits();
            List<HtmlPiece> pieces = engine.now().htmlPieces(mirror.length());
            mirror = pieces == null ? null : mirror.edited(pieces);
            mirroredEdits = edits;
        }
        return frozenWith((mirror == null ? PieceText.of(html()) : mirror)::toString);
    }

    private FrozenDocument frozenWith(Supplier<String> html) {
        return new FrozenDocument(
                html,
                format.get(),
                new FrozenDocument.Origin(original, originalHasFormulas, originalAtEdits == state.edits()),
                rightToLeft.get());
    }

    public List<Heading> outline() {
        return List.copyOf(Objects.requireNonNullElse(engine.now().outline(), List.of()));
    }

    public HtmlCleaner cleaner() {
        return HtmlCleaner.forLoading().withFormat(format.get());
    }

    public void setHtml(String html, boolean keepPlace) {
        set(unused -> html, null, keepPlace);
    }

    public void setMarkdown(String markdown, boolean keepPlace) {
        set(allowed -> MarkdownReader.render(markdown, allowed), markdown, keepPlace);
    }

    private void set(Function<FormatRules, String> toHtml, @Nullable String markdown, boolean keepPlace) {
        FormatRules allowed = format.forNewDocument();
        String html = toHtml.apply(allowed);
        Cleaned cleaned = Cleaned.of(html, allowed);
        String clean = cleaned.html();
        boolean waits = !engine.isReady();
        Runnable load = () -> {
            // A document from the constructor or FXML comes before the host's declarations.
            Cleaned shown = format.isOutdated(allowed)
                    ? Cleaned.of(toHtml.apply(format.forNewDocument()), format.forNewDocument())
                    : cleaned;
            show(shown, markdown, waits, () -> engine.now().load(shown.html(), keepPlace));
        };
        if (waits) {
            known = html.equals(clean) || html.isEmpty() || !HtmlCleaner.isInert(html) ? clean : html;
            knownAfterEdits = state.edits();
            mirror = null;
            startFrom(markdown);
            announce();
        }
        if (firstLoad != null && !engine.hasPendingCalls()) {
            firstLoad = load;
        } else {
            engine.inOrder(load);
        }
    }

    /** {@code wasAnnounced} for a document that was set before the editor was ready. */
    void show(Cleaned document, @Nullable String markdown, boolean wasAnnounced, Runnable load) {
        startListeners.forEach(Runnable::run);
        format.restart();
        known = null;
        mirror = PieceText.of(document.html());
        mirroredEdits = -1;
        startFrom(markdown);
        load.run();
        if (wasAnnounced) {
            htmlProperty.announceCleaning();
            markdownProperty.announceCleaning();
        } else {
            announce();
        }
        if (!document.dropped().isEmpty()) {
            delegate.contentDropped(document.dropped());
        }
    }

    private void startFrom(@Nullable String markdown) {
        original = Objects.requireNonNullElse(markdown, "");
        originalHasFormulas = format.forNewDocument().formulasAllowed();
        originalAtEdits = markdown == null ? -1 : state.edits();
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

    /** What is bound to the properties keeps the document after the page has gone. */
    public void keepLastValue() {
        refresh();
        htmlProperty.unbind();
        markdownProperty.unbind();
    }
}
