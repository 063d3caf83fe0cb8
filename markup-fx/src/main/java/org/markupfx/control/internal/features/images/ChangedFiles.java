package org.markupfx.control.internal.features.images;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Notices image files that have changed. Those need a new URL, as WebKit caches an image by its URL for the whole process. */
final class ChangedFiles {
    private static final int MAX_KNOWN = 5000;
    private static final Map<String, String> FIRST_VERSIONS = new LinkedHashMap<>(16, 0.75f, true);

    private ChangedFiles() {}

    /** Null while the file is as it was when it was first seen. */
    static synchronized @Nullable String newUrl(String url, String version) {
        String first = FIRST_VERSIONS.computeIfAbsent(url, unused -> version);
        if (FIRST_VERSIONS.size() > MAX_KNOWN) {
            FIRST_VERSIONS.remove(FIRST_VERSIONS.keySet().iterator().next());
        }
        return first.equals(version) ? null : url.replaceFirst("(\\?[^#]*)?(?=#|$)", "?" + version);
    }
}
