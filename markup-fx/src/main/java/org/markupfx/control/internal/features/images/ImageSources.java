package org.markupfx.control.internal.features.images;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.markupfx.control.internal.features.assets.HostResources;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.core.internal.images.ImageImport;
import org.markupfx.core.internal.images.ImageStore;

/** Where an image's relative source leads: to a resource of the host's, or else into the image directory. */
public final class ImageSources {
    private final HostSettings settings;
    private final HostResources resources;
    /** Made only when an image is written to it. */
    private final Path cache = Path.of(System.getProperty("java.io.tmpdir"), "markupfx-" + UUID.randomUUID());

    public ImageSources(HostSettings settings, HostResources resources) {
        this.settings = settings;
        this.resources = resources;
    }

    public ImageStore store() {
        Path chosen = settings.baseDirectory.get();
        return chosen == null ? new ImageStore(cache, true) : new ImageStore(chosen);
    }

    public ImageImport newImport() {
        return new ImageImport(store(), settings.localImagesAllowed.get(), settings.system);
    }

    public HostResources resources() {
        return resources;
    }

    List<Path> files(List<String> sources) {
        ImageStore store = store();
        return sources.stream()
                .filter(src -> !resources.has(src))
                .flatMap(src -> store.resolveInside(src).stream())
                .distinct()
                .toList();
    }
}
