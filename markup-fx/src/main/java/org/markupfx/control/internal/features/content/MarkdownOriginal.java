package org.markupfx.control.internal.features.content;

import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.markdown.MarkdownSaver;

/**
 * The Markdown that a document was set from, which saving changes as little as it can.
 *
 * @param text empty for a document that was set from HTML
 * @param readWith the rules by which it was read
 * @param loadedAtEdits the editor's count of edits when it was set; -1 for a document that was set from HTML
 */
record MarkdownOriginal(String text, FormatRules readWith, long loadedAtEdits) {
    static final MarkdownOriginal NONE = new MarkdownOriginal("", FormatRules.DEFAULT, -1);

    boolean isUnedited(long edits) {
        return edits == loadedAtEdits;
    }

    MarkdownOutput output(FormatRules format, boolean addsHeaderRows, boolean rightToLeft) {
        // If the original were read with other rules than before, its dollar signs and boxes would look like edits.
        FormatRules rules = text.isEmpty() ? format : format.withMarkdownSyntaxOf(readWith);
        return new MarkdownOutput(
                text, new MarkdownSaver.Options(rules, format.markdownMode(), addsHeaderRows), rightToLeft);
    }
}
