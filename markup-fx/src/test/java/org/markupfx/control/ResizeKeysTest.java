package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;

/** Resizes images and columns without a mouse. */
class ResizeKeysTest extends EditorFixture {
    private static final String TABLE = "<table><tr><td><p>a|</p></td><td><p>b</p></td><td><p>c</p></td></tr></table>";

    @BeforeEach
    void makePicture(@TempDir Path folder) throws IOException {
        png(folder.resolve("a.png"), 160, 80);
        onFx(() -> editor.setBaseDirectory(folder));
    }

    private void loadWithPicture(String marked) {
        load(marked);
        await(() -> assertThat(number("document.querySelector('.markup-image img').naturalWidth"))
                .isEqualTo(160));
    }

    private double widthOf(int column) {
        return number("document.querySelectorAll('td')[" + column + "].getBoundingClientRect().width");
    }

    @Test
    void aSelectedImageKeepsItsShapeAndEachKeyIsAnUndoStep() {
        loadWithPicture("<p>|<img src=\"a.png\"></p>");
        Desktop.keys("shift+Right alt+Right alt+Right");
        expect("<p>|<img src=\"a.png\" width=\"192\" height=\"96\">|</p>");
        Desktop.keys("ctrl+z");
        expect("<p>|<img src=\"a.png\" width=\"176\" height=\"88\">|</p>");
        Desktop.keys("alt+Left ".repeat(12).strip());
        expect("<p>|<img src=\"a.png\" width=\"16\" height=\"8\">|</p>");
    }

    @Test
    void aWidthInPercentStaysOne() {
        onFx(() -> editor.setLayoutAllowed(true));
        loadWithPicture("<p>|<img src=\"a.png\" style=\"width: 50%\">|</p>");
        Desktop.keys("alt+Right");
        expect("<p>|<img src=\"a.png\" style=\"width: 52%\">|</p>");
    }

    @Test
    void anImageInACellIsResizedAndNotItsColumn() {
        loadWithPicture(TABLE.replace("a|", "|<img src=\"a.png\">|"));
        Desktop.keys("alt+Left");
        expect(TABLE.replace("a|", "|<img src=\"a.png\" width=\"144\" height=\"72\">|"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aColumnTakesFromTheNextAndIsSavedAsAfterADrag(boolean layout) {
        onFx(() -> editor.setLayoutAllowed(layout));
        load(TABLE);
        double start = widthOf(0);
        Desktop.keys("alt+Right alt+Right alt+Right alt+Left x");
        assertThat(new double[] {widthOf(0), widthOf(1), widthOf(2)})
                .containsExactly(new double[] {start + 32, start - 32, start}, within(2.0));
        assertThat(fx(editor::getHtml)).contains("<p>ax</p>", layout ? "<td style=\"width: 37" : "data-colwidth");
        assertUndoesTo(TABLE.replace("|", ""));
    }

    @Test
    void theLastColumnOfAFullTableTakesFromTheOneBefore() {
        load(TABLE);
        double start = widthOf(0);
        Desktop.keys("Tab Tab alt+Right");
        assertThat(new double[] {widthOf(0), widthOf(1), widthOf(2)})
                .containsExactly(new double[] {start, start - 16, start + 16}, within(2.0));
    }

    @Test
    void selectedCellsStaySelected() {
        load(TABLE);
        double start = widthOf(1);
        Desktop.keys("shift+Right alt+Right alt+Right");
        assertThat(widthOf(1)).isCloseTo(start + 32, within(2.0));
        assertThat(count(".selectedCell")).isEqualTo(2);
    }

    @Test
    void theHostsAcceleratorWins() {
        List<String> ran = new ArrayList<>();
        KeyCombination back = KeyCombination.valueOf("Alt+Left");
        onFx(() -> stage.getScene().getAccelerators().put(back, () -> ran.add("back")));
        load(TABLE);
        Desktop.keys("alt+Left");
        onFx(() -> stage.getScene().getAccelerators().remove(back));
        assertThat(ran).containsExactly("back");
        expect(TABLE);
    }

    @Test
    void nothingIsResizedWhereADragWouldNot() {
        load(TABLE);
        onFx(() -> editor.setEditable(false));
        Desktop.keys("alt+Right");
        expect(TABLE);
        onFx(() -> {
            editor.setEditable(true);
            editor.setMarkdownMode(true);
        });
        load(TABLE);
        String before = fx(editor::getHtml);
        Desktop.keys("alt+Right");
        assertThat(fx(editor::getHtml)).isEqualTo(before);
    }
}
