package org.markupfx.control.internal.chrome.toolbar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.markupfx.control.ToolbarStyle;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.actions.EditorActions;
import org.markupfx.control.internal.chrome.actions.FontChoice;
import org.markupfx.control.internal.chrome.actions.builtin.ActionGroup;
import org.markupfx.control.internal.chrome.actions.builtin.BuiltInActions;
import org.markupfx.control.internal.chrome.look.Icons;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.UsedColors;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.ToolbarContents;

/** Which buttons the toolbar has, in which groups. */
public final class ToolbarGroups {
    record Group(String name, String label, boolean hasCaption, List<Tool> tools) {}

    private final ActionControls controls;
    private final EditorActions actions;
    private final HostSettings settings;
    private final EditorState state;
    private final Ranks ranks;

    public ToolbarGroups(ActionControls controls, HostSettings settings, EditorState state) {
        this.controls = controls;
        this.settings = settings;
        this.state = state;
        actions = controls.actions();
        ranks = new Ranks(
                settings.toolbarContents().priority(), actions.custom().size());
    }

    /** Includes empty groups. The caller passes the group of fonts and colours, which is rebuilt without the others. */
    List<Group> build(Group fonts) {
        boolean correction = settings.toolbarContents().shows(ToolbarContents.Group.CORRECTION);
        List<Tool> style = new ArrayList<>(styleMenu());
        style.addAll(buttons(ActionGroup.LISTS));
        style.addAll(buttons(List.of(MarkupAction.QUOTE)));
        style.addAll(buttons(ActionGroup.INDENTS));
        style.addAll(alignMenu());
        style.addAll(dropDown(
                new MenuButton(null, Icons.create(MaterialDesignF.FORMAT_LINE_SPACING)),
                "spacing",
                List.of(MarkupAction.LINE_SPACING, MarkupAction.PARAGRAPH_LAYOUT),
                () -> ActionControls.sections(List.of(controls.spacingItems(), controls.listStyleMenu()))));
        return List.of(
                group("correction", correction ? buttons(ActionGroup.HISTORY) : List.of()),
                group("format", buttons(ActionGroup.FORMATS)),
                fonts,
                group("style", style),
                group("insert", insertTools()),
                group("search", buttons(List.of(MarkupAction.FIND))),
                group("source", buttons(List.of(MarkupAction.SOURCE_VIEW))),
                group("custom", customTools()));
    }

    Group fonts() {
        return group("font", fontTools());
    }

    private Group group(String name, List<Tool> tools) {
        return new Group(name, controls.label("group." + name), settings.toolbarStyle() == ToolbarStyle.LABELED, tools);
    }

    private List<Tool> buttons(ActionGroup group) {
        return buttons(BuiltInActions.in(group));
    }

    private List<Tool> buttons(List<MarkupAction> ids) {
        return ids.stream()
                .flatMap(id -> actions.find(id).map(action -> tool(action, ranks.of(List.of(id)))).stream())
                .toList();
    }

    private List<Tool> customTools() {
        List<Action> custom = actions.custom();
        return IntStream.range(0, custom.size())
                .mapToObj(index -> tool(custom.get(index), ranks.ofCustomAction(index)))
                .toList();
    }

    private Tool tool(Action action, int rank) {
        return new Tool(controls.button(action), List.of(controls.item(action, false)), rank);
    }

    private List<Tool> styleMenu() {
        MenuButton menu = new FixedWidthMenuButton(
                List.of(controls.label("action.heading-1"), controls.label("action.code-block")));
        controls.keepUpdated(() -> menu.setText(controls.label(
                state.selection().getParagraphStyle().map(this::labelKey).orElse("menu.style"))));
        return dropDown(menu, "style", BuiltInActions.in(ActionGroup.STYLES), MarkupAction.CODE_LANGUAGE);
    }

    private String labelKey(ParagraphStyle style) {
        return switch (style) {
            case P -> showsQuote() ? "action.quote" : "action.paragraph";
            case PRE -> "action.code-block";
            default -> "action.heading-" + style.name().substring("H".length());
        };
    }

    private boolean showsQuote() {
        return state.selection().isQuoted() && settings.offers(MarkupAction.QUOTE);
    }

    private List<Tool> alignMenu() {
        MenuButton menu = new MenuButton();
        Map<Action, Node> icons = new LinkedHashMap<>();
        actions.offered(BuiltInActions.in(ActionGroup.ALIGNMENTS))
                .forEach(action -> icons.put(action, requireNonNull(action.newIcon())));
        Node plain = Icons.create(MaterialDesignF.FORMAT_ALIGN_LEFT);
        controls.keepUpdated(() -> {
            menu.setGraphic(icons.keySet().stream()
                    .filter(Action::isSelected)
                    .findFirst()
                    .map(icons::get)
                    .orElse(plain));
            Icons.followText(menu);
        });
        return dropDown(menu, "align", BuiltInActions.in(ActionGroup.ALIGNMENTS), MarkupAction.RIGHT_TO_LEFT);
    }

    private List<Tool> insertTools() {
        List<Tool> tools = new ArrayList<>(buttons(ActionGroup.INSERTS));
        tools.addAll(dropDown(
                new MenuButton(null, Icons.create(MaterialDesignP.PLUS_BOX_OUTLINE)),
                "insert-more",
                ActionControls.MORE_INSERTS.stream()
                        .flatMap(group -> BuiltInActions.in(group).stream())
                        .toList(),
                () -> controls.moreInserts(false)));
        return tools;
    }

    private List<Tool> fontTools() {
        List<Tool> tools = new ArrayList<>(fontMenu(MarkupAction.FONT_FAMILY, "font-family"));
        tools.addAll(fontMenu(MarkupAction.FONT_SIZE, "font-size"));
        if (tools.size() == 2
                && tools.get(0).button() instanceof FontBox family
                && tools.get(1).button() instanceof FontBox size) {
            family.precede(size);
        }
        UsedColors used = settings.styleChoices.used;
        Stream.of(
                        new ColorTools(
                                MarkupAction.TEXT_COLOR,
                                MarkupAction.LAST_TEXT_COLOR,
                                used.lastText,
                                () -> state.selection().getTextColor()),
                        new ColorTools(
                                MarkupAction.HIGHLIGHT,
                                MarkupAction.LAST_HIGHLIGHT,
                                used.lastHighlight,
                                () -> state.selection().getHighlight()))
                .forEach(colors -> tools.addAll(colors.build(controls, ranks)));
        return tools;
    }

    private List<Tool> fontMenu(MarkupAction which, String name) {
        FontChoice choice = actions.fontChoice(which);
        MenuButton menu;
        if (settings.toolbarContents().offersCustomFonts()) {
            FontBox box = new FontBox(choice, controls.label(name + ".invalid"), controls::focusDocument);
            controls.keepUpdated(box::refresh);
            menu = box;
        } else {
            menu = new FixedWidthMenuButton(List.of());
            controls.keepUpdated(() -> menu.setText(choice.shown()));
        }
        return dropDown(menu, name, List.of(which), () -> controls.choiceItems(which));
    }

    private List<Tool> dropDown(MenuButton menu, String name, List<MarkupAction> choices, MarkupAction extra) {
        return dropDown(
                menu,
                name,
                Stream.concat(choices.stream(), Stream.of(extra)).toList(),
                () -> ActionControls.sections(
                        List.of(controls.items(choices, false), controls.items(List.of(extra), false))));
    }

    private List<Tool> dropDown(
            MenuButton menu, String name, List<MarkupAction> members, Supplier<List<MenuItem>> items) {
        menu.getItems().setAll(items.get());
        if (menu.getItems().isEmpty()) {
            return List.of();
        }
        String label = controls.label("menu." + name);
        ActionControls.describe(menu, label, label);
        menu.getStyleClass().add(name + "-menu");
        // The accessible text is its name, and hides the choice that it shows.
        menu.accessibleHelpProperty().bind(menu.textProperty());
        menu.setFocusTraversable(false);
        // A menu button takes the focus when it opens, whatever it is told.
        menu.setOnHidden(event -> {
            if (menu.isFocused()) {
                controls.focusDocument();
            }
        });
        controls.keepUpdated(() ->
                menu.setDisable(!settings.editable.get() || state.selection().isLocked() || actions.showsSource()));
        return List.of(new Tool(menu, controls.submenu("menu." + name, items.get()), ranks.of(members)));
    }
}
