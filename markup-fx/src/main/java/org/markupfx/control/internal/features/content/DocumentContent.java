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
import org.markupfx.core.internal.html.SavedMarkup;

/** Reads the document, as HTML or as Markdown. {@link DocumentLoader} replaces it. */
public final class DocumentContent {
    static final String EMPTY = "<p></p>";

    private final Engine engine;
    private final EditorState state;
    private final RetainedRules format;
    private final HostSettings settings;
    private final HtmlCache cache;
    private final MarkdownCache markdownCache;
    private final MarkdownRevisions revisions;

    public DocumentContent(Engine engine, EditorState state, RetainedRules format, HostSettings settings) {
        this.engine = engine;
        this.state = state;
        this.format = format;
        this.settings = settings;
        cache = new HtmlCache(engine, state);
        markdownCache = new MarkdownCache(engine);
        revisions = new MarkdownRevisions(engine);
    }

    /** In the format's own form. */
    public String html() {
        return cache.get();
    }

    /** With the host's extensions as it saves them. */
    public String savedHtml() {
        return SavedMarkup.of(html(), format.get());
    }

    public String prettyHtml(String html) {
        return SavedMarkup.of(cleaner().read(html).prettyHtml(), format.get());
    }

    public String markdown() {
        MarkdownOriginal original = revisions.original();
        if (original.isUnedited(state.edits())) {
            return original.text();
        }
        MarkdownOutput output = markdownOutput();
        return markdownCache.get(output).orElseGet(() -> output.save(html()));
    }

    /** Saves other HTML as this document would be. */
    public String markdownOf(String html) {
        return markdownOutput().save(html);
    }

    /** Whether the host keeps this document as Markdown. */
    public boolean isMarkdown() {
        return settings.markdownMode.get() || revisions.wasSetFromMarkdown();
    }

    public MarkdownRevisions revisions() {
        return revisions;
    }

    /** For a host that will read the Markdown at each key. */
    void prepareMarkdown() {
        if (engine.isConnected() && !revisions.original().text().isEmpty()) {
            markdownCache.prepare(markdownOutput());
        }
    }

    private MarkdownOutput markdownOutput() {
        return revisions
                .original()
                .output(format.get(), !settings.offers(MarkupAction.HEADER_ROW), settings.rightToLeft.get());
    }

    public FrozenDocument freeze() {
        Supplier<String> html = cache.snapshot();
        MarkdownOutput output = markdownOutput();
        boolean isUnedited = revisions.original().isUnedited(state.edits());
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
        MarkdownOriginal original = markdown == null
                ? MarkdownOriginal.NONE
                : new MarkdownOriginal(markdown, format.forNewDocument(), state.edits());
        revisions.restart(original);
        markdownCache.restart(original);
    }
}
