package org.markupfx.control.internal.features.images;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** WebKit keeps an image by its URL, for all the editors of a process. So a file that has changed needs a new URL. */
final class ChangedFiles {
    private static final int MOST_KNOWN = 5000;
    private static final Map<String, String> FIRST_VERSIONS = new LinkedHashMap<>(16, 0.75f, true);

    private ChangedFiles() {}

    /** Null while the file is as it was when it was first seen. */
    static synchronized @Nullable String newUrl(String url, String version) {
        String first = FIRST_VERSIONS.computeIfAbsent(url, unused -> version);
        if (FIRST_VERSIONS.size() > MOST_KNOWN) {
            FIRST_VERSIONS.remove(FIRST_VERSIONS.keySet().iterator().next());
        }
        return first.equals(version) ? null : url.replaceFirst("(\\?[^#]*)?(?=#|$)", "?" + version);
    }
}
