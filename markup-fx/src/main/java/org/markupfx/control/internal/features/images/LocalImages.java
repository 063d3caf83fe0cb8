package org.markupfx.control.internal.features.images;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.Calls;
import org.markupfx.core.internal.bridge.Upcall;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

/** Which files of the image directory the document uses. */
public final class LocalImages {
    private final Calls engine;
    private final ImageSources sources;
    private final Supplier<String> html;
    private final Delegate delegate;

    public LocalImages(Calls engine, ImageSources sources, Supplier<String> html, Delegate delegate) {
        this.engine = engine;
        this.sources = sources;
        this.html = html;
        this.delegate = delegate;
    }

    public List<Path> used() {
        return sources.files(Objects.requireNonNullElseGet(engine.localImages(), this::sourcesInHtml));
    }

    private List<String> sourcesInHtml() {
        List<String> found = new ArrayList<>();
        HtmlCleaner.forLoading()
                .withImages(src -> {
                    found.add(src);
                    return Optional.of(src);
                })
                .read(html.get());
        return found;
    }

    public void report(Upcall.Images changed) {
        // Two sources can spell one file differently.
        List<Path> stillUsed = changed.deleted().isEmpty() ? List.of() : used();
        Map<Path, String> regions = new HashMap<>();
        changed.regions().forEach((src, id) -> sources.files(List.of(src)).forEach(file -> regions.put(file, id)));
        sources.files(changed.added()).forEach(file -> delegate.imageAdded(file, regions.get(file)));
        sources.files(changed.deleted()).stream()
                .filter(file -> !stillUsed.contains(file))
                .forEach(file -> delegate.imageDeleted(file, regions.get(file)));
    }
}
