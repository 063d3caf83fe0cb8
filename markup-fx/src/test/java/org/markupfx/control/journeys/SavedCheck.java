package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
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
        boolean isTidy = fx(sitting.editor::isMarkdownMode) && sitting.isMarkdown;
        onFx(() -> {
            reader.setBaseDirectory(sitting.folder);
            reader.setMarkdownMode(isTidy);
        });
        Documents.open(reader, Documents.save(sitting));
        if (isTidy && sitting.opened.isEmpty()) {
            assertThat(saved.replaceAll("(?m)(?<=^\\|.{0,200})<br>", ""))
                    .as("notes have no HTML")
                    .doesNotContainPattern("<|&#?\\w+;");
        }
        UnaryOperator<String> compared = isTidy ? SavedCheck::visibleOnly : html -> html;
        Documents.assertSame(
                "What was saved opens as another document",
                compared.apply(fx(reader::getHtml)),
                compared.apply(sitting.isMarkdown ? withLoneReferencesAsText(shown) : shown));
        checked = shown + saved;
    }

    /** Markdown mode does not save blanks at the edges or empty lines, and a bare address opens as a link. */
    private static String visibleOnly(String html) {
        return html.replaceAll("<a href=\"([^\"]*)\">\\1</a>", "$1")
                .replaceAll("\\s|<br>", "")
                .replaceAll("<(strong|em|s)></\\1>", "")
                .replaceAll("<(p|h\\d)(?:style[^>]*)?></\\1>", "");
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
