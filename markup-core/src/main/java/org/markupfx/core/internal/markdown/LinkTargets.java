package org.markupfx.core.internal.markdown;

import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Marks;

/** Writes what follows the text of a link or image. A target that the file defines is referred to. */
record LinkTargets(Definitions defined) {
    String write(String text, Marks.Link link, Explicitness level) {
        String label = level.isAtLeast(Explicitness.SEPARATED) ? null : defined.labelOf(link.href(), link.title());
        if (label != null) {
            return level == Explicitness.PLAIN && defined.defines(text, link.href(), link.title())
                    ? ""
                    : "[" + label + "]";
        }
        return level == Explicitness.PLAIN ? inline(link.href(), link.title()) : escaped(link.href(), link.title());
    }

    static String escaped(String url, @Nullable String title) {
        return inline(url.replaceAll("[\\\\<>()]|&(?=[#\\w]+;)", "\\\\$0"), title);
    }

    private static String inline(String url, @Nullable String title) {
        String destination = url.isEmpty() || url.contains(" ") ? "<" + url + ">" : url;
        return "(" + destination + (title == null ? "" : " \"" + title.replaceAll("[\\\\\"&]", "\\\\$0") + "\"") + ")";
    }
}
