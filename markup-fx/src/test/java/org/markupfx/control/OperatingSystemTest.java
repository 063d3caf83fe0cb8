package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.js.EngineFiles;

/** An editor that is told it is on another system behaves so, in Java and in the page. */
class OperatingSystemTest extends EditorFixture {
    private void openOn(OperatingSystem system) {
        onFx(() -> {
            editor = new MarkupEditorView("", EngineFiles.page(), system);
            root.setCenter(editor);
        });
        awaitReady(editor);
        onFx(editor::requestFocus);
    }

    private void press(KeyCode code, boolean control, boolean meta) {
        onFx(() ->
                page(editor).fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, control, false, meta)));
    }

    @ParameterizedTest
    @EnumSource
    void theShortcutKeyFollowsIt(OperatingSystem system) {
        boolean mac = system == OperatingSystem.MAC;
        openOn(system);
        load("<p>|a|</p>");
        press(KeyCode.E, mac, !mac);
        assertThat(fx(editor::getHtml)).isEqualTo("<p>a</p>");
        press(KeyCode.E, !mac, mac);
        expect("<p><code>|a|</code></p>");

        load("<pre><code>a|</code></pre>");
        press(KeyCode.ENTER, !mac, mac);
        expect("<pre><code>a</code></pre><p>|</p>");
    }

    @ParameterizedTest
    @EnumSource
    void emojiAreClippedOnLinuxAlone(OperatingSystem system) {
        openOn(system);
        load("<p>😀</p>");
        assertThat(count(".markup-wide")).isEqualTo(system == OperatingSystem.LINUX ? 1 : 0);
    }
}
