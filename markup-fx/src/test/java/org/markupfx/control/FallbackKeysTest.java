package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;

/** Keys that were added after the first release must not get in the way of a host's own. */
class FallbackKeysTest extends EditorFixture {
    private static final String KEYS = "ctrl+shift+i";
    private static final KeyCombination COMBINATION = KeyCombination.valueOf("Shortcut+Shift+I");

    private final AtomicInteger hosts = new AtomicInteger();

    private void expectTheHostToGetIt() {
        load("<p>a|</p>");
        Desktop.keys(KEYS);
        assertThat(hosts).hasValue(1);
        Desktop.keys("End");
        expect("<p>a|</p>");
    }

    @Test
    void aKeyThatTheHostLeavesAloneActs() {
        load("<p>a|</p>");
        Desktop.keys(KEYS);
        expect("<blockquote><p>a|</p></blockquote>");
    }

    @Test
    void aHandlerWins() {
        onFx(() -> root.setOnKeyPressed(key -> {
            if (COMBINATION.match(key)) {
                hosts.incrementAndGet();
                key.consume();
            }
        }));
        expectTheHostToGetIt();
    }

    @Test
    void anAcceleratorWins() {
        MenuItem item = new MenuItem("Info");
        item.setAccelerator(COMBINATION);
        item.setOnAction(event -> hosts.incrementAndGet());
        onFx(() -> root.setTop(new MenuBar(new Menu("Own", null, item))));
        Fx.awaitLayout(stage.getScene());
        expectTheHostToGetIt();
        onFx(() -> item.setAccelerator(null));
    }

    @Test
    void aScriptWins() {
        js("MU.addPlugin(MU.prosemirror.keymap.keymap({'Ctrl-Shift-o': () => (window.taken = true)})), 0");
        load("<blockquote><p>a|</p></blockquote>");
        Desktop.keys("ctrl+shift+o");
        assertThat(js("window.taken")).isEqualTo(true);
        expect("<blockquote><p>a|</p></blockquote>");
    }

    @Test
    void theEditorsMenuDoesNotTakeAnAcceleratorAway() {
        KeyCombination keys = KeyCombination.valueOf("Shortcut+H");
        onFx(() -> {
            stage.getScene().getAccelerators().put(keys, hosts::incrementAndGet);
            root.setTop(new MenuBar(new MarkupMenu(editor).getMenus().toArray(Menu[]::new)));
        });
        Fx.awaitLayout(stage.getScene());
        Desktop.keys("ctrl+h");
        onFx(() -> stage.getScene().getAccelerators().remove(keys));
        assertThat(hosts).hasValue(1);
        assertThat(lookup(".markup-search-bar").queryAll()).isEmpty();
    }
}
