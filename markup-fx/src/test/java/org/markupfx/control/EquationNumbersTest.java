package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.HtmlFiles;

/** Equations are numbered through the document, and references show those numbers. */
class EquationNumbersTest extends EditorFixture {
    private static final String PAPER = """
            By $\\eqref{eq:sum}$, line $\\ref{eq:last}$, $\\eqref{star}$ and $\\eqref{none}$.

            ```math
            \\begin{equation}E=mc^2\\end{equation}
            ```

            $$
            \\begin{align}a&=b+c\\label{eq:sum}\\\\d&=e\\notag\\\\f&\\overset{\\eqref{eq:sum}}{<}g\\label{eq:last}\\end{align}
            $$

            $$
            x^2\\tag{A}\\label{star}
            $$
            """;
    private static final String[] DRAWN = {"(2)", "3", "(A)", "(??)", "E=mc2(1)", "a=b+c(2)d=ef<(2)g(3)", "x2(A)"};

    private void open(String markdown) {
        onFx(() -> {
            editor.setFormulasAllowed(true);
            editor.setMarkdown(markdown);
        });
    }

    private void expectDrawn(String... formulas) {
        await(() -> assertThat(texts("math")).containsExactly(formulas));
    }

    private static String equation(String tex) {
        return "$$\n\\begin{equation}" + tex + "\\end{equation}\n$$\n\n";
    }

    @Test
    void drawsNumbersAndReferencesWithNoLinkOrId() {
        open(PAPER);
        expectDrawn(DRAWN);
        assertThat(count(".markup-typeset [href], .markup-typeset [id]")).isZero();
        assertThat(number("document.querySelector('math').getBoundingClientRect().width"))
                .isGreaterThan(10);
        assertThat(number("new Set([...document.querySelectorAll('mtd:last-child > mtext:not(:empty)')]"
                        + ".map(tag => Math.round(tag.getBoundingClientRect().right / 10))).size"))
                .as("the places at which the numbers end")
                .isOne();
        assertThat(fx(editor::getMarkdown)).isEqualTo(PAPER);
    }

    @Test
    void anExportHasTheSameAndOpensAgain(@TempDir Path folder) throws IOException {
        open(PAPER);
        expectDrawn(DRAWN);
        Path file = folder.resolve("page.html");
        onFx(() -> editor.exportHtml(file));
        Document page = Jsoup.parse(Files.readString(file));
        assertThat(page.select("math").eachText()).containsExactly(DRAWN);
        assertThat(page.body().select("[href], [id]")).isEmpty();
        assertThat(DocumentFormat.DEFAULT.clean(HtmlFiles.read(file))).isEqualTo(fx(editor::getHtml));
    }

    @Test
    void numbersFollowEditsUndoAndANewDocument() {
        open("$\\eqref{b}$\n\n$$\na\n$$\n\n" + equation("b\\label{b}"));
        expectDrawn("(1)", "a", "b(1)");
        Desktop.click(point(".markup-formula-block math", 0.5, 0.5));
        Desktop.type("\\begin{gather}c\\end{gather}");
        expectDrawn("(2)", "ac(1)", "b(2)");
        pause();
        Desktop.keys("BackSpace");
        expectDrawn("(1)", "b(1)");
        Desktop.keys("ctrl+z");
        expectDrawn("(2)", "ac(1)", "b(2)");
        open("$\\eqref{b}$");
        expectDrawn("(??)");
    }

    @Test
    void aWindowedDocumentCountsWhatIsNotDrawn() {
        String equal = equation("x").repeat(200);
        open("$\\eqref{m}$\n\n" + equal + equation("m\\label{m}") + equal + "end");
        await(() -> assertThat(texts("math")).startsWith("(201)", "x(1)", "x(2)"));
        assertThat(texts("math")).doesNotContain("m(201)");
        Desktop.keys("ctrl+End");
        await(() -> assertThat(texts("math")).endsWith("x(399)", "x(400)", "x(401)"));
        js("window.scrollTo(0, document.documentElement.scrollHeight / 2)");
        await(() -> assertThat(texts("math"))
                .containsSequence("x(200)", "m(201)", "x(202)")
                .doesNotHaveDuplicates());
    }
}
