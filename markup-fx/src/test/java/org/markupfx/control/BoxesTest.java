package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.MarkdownModeFixture;

/** The boxes of other Markdown dialects. */
class BoxesTest extends MarkdownModeFixture {
    private static final String DIALECTS = "::: tip A & \"b\"\n**c\nd:: e**\n:::\n\n!!! danger\n    e\n    f:: g\n";

    @Test
    void theEngineWritesBoxesAndSoftBreaksAsJavaDoes() {
        String html = fx(() -> editor.getDocumentFormat().fromMarkdown(DIALECTS));
        assertThat(html).contains("md:box", "md:soft-break");
        onFx(() -> {
            editor.setMarkdown(DIALECTS);
            editor.selectAll();
            editor.copy();
            editor.setMarkdownMode(false);
            editor.setHtml("");
            editor.paste();
        });
        expect(html);
        assertThat(count("br.markup-soft-break")).isEqualTo(2);
    }

    @Test
    void aBoxHasItsLabelAndColour(@TempDir Path folder) throws IOException {
        onFx(() -> editor.setMarkdown(DIALECTS + "\n::: multiple\n:::\n\n:::note\n:::\n"));
        assertThat(style(".markup-box", "borderLeftColor")).isEqualTo("rgb(35, 117, 58)");
        assertThat(style("[data-info*=danger]", "borderLeftColor")).isEqualTo("rgb(196, 43, 43)");
        assertThat(style("[data-info*=multiple]", "borderLeftColor"))
                .isEqualTo(style("[data-info=note]", "borderLeftColor"));
        Path page = folder.resolve("page.html");
        onFx(() -> editor.exportHtml(page));
        assertThat(page).content().contains("attr(data-info)", "data-info=\" danger\"");
    }
}
