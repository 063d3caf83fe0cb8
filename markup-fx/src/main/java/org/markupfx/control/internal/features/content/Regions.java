package org.markupfx.control.internal.features.content;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.internal.bridge.RegionState;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.SavedMarkup;

/** The host's changes to regions. An id is checked when the queued change runs, as the document may not be loaded until then. */
public final class Regions {
    private final Engine engine;
    private final HostSettings settings;
    private final Delegate delegate;

    public Regions(Engine engine, HostSettings settings, Delegate delegate) {
        this.engine = engine;
        this.settings = settings;
        this.delegate = delegate;
    }

    public List<DocumentRegion> all() {
        List<RegionState> regions = engine.now().regions();
        return regions == null
                ? List.of()
                : regions.stream().map(RegionState::toRegion).toList();
    }

    private boolean has(String id) {
        return all().stream().anyMatch(region -> region.getId().equals(id));
    }

    /** An index of -1 is the document's end. */
    public void add(int index, DocumentRegion region, String html) {
        if (!settings.regionsAllowed.get()) {
            throw new IllegalStateException("Regions need setRegionsAllowed(true)");
        }
        CleanDocument content = clean(html);
        engine.runWhenReady(() -> {
            if (has(region.getId())) {
                throw new IllegalArgumentException("The document already has a region " + region.getId());
            }
            Objects.checkIndex(Math.max(0, index), all().size() + 1);
            engine.now().addRegion(index, BlockTags.of(region).opening(), content.html());
            reportDropped(content);
        });
    }

    public void update(DocumentRegion region) {
        withRegion(
                region.getId(),
                () -> engine.now()
                        .updateRegion(region.getId(), BlockTags.of(region).opening()));
    }

    public void remove(String id) {
        withRegion(id, () -> engine.now().removeRegion(id));
    }

    public void select(String id) {
        withRegion(id, () -> engine.now().selectRegion(id));
    }

    public void setHtml(String id, String html) {
        CleanDocument content = clean(html);
        withRegion(id, () -> {
            engine.now().setRegionHtml(id, content.html());
            reportDropped(content);
        });
    }

    /** An empty answer could be saved over the user's text, so there is none. */
    public String html(String id) {
        if (!engine.isConnected()) {
            throw new IllegalStateException("A region cannot be read before the editor is ready");
        }
        return SavedMarkup.of(
                Optional.ofNullable(engine.now().regionHtml(id)).orElseThrow(() -> missing(id)), settings.format());
    }

    private void withRegion(String id, Runnable change) {
        engine.runWhenReady(() -> {
            if (!has(id)) {
                throw missing(id);
            }
            change.run();
        });
    }

    private static IllegalArgumentException missing(String id) {
        return new IllegalArgumentException("The document has no region " + id);
    }

    private CleanDocument clean(String html) {
        return HtmlCleaner.forLoading().withFormat(settings.partFormat()).read(html);
    }

    private void reportDropped(CleanDocument content) {
        if (!content.dropped().isEmpty()) {
            delegate.contentDropped(content.dropped());
        }
    }
}
