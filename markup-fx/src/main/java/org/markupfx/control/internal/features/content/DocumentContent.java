package org.markupfx.control.internal.features.content;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.Heading;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.CleanDocument;
import org.markupfx.core.internal.html.HtmlCleaner;
import org.markupfx.core.internal.markdown.MarkdownReader;

/** The document as HTML and as Markdown: the lazy properties, and loading. */
public final class DocumentContent {
    private static final String EMPTY = "<p></p>";

    private static final String RIGHT_TO_LEFT = " dir=\"rtl\"";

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
        if (originalAtEdits == state.edits()) {
            return original;
        }
        // Read in another way than it was set, its dollar signs would look like edits.
        DocumentFormat held = format.get();
        return (original.isEmpty()
                        ? held
                        : held.toBuilder().formulasAllowed(originalHasFormulas).build())
                .toMarkdown(withoutImpliedDirection(html()), original);
    }

    /** Markdown has no direction, and would need HTML for each paragraph. Shown here again, it has the editor's. */
    private String withoutImpliedDirection(String html) {
        return rightToLeft.get() && !original.contains(RIGHT_TO_LEFT)
                ? html.replaceAll("(<(?:p|h\\d(?: id=\"[^\"]*\")?))" + RIGHT_TO_LEFT, "$1")
                : html;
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

    public void setHtml(String html, boolean keepPlace) {
        set(unused -> html, null, keepPlace);
    }

    public void setMarkdown(String markdown, boolean keepPlace) {
        set(allowed -> MarkdownReader.render(markdown, allowed), markdown, keepPlace);
    }

    private void set(Function<DocumentFormat, String> toHtml, @Nullable String markdown, boolean keepPlace) {
        DocumentFormat allowed = format.forNewDocument();
        String html = toHtml.apply(allowed);
        Cleaned cleaned = Cleaned.of(html, allowed);
        String clean = cleaned.html();
        boolean waits = !engine.isReady();
        Runnable load = () -> {
            // A document from the constructor or FXML comes before the host's declarations.
            Cleaned shown = format.isOutdated(allowed)
                    ? Cleaned.of(toHtml.apply(format.forNewDocument()), format.forNewDocument())
                    : cleaned;
            Map<DroppedContent, Integer> dropped = shown.dropped();
            startListeners.forEach(Runnable::run);
            format.restart();
            known = null;
            startFrom(markdown);
            engine.now().load(shown.html(), keepPlace);
            if (waits) {
                htmlProperty.announceCleaning();
                markdownProperty.announceCleaning();
            } else {
                announce();
            }
            if (!dropped.isEmpty()) {
                delegate.contentDropped(dropped);
            }
        };
        if (waits) {
            known = html.equals(clean) || html.isEmpty() || !HtmlCleaner.isInert(html) ? clean : html;
            knownAfterEdits = state.edits();
            startFrom(markdown);
            announce();
        }
        if (firstLoad != null && !engine.hasPendingCalls()) {
            firstLoad = load;
        } else {
            engine.inOrder(load);
        }
    }

    private void startFrom(@Nullable String markdown) {
        original = Objects.requireNonNullElse(markdown, "");
        originalHasFormulas = format.forNewDocument().isFormulasAllowed();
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
