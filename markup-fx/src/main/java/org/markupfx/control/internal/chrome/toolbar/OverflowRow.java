package org.markupfx.control.internal.chrome.toolbar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.look.Icons;
import org.markupfx.control.internal.chrome.toolbar.ToolbarGroups.Group;
import org.markupfx.control.internal.chrome.toolbar.ToolbarGroups.Tool;

/** Lays out groups of buttons in a row. Those that do not fit go into a menu at its end. */
public final class OverflowRow extends Region {
    private static final double GAP = 1;
    private static final double GROUP_GAP = 11;

    private record Section(Region divider, @Nullable Label caption, List<Tool> tools) {}

    private final List<Section> sections = new ArrayList<>();
    private final MenuButton more = new MenuButton(null, Icons.create(MaterialDesignD.DOTS_HORIZONTAL));
    private @Nullable Node focusBeforeMenu;
    private int shownTools = -1;
    private List<Group> groups = List.of();

    public OverflowRow() {
        ActionControls.describe(more, "", "");
        more.getStyleClass().add("overflow-menu");
        more.setFocusTraversable(false);
        // A menu button takes the focus when it opens, whatever it is told.
        more.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                press -> focusBeforeMenu =
                        more.isFocused() ? focusBeforeMenu : getScene().getFocusOwner());
        more.setOnHidden(event -> {
            if (more.isFocused() && focusBeforeMenu != null) {
                focusBeforeMenu.requestFocus();
            }
            focusBeforeMenu = null;
        });
    }

    public void show(ToolbarGroups groups, ToolbarGroups forFonts, String moreLabel) {
        more.setAccessibleText(moreLabel);
        more.getTooltip().setText(moreLabel);
        show(groups.build(forFonts.fonts()));
    }

    /** Leaves the other buttons as they are: styling them all anew would hold the window for a tenth of a second. */
    public void replaceFonts(ToolbarGroups forFonts) {
        Group fonts = forFonts.fonts();
        show(groups.stream()
                .map(old -> old.name().equals(fonts.name()) ? fonts : old)
                .toList());
    }

    public void clear() {
        show(List.of());
    }

    private void show(List<Group> wanted) {
        groups = wanted;
        more.getItems().clear();
        sections.clear();
        shownTools = -1;
        List<Node> children = new ArrayList<>();
        for (Group group : groups) {
            if (group.tools().isEmpty()) {
                continue;
            }
            Section section = new Section(
                    new Region(), group.caption() == null ? null : new Label(group.caption()), group.tools());
            section.divider().getStyleClass().add("divider");
            children.add(section.divider());
            if (section.caption() != null) {
                section.caption().getStyleClass().addAll("caption", "group-" + group.name());
                children.add(section.caption());
            }
            group.tools().forEach(tool -> children.add(tool.button()));
            sections.add(section);
        }
        children.add(more);
        getChildren().retainAll(children);
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).getParent() == null) {
                getChildren().add(i, children.get(i));
            }
        }
    }

    /** The buttons that the keyboard can reach, in order. */
    public List<Node> reachable() {
        return getChildren().stream()
                .filter(node -> node instanceof ButtonBase && node.isVisible() && !node.isDisabled())
                .toList();
    }

    private double widthOf(Node node) {
        return snapSizeX(Math.max(node.minWidth(-1), node.prefWidth(-1)));
    }

    private double widthOf(Section section) {
        double buttons = section.tools().stream()
                .mapToDouble(tool -> widthOf(tool.button()) + GAP)
                .sum();
        return Math.max(buttons, section.caption() == null ? 0 : widthOf(section.caption()));
    }

    private double captionHeight() {
        return sections.stream()
                .map(Section::caption)
                .filter(Objects::nonNull)
                .mapToDouble(caption -> snapSizeY(caption.prefHeight(-1)))
                .max()
                .orElse(0);
    }

    @Override
    protected double computeMinWidth(double height) {
        return widthOf(more);
    }

    @Override
    protected double computePrefWidth(double height) {
        return Math.max(
                0,
                sections.stream()
                                .mapToDouble(section -> widthOf(section) + GROUP_GAP)
                                .sum()
                        - GROUP_GAP);
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return captionHeight() + snapSizeY(more.prefHeight(-1));
    }

    @Override
    protected void layoutChildren() {
        boolean overflows = computePrefWidth(-1) > getWidth();
        double room = getWidth() - (overflows ? widthOf(more) : 0);
        double top = captionHeight();
        double height = getHeight() - top;
        double x = 0;
        int shown = 0;
        boolean full = false;
        for (Section section : sections) {
            double start = x;
            for (Tool tool : section.tools()) {
                double width = widthOf(tool.button());
                full |= x + width > room;
                tool.button().setVisible(!full);
                if (!full) {
                    tool.button().resizeRelocate(x, top, width, height);
                    x += width + GAP;
                    shown++;
                }
            }
            boolean any = x > start;
            x = full ? x : start + widthOf(section);
            section.divider().setVisible(any && start > 0);
            section.divider().resizeRelocate(snapPositionX(start - GROUP_GAP / 2 - 1), 3, 1, getHeight() - 6);
            if (section.caption() != null) {
                section.caption().setVisible(any && widthOf(section.caption()) <= x - start);
                section.caption().resizeRelocate(start, 0, x - start, top);
            }
            x += any ? GROUP_GAP : 0;
        }
        more.setVisible(overflows);
        more.resizeRelocate(getWidth() - widthOf(more), top, widthOf(more), height);
        if (shown != shownTools) {
            shownTools = shown;
            more.getItems()
                    .setAll(ActionControls.sections(
                            sections.stream().map(OverflowRow::hiddenItems).toList()));
        }
    }

    private static List<MenuItem> hiddenItems(Section section) {
        return section.tools().stream()
                .filter(tool -> !tool.button().isVisible())
                .flatMap(tool -> tool.overflow().stream())
                .toList();
    }
}
