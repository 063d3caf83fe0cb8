package org.markupfx.control.internal.chrome.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.builtin.ActionGroup;
import org.markupfx.control.internal.chrome.actions.builtin.BuiltInActions;
import org.markupfx.control.internal.chrome.look.Icons;
import org.markupfx.core.MarkupAction;

/** Makes buttons and menu items for an editor's actions, and keeps them in step with the selection. */
public final class ActionControls {
    /** The key under which a menu item's properties hold its label's key, if its text is one of the editor's labels. */
    public static final String LABEL_KEY = "markupfx.labelKey";

    public static final List<ActionGroup> MORE_INSERTS =
            List.of(ActionGroup.LAYOUT_INSERTS, ActionGroup.MORE_INSERTS, ActionGroup.FORMULAS, ActionGroup.ALERTS);

    private final EditorActions actions;
    private final Runnable focusDocument;
    private final List<Runnable> updates = new ArrayList<>();
    private boolean isMenuOpen;

    public ActionControls(EditorActions actions, Runnable focusDocument) {
        this.actions = actions;
        this.focusDocument = focusDocument;
    }

    public EditorActions actions() {
        return actions;
    }

    public String label(String key) {
        return actions.labels().get(key);
    }

    /** The letter that the labels name for a key. An empty one means that the label is to have none. */
    public Optional<String> mnemonic(String key) {
        return actions.labels().mnemonic(key);
    }

    /** The inline CSS that gives the labels a font for their language; usually empty. */
    public String style() {
        return actions.labels().style();
    }

    public void focusDocument() {
        focusDocument.run();
    }

    public void refresh() {
        updates.forEach(Runnable::run);
    }

    /** While the Edit menu is open, its items follow a text field that has the focus. */
    public void setMenuOpen(boolean open) {
        isMenuOpen = open;
        refresh();
    }

    public void keepUpdated(Runnable update) {
        updates.add(update);
        update.run();
    }

    /** A button that leaves the focus in the document. */
    public ButtonBase button(Action action) {
        ButtonBase button = action.selected() == null ? new Button() : new ToggleButton();
        button.setGraphic(action.newIcon());
        button.setText(action.icon() == null ? action.label() : null);
        describe(button, action.label(), action.tooltip());
        button.getStyleClass().add(action.styleClass());
        button.setFocusTraversable(false);
        button.setOnAction(event -> {
            event.consume();
            focusDocument();
            actions.performFrom(button, action);
            refresh();
        });
        keepUpdated(() -> {
            button.setDisable(!action.enabled().getAsBoolean());
            if (button instanceof ToggleButton toggle) {
                toggle.setSelected(action.isSelected());
            }
        });
        return button;
    }

    /** Gives a button the flat look, a tooltip, and a name for screen readers. */
    public static void describe(ButtonBase button, String label, String tooltip) {
        button.getStyleClass().add("markup-button");
        button.setMnemonicParsing(false);
        button.setAccessibleText(label);
        button.setTooltip(new Tooltip(tooltip));
        Icons.followText(button);
    }

    /**
     * With {@code accelerate} the item gets the action's key. Otherwise it does not: a button's menu would claim the key
     * for the whole scene, and run it in this editor while another has the focus.
     */
    public MenuItem item(Action action, boolean accelerate) {
        MenuItem item = action.selected() == null ? new MenuItem(action.label()) : new CheckMenuItem(action.label());
        item.setMnemonicParsing(false);
        item.setStyle(style());
        item.getStyleClass().add(action.styleClass());
        if (actions.labels().find("action." + action.name()).equals(Optional.of(action.label()))) {
            item.getProperties().put(LABEL_KEY, "action." + action.name());
        }
        if (accelerate && !action.shortcuts().isEmpty()) {
            item.setAccelerator(actions.shortcuts().forMenu(action.shortcuts().get(0)));
        }
        item.setOnAction(event -> {
            if (!accelerate || !actions.isEchoOfKey(action)) {
                FocusedField.taking(action).filter(field -> accelerate).ifPresentOrElse(FocusedField::perform, () -> {
                    focusDocument();
                    actions.performFrom(buttonOf(item), action);
                });
            }
            refresh();
        });
        keepUpdated(() -> {
            Optional<FocusedField> field = isMenuOpen ? FocusedField.taking(action) : Optional.empty();
            item.setDisable(!field.map(FocusedField::isEnabled).orElseGet(action.enabled()::getAsBoolean));
            if (item instanceof CheckMenuItem check) {
                check.setSelected(action.isSelected());
            }
        });
        return item;
    }

    /** The toolbar's button whose menu holds an item. */
    private static @Nullable Node buttonOf(MenuItem item) {
        Node owner =
                item.getParentPopup() == null ? null : item.getParentPopup().getOwnerNode();
        return owner instanceof MenuButton && owner.getStyleClass().contains("markup-button") ? owner : null;
    }

    public List<MenuItem> items(ActionGroup group, boolean accelerate) {
        return items(BuiltInActions.in(group), accelerate);
    }

    public List<MenuItem> items(List<MarkupAction> wanted, boolean accelerate) {
        return actions.offered(wanted).stream()
                .map(action -> item(action, accelerate))
                .toList();
    }

    public List<MenuItem> choiceItems(MarkupAction which) {
        return actions.choices(which).stream()
                .map(choice -> item(choice, false))
                .toList();
    }

    /** A menu with these items, or nothing when there are none. */
    public List<MenuItem> submenu(String labelKey, List<MenuItem> items) {
        Menu menu = new Menu(label(labelKey), null, items.toArray(MenuItem[]::new));
        menu.setStyle(style());
        menu.getProperties().put(LABEL_KEY, labelKey);
        return items.isEmpty() ? List.of() : List.of(menu);
    }

    public List<MenuItem> moreInserts(boolean accelerate) {
        return sections(
                MORE_INSERTS.stream().map(group -> items(group, accelerate)).toList());
    }

    public List<MenuItem> spacingItems() {
        return sections(List.of(choiceItems(MarkupAction.LINE_SPACING), items(ActionGroup.LAYOUT_FORMS, false)));
    }

    public List<MenuItem> listStyleMenu() {
        return submenu("action.list-style", choiceItems(MarkupAction.LIST_STYLE));
    }

    public List<MenuItem> tableItems(boolean accelerate) {
        return sections(List.of(
                items(ActionGroup.TABLE_ADDS, accelerate),
                items(ActionGroup.TABLE_CELLS, accelerate),
                Stream.of(
                                columnWidthMenu(accelerate),
                                submenu("menu.borders", items(ActionGroup.TABLE_BORDERS, accelerate)))
                        .flatMap(List::stream)
                        .toList(),
                items(ActionGroup.TABLE_DELETES, accelerate)));
    }

    /** Its actions would resize a selected image, and not the column. */
    private List<MenuItem> columnWidthMenu(boolean accelerate) {
        List<MenuItem> menu = submenu("menu.column-width", items(ActionGroup.RESIZES, accelerate));
        keepUpdated(() -> menu.forEach(item -> item.setDisable(actions.isImageSelected())));
        return menu;
    }

    /** Joins the sections that are not empty, with separators. */
    public static List<MenuItem> sections(List<List<MenuItem>> sections) {
        List<MenuItem> all = new ArrayList<>();
        for (List<MenuItem> section : sections) {
            if (!all.isEmpty() && !section.isEmpty()) {
                all.add(new SeparatorMenuItem());
            }
            all.addAll(section);
        }
        return all;
    }
}
