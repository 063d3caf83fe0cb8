package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import atlantafx.base.theme.PrimerLight;
import java.util.List;
import javafx.application.Application;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.ToolbarContents;

/** A menu that is higher than the screen hides its last items behind a small arrow. */
@NewEditor
class MenuHeightTest extends EditorFixture {
    /** What a screen of 720 pixels has left beside a title bar, a menu bar and a task bar. */
    private static final double ROOM = 620;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyMenuFitsASmallScreen(boolean isAtlantaFx) {
        try {
            onFx(() -> {
                Application.setUserAgentStylesheet(
                        isAtlantaFx ? new PrimerLight().getUserAgentStylesheet() : Application.STYLESHEET_MODENA);
                editor.setTextStylesAllowed(true);
                editor.setFormulasAllowed(true);
                editor.setToolbarContents(ToolbarContents.builder()
                        .group(ToolbarContents.Group.CORRECTION, true)
                        .build());
            });
            onFx(() -> new MarkupMenu(editor).getMenus().forEach(menu -> assertFits(menu.getText(), menu.getItems())));
            for (int width = 100; width <= 880; width += 60) {
                double most = width;
                onFx(() -> editor.setMaxWidth(most));
                Fx.awaitLayout(stage.getScene());
                onFx(() -> assertFits("More at " + most, ((MenuButton) editor.lookup(".overflow-menu")).getItems()));
            }
            load("<table><tr><td><ol><li><p><a href=\"x\">a |link|</a></p></li></ol></td></tr></table>");
            Desktop.keys("shift+F10");
            Node item = find(".menu-item.action-select-all");
            assertThat(fx(() -> item.getScene().getRoot().getLayoutBounds().getHeight()))
                    .isLessThan(ROOM);
        } finally {
            onFx(() -> Application.setUserAgentStylesheet(Application.STYLESHEET_MODENA));
        }
    }

    /** Shows copies, because an item can be in only one menu. */
    private void assertFits(String name, List<MenuItem> items) {
        ContextMenu copy = new ContextMenu(items.stream()
                .map(item -> item.getText() == null ? new SeparatorMenuItem() : new MenuItem(item.getText()))
                .toArray(MenuItem[]::new));
        copy.show(editor, Side.TOP, 0, 0);
        double height = copy.getSkin().getNode().prefHeight(-1);
        copy.hide();
        assertThat(height).as(name).isBetween(items.size() * 8.0, ROOM);
        items.stream()
                .filter(Menu.class::isInstance)
                .forEach(menu -> assertFits(menu.getText(), ((Menu) menu).getItems()));
    }
}
