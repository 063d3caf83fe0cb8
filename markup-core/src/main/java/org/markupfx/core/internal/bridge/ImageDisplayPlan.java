package org.markupfx.core.internal.bridge;

import org.jspecify.annotations.Nullable;

/**
 * What the page is to do with an image. The size is 0 where it is not known, and {@code url} is null unless the page is
 * to load that instead. The version of a file changes with its content.
 */
public record ImageDisplayPlan(
        int id, Use use, int width, int height, @Nullable String url, String version) {
    public enum Use {
        /** It is small, or not one that Java reads. */
        ORIGINAL,
        /** A copy on the screen, and the original in print. */
        SMALLER_COPY,
        /** WebView would draw the original wrongly, or not at all. */
        COPY,
        PLACEHOLDER
    }
}
