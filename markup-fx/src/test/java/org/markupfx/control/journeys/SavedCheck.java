package org.markupfx.control.journeys;

import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.markupfx.control.MarkupEditorView;

/** What is saved to a file opens, in another editor, as the document that this one has. */
final class SavedCheck implements Check {
    private static final Pattern REFERENCE = Pattern.compile("<a class=\"markup-footnote-ref\"[^>]*>\\[(.*?)]</a>");

    private final MarkupEditorView reader = fx(() -> Everything.switchOnFormats(new MarkupEditorView()));
    private String checked = "";

    @Override
    public void verify(Sitting sitting, boolean caretWasUsed) throws IOException {
        String shown = sitting.html();
        String saved = sitting.saved();
        if (checked.equals(shown + saved)) {
            return;
        }
        fx(reader::whenReady)
                .toCompletableFuture()
                .orTimeout(60, TimeUnit.SECONDS)
                .join();
        onFx(() -> reader.setBaseDirectory(sitting.folder));
        Documents.open(reader, Documents.save(sitting));
        Documents.assertSame(
                "What was saved opens as another document",
                fx(reader::getHtml),
                sitting.isMarkdown ? withLoneReferencesAsText(shown) : shown);
        checked = shown + saved;
    }

    /** Markdown has no way to write a reference whose footnote has been deleted. */
    private static String withLoneReferencesAsText(String html) {
        return REFERENCE
                .matcher(html)
                .replaceAll(found -> html.contains("data-label=\"" + found.group(1) + "\"") ? "$0" : "[^$1]");
    }

    @Override
    public void close() {
        onFx(reader::dispose);
    }
}
