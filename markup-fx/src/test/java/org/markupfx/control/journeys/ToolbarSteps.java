package org.markupfx.control.journeys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.journeys.KeySteps.keys;
import static org.markupfx.control.journeys.KeySteps.type;
import static org.markupfx.control.support.Fx.fx;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.markupfx.control.support.Desktop;
import org.markupfx.core.MarkupAction;

/** Steps with the toolbar, the menu bar, and the popovers that they open. */
final class ToolbarSteps {
    private ToolbarSteps() {}

    private static String classOf(MarkupAction action) {
        return "action-" + action.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Its button, or its item in the overflow menu when the window is too narrow for that. */
    static Step press(MarkupAction action) {
        return Step.atCaret("click the button for " + action, sitting -> {
            Node button = fx(() -> sitting.editor.lookup(".markup-button." + classOf(action)));
            if (fx(button::isVisible)) {
                Desktop.click(button);
            } else {
                MenuButton more = (MenuButton) Popups.find(".overflow-menu");
                Desktop.click(more);
                clickThrough(fx(() ->
                        pathTo(more.getItems(), item -> item.getStyleClass().contains(classOf(action)))));
            }
        });
    }

    static Step choose(MarkupAction action) {
        return chooseItem(action.name(), item -> item.getStyleClass().contains(classOf(action)));
    }

    /** By its text, such as a font's size. */
    static Step choose(String label) {
        return chooseItem(
                label, item -> label.equals(String.valueOf(item.getText()).replace("_", "")));
    }

    /** A disabled item is left alone. */
    private static Step chooseItem(String name, Predicate<MenuItem> wanted) {
        return Step.atCaret("choose " + name + " in the menu bar", sitting -> {
            MenuBar bar = (MenuBar) Popups.find(".menu-bar");
            List<MenuItem> path = fx(() -> pathTo(bar.getMenus(), wanted));
            assertThat(path).as("the menus that lead to " + name).isNotEmpty();
            if (fx(() -> path.stream().anyMatch(MenuItem::isDisable))) {
                return;
            }
            Desktop.click(Popups.find(
                    ".menu-bar .menu-button",
                    node -> ((Labeled) node).getText().equals(path.get(0).getText())));
            clickThrough(path.subList(1, path.size()));
        });
    }

    private static void clickThrough(List<MenuItem> path) {
        assertThat(path).isNotEmpty();
        for (MenuItem item : path) {
            Desktop.click(Popups.find(".menu-item", node -> node.getProperties().get(MenuItem.class) == item));
        }
    }

    private static List<MenuItem> pathTo(List<? extends MenuItem> items, Predicate<MenuItem> wanted) {
        for (MenuItem item : items) {
            List<MenuItem> rest = item instanceof Menu menu ? pathTo(menu.getItems(), wanted) : List.of();
            if (!rest.isEmpty() || wanted.test(item)) {
                return Stream.concat(Stream.of(item), rest.stream()).toList();
            }
        }
        return List.of();
    }

    /** One of the palette's colours, as {@code #rrggbb}. Where the action does not apply, no palette opens. */
    static Step color(MarkupAction action, String color) {
        return choose(action).then(Step.atCaret("pick " + color, sitting -> {
            sitting.page.awaitLayout();
            if (Popups.takeKeys()) {
                Desktop.click(Popups.find(".swatch", swatch -> color.equals(swatch.getAccessibleText())));
                Popups.awaitClosed();
            }
        }));
    }

    /** The toolbar must be wide enough to show the box. */
    static Step typeSize(String size) {
        return Step.atCaret("type the size " + size, sitting -> {
            Desktop.click(Popups.find(".font-size-menu .text-field"));
            Desktop.type(size);
            Desktop.keys("Return");
        });
    }

    /** Of the selected picture. */
    static Step typeWidth(int width) {
        return choose(MarkupAction.IMAGE).then(fillIn(".image-popover", type("\t\t" + width + "\n")));
    }

    /** At least two by two. */
    static Step table(int rows, int columns) {
        return press(MarkupAction.TABLE)
                .then(fillIn(
                        ".table-size-popover",
                        keys("Down ".repeat(rows - 2) + "Right ".repeat(columns - 2) + "Return")));
    }

    static Step link(String address) {
        return keys("ctrl+k").then(fillIn(".link-popover", type(address + "\n")));
    }

    static Step picture(String file, String description) {
        return choose(MarkupAction.IMAGE).then(fillIn(".image-popover", type(file + "\t" + description + "\n")));
    }

    static Step formula(String tex) {
        return choose(MarkupAction.FORMULA).then(fillIn(".source-popover", type(tex + "\n")));
    }

    private static Step fillIn(String popover, Step answer) {
        return Step.atCaret(answer.name(), sitting -> {
            Popups.find(popover);
            answer.action().run(sitting);
            Popups.awaitClosed();
        });
    }
}
