package org.markupfx.control.internal.features.content;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.Heading;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

/** Reads the document, as HTML or as Markdown. {@link DocumentLoader} replaces it. */
public final class DocumentContent {
    static final String EMPTY = "<p></p>";

    private final Engine engine;
    private final EditorState state;
    private final RetainedRules format;
    private final HostSettings settings;
    private final HtmlCache cache;
    private final MarkdownCache markdownCache;
    private MarkdownOriginal original = MarkdownOriginal.NONE;

    public DocumentContent(Engine engine, EditorState state, RetainedRules format, HostSettings settings) {
        this.engine = engine;
        this.state = state;
        this.format = format;
        this.settings = settings;
        cache = new HtmlCache(engine, state);
        markdownCache = new MarkdownCache(engine);
    }

    public String html() {
        return cache.get();
    }

    public String markdown() {
        if (original.isUnedited(state.edits())) {
            return original.text();
        }
        MarkdownOutput output = markdownOutput();
        return markdownCache.get(output).orElseGet(() -> output.save(html()));
    }

    /** For a host that will read the Markdown at each key. */
    void prepareMarkdown() {
        if (engine.isConnected() && !original.text().isEmpty()) {
            markdownCache.prepare(markdownOutput());
        }
    }

    private MarkdownOutput markdownOutput() {
        return original.output(format.get(), !settings.offers(MarkupAction.HEADER_ROW), settings.rightToLeft.get());
    }

    public FrozenDocument freeze() {
        Supplier<String> html = cache.snapshot();
        MarkdownOutput output = markdownOutput();
        boolean isUnedited = original.isUnedited(state.edits());
        return new FrozenDocument(html, () -> isUnedited ? output.original() : output.save(html.get()), format.get());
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
                : new MarkdownOriginal(markdown, format.forNewDocument(), state.edits());
        markdownCache.restart(original);
    }
}
