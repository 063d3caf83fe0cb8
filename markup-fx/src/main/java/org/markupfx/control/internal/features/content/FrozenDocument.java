package org.markupfx.control.internal.features.content;

import java.util.function.Supplier;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.markdown.MarkdownSaver;

/** All that it takes to write a document, on any thread. */
public record FrozenDocument(Supplier<String> html, FormatRules format, Origin origin, boolean rightToLeft) {
    private static final String RIGHT_TO_LEFT = " dir=\"rtl\"";

    /** The Markdown that a document was set from; empty if it was set from HTML. */
    public record Origin(String markdown, boolean hasFormulas, boolean isUnedited) {}

    public String markdown() {
        if (origin.isUnedited) {
            return origin.markdown;
        }
        // Read in another way than it was set, its dollar signs would look like edits.
        FormatRules rules = origin.markdown.isEmpty() ? format : format.withFormulasAllowed(origin.hasFormulas);
        return MarkdownSaver.save(withoutImpliedDirection(html.get()), origin.markdown, rules);
    }

    /** Markdown has no direction, and would need HTML for each paragraph. Shown here again, it has the editor's. */
    private String withoutImpliedDirection(String saved) {
        return rightToLeft && !origin.markdown.contains(RIGHT_TO_LEFT)
                ? saved.replaceAll("(<(?:p|h\\d(?: id=\"[^\"]*\")?))" + RIGHT_TO_LEFT, "$1")
                : saved;
    }
}
