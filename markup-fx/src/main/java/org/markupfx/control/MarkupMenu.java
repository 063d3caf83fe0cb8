package org.markupfx.control;

import java.util.List;
import javafx.collections.ObservableList;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import org.markupfx.control.internal.chrome.menus.MenuBarMenus;

/**
 * Menus for a host's {@link MenuBar}, with the actions that an editor's toolbar contents offer.
 *
 * <pre>{@code
 * menuBar.getMenus().addAll(new MarkupMenu(editor).getMenus());
 * }</pre>
 *
 * <p>They act on the editor that last had the focus. Items that the host adds to them stay, after the editor's.
 */
public final class MarkupMenu {
    private final ActiveEditorTracker tracker = new ActiveEditorTracker();
    private final MenuBarMenus menus =
            new MenuBarMenus(() -> tracker.active().map(view -> view.parts().newControls()));

    /** Creates menus for editors. */
    public MarkupMenu(MarkupEditorView... editors) {
        tracker.show(menus);
        getEditors().addAll(List.of(editors));
    }

    /** The editors that the menus serve. One that is disposed leaves the list. */
    public ObservableList<MarkupEditorView> getEditors() {
        return tracker.editors();
    }

    /** The Edit, Insert, Format and Table menus. One with nothing in it is hidden. */
    public List<Menu> getMenus() {
        return menus.all();
    }

    /** Undo, the clipboard, search and custom actions. */
    public Menu getEditMenu() {
        return getMenus().get(0);
    }

    /** Links, images, tables and rules. */
    public Menu getInsertMenu() {
        return getMenus().get(1);
    }

    /** Styles, formats, lists and alignment. */
    public Menu getFormatMenu() {
        return getMenus().get(2);
    }

    /** Rows, columns, cells and borders. */
    public Menu getTableMenu() {
        return getMenus().get(3);
    }
}
