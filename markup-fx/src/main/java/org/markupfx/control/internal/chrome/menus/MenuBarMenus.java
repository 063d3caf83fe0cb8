package org.markupfx.control.internal.chrome.menus;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.actions.ActionViews;
import org.markupfx.control.internal.chrome.actions.builtin.ActionGroup;
import org.markupfx.control.internal.chrome.actions.builtin.BuiltInActions;
import org.markupfx.core.MarkupAction;

/** The Edit, Insert, Format and Table menus. */
public final class MenuBarMenus implements ActionViews.ActionView {
    private static final List<String> LABEL_KEYS = List.of("menu.edit", "menu.insert", "menu.format", "menu.table");
    private static final List<MarkupAction> MORE_FORMATS =
            List.of(MarkupAction.STRIKE, MarkupAction.CODE, MarkupAction.SUBSCRIPT, MarkupAction.SUPERSCRIPT);
    private static final List<MarkupAction> LIST_EXTRAS = Stream.concat(
                    Stream.of(MarkupAction.TASK_DONE), BuiltInActions.in(ActionGroup.NUMBERING).stream())
            .toList();

    private final Supplier<Optional<ActionControls>> newControls;
    private final List<Menu> menus = LABEL_KEYS.stream().map(key -> new Menu()).toList();
    private final List<MenuItem> ownItems = new ArrayList<>();
    private @Nullable ActionControls controls;
    private boolean isRefilling;

    /** {@code newControls} makes menu items for the active editor, and is empty when there is none. */
    public MenuBarMenus(Supplier<Optional<ActionControls>> newControls) {
        this.newControls = newControls;
        for (Menu menu : menus) {
            menu.getItems().addListener((InvalidationListener) unused -> hideIfEmpty(menu));
            menu.setVisible(false);
        }
        menus.get(0).showingProperty().addListener((unused, old, now) -> {
            if (controls != null) {
                controls.setMenuOpen(now);
            }
        });
    }

    /** Visibility must not change while the menus are refilled: a menu bar makes all its buttons anew when one menu comes or goes. */
    private void hideIfEmpty(Menu menu) {
        if (!isRefilling) {
            menu.setVisible(!menu.getItems().isEmpty());
        }
    }

    public List<Menu> all() {
        return menus;
    }

    @Override
    public void actionsChanged() {
        isRefilling = true;
        try {
            refill();
        } finally {
            isRefilling = false;
            menus.forEach(this::hideIfEmpty);
        }
    }

    private void refill() {
        // A scene may go on holding a removed item, which must then not hold the editor.
        ownItems.forEach(MenuBarMenus::release);
        menus.forEach(menu -> menu.getItems().removeAll(ownItems));
        ownItems.clear();
        ActionControls made = newControls.get().orElse(null);
        controls = made;
        for (int i = 0; made != null && i < menus.size(); i++) {
            List<MenuItem> items = itemsOf(i, made);
            ownItems.addAll(items);
            menus.get(i).setText(made.label(LABEL_KEYS.get(i)));
            menus.get(i).getProperties().put(ActionControls.LABEL_KEY, LABEL_KEYS.get(i));
            Mnemonics.assignToItems(items, made);
            if (!made.style().isEmpty()) {
                menus.get(i).setStyle(made.style());
            }
            menus.get(i).getItems().addAll(0, items);
        }
        if (made != null && made.actions().hasMnemonics()) {
            Mnemonics.assign(menus, key -> letterOf(key, made));
        }
    }

    /** A title's mnemonic would take its key from an action that the host has given it to. */
    private static Optional<String> letterOf(String key, ActionControls controls) {
        return controls.mnemonic(key).map(letter -> isShortcut(letter, controls) ? "" : letter);
    }

    private static boolean isShortcut(String letter, ActionControls controls) {
        KeyCode code =
                Objects.requireNonNullElse(KeyCode.getKeyCode(letter.toUpperCase(Locale.ROOT)), KeyCode.UNDEFINED);
        KeyEvent press = new KeyEvent(KeyEvent.KEY_PRESSED, "", letter, code, false, false, true, false);
        return controls.actions().withShortcut(press, false).isPresent();
    }

    private static void release(MenuItem item) {
        item.setOnAction(null);
        item.setAccelerator(null);
        if (item instanceof Menu menu) {
            menu.getItems().forEach(MenuBarMenus::release);
        }
    }

    private static List<MenuItem> itemsOf(int menu, ActionControls controls) {
        Function<List<MarkupAction>, List<MenuItem>> items = actions -> controls.items(actions, true);
        Function<ActionGroup, List<MenuItem>> group = actions -> controls.items(actions, true);
        return switch (menu) {
            case 0 ->
                ActionControls.sections(List.of(
                        group.apply(ActionGroup.HISTORY),
                        group.apply(ActionGroup.CLIPBOARD),
                        group.apply(ActionGroup.MARKDOWN_CLIPBOARD),
                        items.apply(List.of(MarkupAction.SELECT_ALL)),
                        group.apply(ActionGroup.SEARCH),
                        items.apply(List.of(MarkupAction.SOURCE_VIEW)),
                        controls.actions().custom().stream()
                                .map(action -> controls.item(action, true))
                                .toList()));
            case 1 ->
                ActionControls.sections(List.of(
                        group.apply(ActionGroup.INSERTS),
                        items.apply(List.of(MarkupAction.LINE_BREAK)),
                        controls.moreInserts(true)));
            case 2 -> formatItems(controls);
            default -> controls.tableItems(true);
        };
    }

    /** Rarer items are in submenus, so that the menu fits a screen 720 pixels high. */
    private static List<MenuItem> formatItems(ActionControls controls) {
        List<MarkupAction> formats = BuiltInActions.in(ActionGroup.FORMATS);
        return ActionControls.sections(List.of(
                joined(
                        controls.items(
                                formats.stream()
                                        .filter(id -> !MORE_FORMATS.contains(id))
                                        .toList(),
                                true),
                        controls.submenu("menu.more-formats", controls.items(MORE_FORMATS, true)),
                        controls.items(List.of(MarkupAction.REMOVE_LINK), true)),
                joined(
                        controls.submenu("menu.font-family", controls.choiceItems(MarkupAction.FONT_FAMILY)),
                        controls.submenu("menu.font-size", controls.choiceItems(MarkupAction.FONT_SIZE)),
                        controls.items(ActionGroup.COLORS, true)),
                joined(
                        submenu(controls, "menu.style", ActionGroup.STYLES, List.of(MarkupAction.CODE_LANGUAGE)),
                        controls.submenu(
                                "menu.list",
                                ActionControls.sections(List.of(
                                        controls.items(ActionGroup.LISTS, true),
                                        joined(controls.items(LIST_EXTRAS, true), controls.listStyleMenu())))),
                        submenu(controls, "menu.align", ActionGroup.ALIGNMENTS, List.of(MarkupAction.RIGHT_TO_LEFT)),
                        controls.submenu("menu.spacing", controls.spacingItems()),
                        controls.submenu("menu.move", controls.items(ActionGroup.MOVES, true)),
                        controls.items(ActionGroup.INDENTS, true))));
    }

    private static List<MenuItem> submenu(
            ActionControls controls, String key, ActionGroup group, List<MarkupAction> extras) {
        return controls.submenu(
                key, ActionControls.sections(List.of(controls.items(group, true), controls.items(extras, true))));
    }

    @SafeVarargs
    private static List<MenuItem> joined(List<MenuItem>... parts) {
        List<MenuItem> all = new ArrayList<>();
        for (List<MenuItem> part : parts) {
            all.addAll(part);
        }
        return all;
    }

    @Override
    public void stateChanged() {
        if (controls != null) {
            controls.refresh();
        }
    }

    @Override
    public boolean takeFocus() {
        return false;
    }
}
