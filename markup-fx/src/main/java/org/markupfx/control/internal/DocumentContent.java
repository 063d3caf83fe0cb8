package org.markupfx.control.internal;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Objects;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.CleanDocument;
import org.markupfx.core.internal.html.HtmlCleaner;

/** The document as HTML: the lazy property, and loading. */
public final class DocumentContent {
    private static final String EMPTY = "<p></p>";

    private final MarkupCoordinator editor;
    private final HtmlProperty property;
    /** The document's HTML, or null when it has changed since it was last read. */
    private @Nullable String known = EMPTY;
    /** What the page starts with; null once it has. */
    private @Nullable Runnable firstLoad;

    DocumentContent(MarkupCoordinator editor) {
        this.editor = editor;
        property = new HtmlProperty();
        firstLoad = () -> editor.call("load", EMPTY, false);
    }

    public StringProperty property() {
        return property;
    }

    public String html() {
        if (known == null) {
            known = (String) editor.call("getHtml");
        }
        // An empty answer could be saved over the writer's file.
        if (known == null) {
            throw new IllegalStateException("The editor's page could not give the document");
        }
        return known;
    }

    public CleanDocument read(String html) {
        return HtmlCleaner.forLoading().withLinks(editor.linkPolicy()).read(html);
    }

    public void set(String html, boolean keepPlace) {
        CleanDocument document = read(html);
        String clean = document.html();
        Limit.CHARACTERS.check(clean.length());
        Map<DroppedContent, Integer> dropped = document.dropped();
        Runnable load = () -> {
            known = null;
            editor.call("load", clean, keepPlace);
            property.announce();
            if (!dropped.isEmpty()) {
                editor.tell(delegate -> delegate.markupContentDropped(editor.view(), dropped));
            }
        };
        if (!editor.readyProperty().get()) {
            known = html.equals(clean) || html.isEmpty() || !HtmlCleaner.isInert(html) ? clean : html;
            property.announce();
        }
        if (firstLoad != null && !editor.hasPendingCalls()) {
            firstLoad = load;
        } else {
            editor.inOrder(load);
        }
    }

    void loadFirst() {
        Runnable load = requireNonNull(firstLoad);
        firstLoad = null;
        load.run();
    }

    void forget() {
        known = null;
    }

    void announce() {
        property.announce();
    }

    /** What is bound to the property keeps the document after the page has gone. */
    void keepLastValue() {
        if (known == null) {
            known = (String) editor.call("getHtml");
        }
        property.unbind();
    }

    private final class HtmlProperty extends SimpleStringProperty {
        HtmlProperty() {
            super(editor.view(), "html");
        }

        @Override
        public String get() {
            MarkupCoordinator.checkThread();
            return html();
        }

        /** A value that only echoes the document must not restart it, which would lose the history. */
        @Override
        public void set(@Nullable String value) {
            if (isBound()) {
                throw new IllegalStateException("html is bound, and cannot be set");
            }
            if (!editor.disposedProperty().get()) {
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
            MarkupCoordinator.checkThread();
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
