package org.markupfx.control;

import org.markupfx.control.internal.features.content.FrozenDocument;
import org.markupfx.core.TextCounts;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.SavedMarkup;

/**
 * A document as it was at one moment. It is immutable, outlives its editor, and can be read on any thread.
 *
 * <pre>{@code
 * DocumentSnapshot snapshot = editor.takeSnapshot();
 * executor.execute(() -> save(snapshot.getMarkdown()));
 * }</pre>
 *
 * <p>Each method gives what the editor's of that name would have given, and does its work at each call.
 */
public final class DocumentSnapshot {
    private final FrozenDocument document;

    DocumentSnapshot(FrozenDocument document) {
        this.document = document;
    }

    /** The document as HTML. */
    public String getHtml() {
        return SavedMarkup.of(document.html().get(), document.format());
    }

    /** The HTML with a line for each block, indented. */
    public String getPrettyHtml() {
        return SavedMarkup.of(read().prettyHtml(), document.format());
    }

    /** The document as Markdown, in which all that had not been edited keeps its bytes. */
    public String getMarkdown() {
        return document.markdown().get();
    }

    /** The text alone. */
    public String getText() {
        return read().text();
    }

    /** Its words and characters. */
    public TextCounts getTextCounts() {
        return TextCounts.of(getText());
    }

    private CleanDocument read() {
        return HtmlCleaner.forLoading()
                .withFormat(document.format())
                .read(document.html().get());
    }
}
