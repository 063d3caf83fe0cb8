package org.markupfx.control.internal.features.content;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.Heading;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.CleanDocument;
import org.markupfx.core.internal.html.HtmlCleaner;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.markdown.MarkdownWriter;

/** The document as HTML: the lazy property, and loading. */
public final class DocumentContent {
    private static final String EMPTY = "<p></p>";

    private final Engine engine;
    private final EditorState state;
    private final Delegate delegate;
    private final Supplier<LinkPolicy> links;
    private final HtmlProperty property;
    /** The document's HTML after so many edits, or null when another has been loaded since it was read. */
    private @Nullable String known = EMPTY;

    private long knownAfterEdits;
    /** What the page starts with; null once it has. */
    private @Nullable Runnable firstLoad;

    public DocumentContent(
            Object bean, Engine engine, EditorState state, Delegate delegate, Supplier<LinkPolicy> links) {
        this.engine = engine;
        this.state = state;
        this.delegate = delegate;
        this.links = links;
        property = new HtmlProperty(bean);
        firstLoad = () -> engine.now().load(EMPTY, false);
        state.onEdit(property::announce);
    }

    public StringProperty property() {
        return property;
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
        return MarkdownWriter.write(html(), links.get());
    }

    public List<Heading> outline() {
        return List.copyOf(Objects.requireNonNullElse(engine.now().outline(), List.of()));
    }

    public HtmlCleaner cleaner() {
        return HtmlCleaner.forLoading().withLinks(links.get());
    }

    public void set(String html, boolean keepPlace) {
        CleanDocument document = cleaner().read(html);
        String clean = document.html();
        Limit.CHARACTERS.check(clean.length());
        Map<DroppedContent, Integer> dropped = document.dropped();
        Runnable load = () -> {
            known = null;
            engine.now().load(clean, keepPlace);
            property.announce();
            if (!dropped.isEmpty()) {
                delegate.contentDropped(dropped);
            }
        };
        if (!engine.isReady()) {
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

    private final class HtmlProperty extends SimpleStringProperty {
        HtmlProperty(Object bean) {
            super(bean, "html");
        }

        @Override
        public String get() {
            Engine.checkThread();
            return html();
        }

        /** A value that only echoes the document must not restart it, which would lose the history. */
        @Override
        public void set(@Nullable String value) {
            if (isBound()) {
                throw new IllegalStateException("html is bound, and cannot be set");
            }
            if (!engine.isDisposed()) {
                follow(value);
            }
        }

        @Override
        protected void invalidated() {
            if (isBound()) {
                follow(super.get());
            }
        }

        private void follow(@Nullable String value) {
            Engine.checkThread();
            if (!html().equals(value)) {
                DocumentContent.this.set(Objects.requireNonNullElse(value, ""), true);
            }
        }

        @Override
        public void bind(ObservableValue<? extends String> source) {
            // The base class tells of a new source only while its own value counts as read.
            super.get();
            super.bind(source);
        }

        void announce() {
            fireValueChangedEvent();
        }
    }
}
