package org.markupfx.control.internal.features.content;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.Heading;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;

/** Reads the document, as HTML or as Markdown. {@link DocumentLoader} replaces it. */
public final class DocumentContent {
    static final String EMPTY = "<p></p>";

    private final Engine engine;
    private final EditorState state;
    private final RetainedRules format;
    private final ObservableBooleanValue rightToLeft;
    private final HtmlCache cache;
    private MarkdownOriginal original = MarkdownOriginal.NONE;

    public DocumentContent(Engine engine, EditorState state, RetainedRules format, ObservableBooleanValue rightToLeft) {
        this.engine = engine;
        this.state = state;
        this.format = format;
        this.rightToLeft = rightToLeft;
        cache = new HtmlCache(engine, state);
    }

    public String html() {
        return cache.get();
    }

    public String markdown() {
        return original.save(this::html, state.edits(), format.get(), rightToLeft.get());
    }

    public FrozenDocument freeze() {
        Supplier<String> html = cache.snapshot();
        MarkdownOriginal source = original;
        long edits = state.edits();
        FormatRules rules = format.get();
        boolean isRightToLeft = rightToLeft.get();
        return new FrozenDocument(html, () -> source.save(html, edits, rules, isRightToLeft), rules);
    }

    public List<Heading> outline() {
        return List.copyOf(Objects.requireNonNullElse(engine.now().outline(), List.of()));
    }

    public HtmlCleaner cleaner() {
        return HtmlCleaner.forLoading().withFormat(format.get());
    }

    HtmlCache cache() {
        return cache;
    }

    /** Null for a document that is set from HTML. */
    void setOriginal(@Nullable String markdown) {
        original = markdown == null
                ? MarkdownOriginal.NONE
                : new MarkdownOriginal(markdown, format.forNewDocument().formulasAllowed(), state.edits());
    }
}
