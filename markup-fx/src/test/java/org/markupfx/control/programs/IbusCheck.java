package org.markupfx.control.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Tools;
import org.markupfx.core.Patience;

/** Real keys through ibus. Nothing waits for a last key here, as that would end the composition. */
class IbusCheck extends EditorFixture {
    private void use(String engine) {
        Patience.repeating(
                "the engine " + engine,
                () -> Tools.run("ibus", "engine", engine),
                () -> Tools.run("ibus", "engine").output().strip().equals(engine));
        // It gives no sign of having taken over the window.
        Desktop.run("sleep", "2");
    }

    private static void press(String keys) {
        Desktop.run(("key --delay 200 " + keys).split(" "));
    }

    private static void click(Point2D at) {
        Desktop.run("mousemove", "" + (int) at.getX(), "" + (int) at.getY(), "click", "1", "sleep", "1");
    }

    @AfterEach
    void useTheKeyboard() {
        use("xkb:us::eng");
    }

    @Test
    void korean() {
        load("<p>a|</p><p>bb</p>");
        use("hangul");
        press("ctrl+b g k s r m f space a k f");
        expect("<p>a<strong>한글 말</strong></p><p>bb</p>");
        click(point(9));
        press("r m f space");
        expect("<p>a<strong>한글 말</strong></p><p>b글 |b</p>");
        press("ctrl+z ctrl+z");
        expect("<p>a<strong>한글 |</strong></p><p>bb</p>");
        press("ctrl+z");
        expect("<p>a|</p><p>bb</p>");
    }

    @Test
    void chinese() {
        load("<p>aa</p><p>b|</p>");
        use("libpinyin");
        press("n i Escape");
        expect("<p>aa</p><p>b|</p>");
        assertThat(fx(editor::getSelectionState).canUndo()).isFalse();
        press("n i h a o");
        expect("<p>aa</p><p>b你好</p>");
        // Above, as the list of candidates is below.
        click(point(2));
        press("w o");
        expect("<p>a我a</p><p>b你好</p>");
        click(Desktop.center(EditorFixture.<Node>find(".action-bold")));
        press("s h i j i e space");
        expect("<p>a我<strong>世界|</strong>a</p><p>b你好</p>");
        press("ctrl+z");
        expect("<p>a我|a</p><p>b你好</p>");
    }

    /** Typed as it sounds. The input method rewrites the last syllable at each key. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void hindi(boolean screenReaderMode) {
        onFx(() -> editor.setScreenReaderMode(screenReaderMode));
        load("<p>क |</p><p>bb</p>");
        use("m17n:hi:itrans");
        press("s h i k S h a a space s t r i i");
        expect("<p>क शिक्षा स्त्री</p><p>bb</p>");
        click(point(19));
        press("k i space");
        expect("<p>क शिक्षा स्त्री</p><p>bकि |b</p>");
    }
}
