package org.markupfx.control.internal.features.content;

import java.util.Map;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;

/** HTML as the engine takes it, and what the cleaner had to drop for that. */
record CleanedHtml(String html, Map<DroppedContent, Integer> dropped) {
    static CleanedHtml of(String source, FormatRules format) {
        return of(HtmlCleaner.forLoading().withFormat(format).read(source));
    }

    static CleanedHtml of(CleanDocument document) {
        String html = document.html();
        Limit.CHARACTERS.check(html.length());
        return new CleanedHtml(html, document.dropped());
    }
}
