package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.core.Patience;

/** In screen reader mode the WebView does not have the focus, and nobody must notice. */
class ScreenReaderLookTest extends EditorFixture {
    private static final String WRAPPED = "<p>|one two three four five six seven</p>";

    @AfterEach
    void switchOff() {
        onFx(() -> editor.setScreenReaderMode(false));
    }

    /** The box around the pixels in the colour that the style sheet gives to the caret or the selection. */
    private Rectangle redBox() {
        return fx(() -> {
            Image picture = page(editor).snapshot(null, null);
            Rectangle box = new Rectangle(0, 0, -1, -1);
            for (int y = 0; y < 200; y++) {
                for (int x = 0; x < picture.getWidth(); x++) {
                    Color pixel = picture.getPixelReader().getColor(x, y);
                    if (pixel.getRed() > 0.9 && pixel.getGreen() < 0.3 && pixel.getBlue() < 0.3) {
                        box.add(new Rectangle(x, y, 1, 1));
                    }
                }
            }
            return box;
        });
    }

    private void press(boolean mode, String html, String keys) {
        onFx(() -> {
            editor.getUserStylesheets()
                    .setAll(
                            PageSource.ofText(
                                    "p { width: 120px } * { caret-color: red } ::selection { background: rgb(255 0 0 / 0.99) }"));
            editor.setScreenReaderMode(mode);
        });
        load(html);
        Desktop.keys(keys);
        // WebKit announces the last move, and paints it, in the next frames.
        fx(editor::getSelection);
        Fx.awaitLayout(stage.getScene());
        Fx.awaitLayout(stage.getScene());
    }

    private Rectangle awaitRedBox() {
        AtomicReference<Rectangle> box = new AtomicReference<>();
        Patience.until("the caret", () -> !box.updateAndGet(unused -> redBox()).isEmpty());
        return box.get();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "<p>|</p>; Right",
                WRAPPED + "; Right Right",
                WRAPPED + "; End",
                WRAPPED + "; End Down",
                WRAPPED + "; Down",
                WRAPPED + "; Down End Home",
                WRAPPED + "; shift+Down shift+Right",
                "<h1>a|</h1>; b",
                "<p>a|</p>; shift+Return",
                "<pre><code>a|</code></pre>; Return",
                "<ul><li><p>a|</p></li></ul>; Return",
                "<pre><code class=language-java>int a // b|</code></pre>; Return Return Up",
                "<pre><code class=language-java>// b|</code></pre>; Return",
                "<table><tr><td><p>a|</p></td><td><p></p></td></tr></table>; Tab",
                "<p dir=rtl>|שלום עולם גדול ויפה מאוד</p>; Left Left",
                "<p dir=rtl>|שלום עולם גדול ויפה מאוד</p>; Down",
                "<p dir=rtl>|שלום עולם גדול ויפה מאוד</p>; Down Left Left",
                "<p dir=rtl>|سلام بر همه دوستان خوب من</p>; Left Left",
                "<p dir=rtl>|سلام بر همه دوستان خوب من</p>; End",
                "<p>|ଛାତ୍ରମାନେ ସନ୍ଧ୍ୟାରେ ଓଡ଼ିଆ କୌତୁକ</p>; End",
                "<p>|ଛାତ୍ରମାନେ 😀</p>; Right Right"
            })
    void theCaretAndTheSelectionLookTheSame(String html, String keys) {
        press(false, html, keys);
        Rectangle usual = awaitRedBox();
        press(true, html, keys);

        Rectangle drawn = awaitRedBox();
        // WebKit's caret reaches up to the line above.
        assertThat(List.of(
                        drawn.x - usual.x,
                        // JavaFX 21.0.2 can leave an earlier caret painted beside its own.
                        keys.contains("shift+Down") ? drawn.width - usual.width : drawn.width - 1,
                        drawn.y + drawn.height - usual.y - usual.height))
                .as("%s beside %s", drawn, usual)
                .allMatch(difference -> Math.abs(difference) <= 2);
        assertThat(usual.height - drawn.height).isBetween(-1, 6);
    }

    @Test
    void theCaretBlinksAndGoesWithTheFocus() {
        press(true, "<p>a|</p>", "b");
        awaitRedBox();
        Patience.until("a blink", () -> redBox().isEmpty());
        Patience.until("its end", () -> !redBox().isEmpty());
        onFx(other::requestFocus);
        assertThat(count(".markup-drawn-caret, .ProseMirror-focused")).isZero();
    }

    @Test
    void theHostHearsOfNoFocusThatOnlyChangesNodes() {
        load("<p>abc|</p>");
        List<Boolean> changes = new ArrayList<>();
        onFx(() -> editor.focusedProperty().addListener((unused, old, now) -> changes.add(now)));
        onFx(() -> editor.setScreenReaderMode(true));
        Desktop.click(point(2));
        Desktop.keys("x");
        assertThat(count(".ProseMirror-focused")).isOne();
        onFx(() -> editor.setScreenReaderMode(false));
        Desktop.keys("y");
        expect("<p>axy|bc</p>");
        assertThat(count(".ProseMirror-focused")).isOne();
        assertThat(count(".markup-drawn-caret")).isZero();
        assertThat(changes).isEmpty();
    }

    @Test
    void tabStopsInTheEditorOnce() {
        onFx(() -> editor.setScreenReaderMode(true));
        load("<p>|</p>");
        Desktop.keys("ctrl+Tab");
        await(() -> assertThat(other.isFocused()).isTrue());
        Desktop.keys("shift+Tab a");
        expect("<p>a|</p>");
        Desktop.keys("ctrl+shift+Tab");
        await(() -> assertThat(editor.isFocused()).isFalse());
    }
}
