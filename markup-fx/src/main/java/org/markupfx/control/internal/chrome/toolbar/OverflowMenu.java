package org.markupfx.control.internal.chrome.toolbar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.look.Icons;
import org.markupfx.control.internal.chrome.toolbar.ToolbarGroups.Group;

/** The menu at a toolbar's end, with an item for each button that is hidden. */
final class OverflowMenu extends MenuButton {
    /** With their separators, so many fit a screen 720 pixels high in a roomy theme such as AtlantaFX. */
    private static final int MAX_ITEMS = 15;

    private final List<Menu> submenus = new ArrayList<>();
    private @Nullable Node focusBefore;

    OverflowMenu() {
        super(null, Icons.create(MaterialDesignD.DOTS_HORIZONTAL));
        ActionControls.describe(this, "", "");
        getStyleClass().add("overflow-menu");
        setFocusTraversable(false);
        // A menu button takes the focus when it opens, whatever it is told.
        addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                press -> focusBefore = isFocused() ? focusBefore : getScene().getFocusOwner());
        setOnHidden(event -> {
            if (isFocused() && focusBefore != null) {
                focusBefore.requestFocus();
            }
            focusBefore = null;
        });
    }

    /** While there are too many items, the group with the most becomes a submenu. */
    void fill(List<Group> groups) {
        getItems().clear();
        submenus.forEach(submenu -> submenu.getItems().clear());
        submenus.clear();
        List<List<MenuItem>> sections =
                new ArrayList<>(groups.stream().map(OverflowMenu::hiddenItems).toList());
        while (sections.stream().mapToInt(List::size).sum() > MAX_ITEMS) {
            List<MenuItem> longest =
                    sections.stream().max(Comparator.comparing(List::size)).orElseThrow();
            int index = sections.indexOf(longest);
            Menu submenu = new Menu(groups.get(index).label(), null, longest.toArray(MenuItem[]::new));
            submenu.setStyle(longest.get(0).getStyle());
            submenus.add(submenu);
            sections.set(index, List.of(submenu));
        }
        getItems().setAll(ActionControls.sections(sections));
    }

    private static List<MenuItem> hiddenItems(Group group) {
        return group.tools().stream()
                .filter(tool -> !tool.button().isVisible())
                .flatMap(tool -> tool.overflow().stream())
                .toList();
    }
}
