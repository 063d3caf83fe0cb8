package org.markupfx.control;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SkinBase;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.chrome.actions.ActionViews;
import org.markupfx.control.internal.chrome.actions.ButtonRow;
import org.markupfx.control.internal.chrome.toolbar.OverflowRow;
import org.markupfx.control.internal.chrome.toolbar.ToolbarGroups;

/** The toolbar: the host's nodes at both ends, and between them as many of the editor's buttons as fit. */
final class ToolbarSkin extends SkinBase<MarkupToolbar> implements ActionViews.ActionView {
    private static final PseudoClass COMPACT = PseudoClass.getPseudoClass("compact");

    private final ActiveEditorTracker tracker;
    private final HBox left = new HBox();
    private final HBox right = new HBox();
    private final OverflowRow row = new OverflowRow();
    private final HBox bar = new HBox(left, row, right);
    private @Nullable ActionControls controls;
    private @Nullable ActionControls fontControls;

    ToolbarSkin(MarkupToolbar toolbar, ActiveEditorTracker tracker) {
        super(toolbar);
        this.tracker = tracker;
    }

    @Override
    public void install() {
        // The theme's own class gives the bar the theme's background.
        bar.getStyleClass().addAll("tool-bar", "markup-bar");
        for (HBox end : List.of(left, right)) {
            end.getStyleClass().add(end == left ? "left-items" : "right-items");
            end.setMinWidth(Region.USE_PREF_SIZE);
            end.managedProperty().bind(Bindings.isNotEmpty(end.getChildren()));
        }
        Bindings.bindContent(left.getChildren(), getSkinnable().getLeftItems());
        Bindings.bindContent(right.getChildren(), getSkinnable().getRightItems());
        HBox.setHgrow(row, Priority.ALWAYS);
        row.addEventFilter(KeyEvent.KEY_PRESSED, this::navigate);
        row.setWraps(getSkinnable().isWrapping());
        registerChangeListener(
                getSkinnable().wrappingProperty(),
                unused -> row.setWraps(getSkinnable().isWrapping()));
        getChildren().add(bar);
        tracker.show(this);
    }

    @Override
    public void dispose() {
        if (getSkinnable() != null) {
            tracker.show(null);
            Bindings.unbindContent(left.getChildren(), getSkinnable().getLeftItems());
            Bindings.unbindContent(right.getChildren(), getSkinnable().getRightItems());
            getChildren().remove(bar);
        }
        super.dispose();
    }

    @Override
    public void actionsChanged() {
        MarkupEditorView view = tracker.active().orElse(null);
        if (view == null) {
            controls = null;
            fontControls = null;
            row.clear();
            return;
        }
        ActionControls made = view.parts().newControls();
        controls = made;
        getSkinnable().pseudoClassStateChanged(COMPACT, view.getToolbarStyle() == ToolbarStyle.COMPACT);
        getSkinnable().setAccessibleText(made.label("toolbar"));
        view.parts().theme.applyTo(getSkinnable());
        bar.setStyle(view.parts().settings.labels().style());
        row.show(view.parts().toolbarGroups(made), forFonts(view), made.label("toolbar.more"));
    }

    @Override
    public void textStylesChanged() {
        tracker.active().ifPresent(view -> row.replaceFonts(forFonts(view)));
    }

    private ToolbarGroups forFonts(MarkupEditorView view) {
        ActionControls made = view.parts().newControls();
        fontControls = made;
        return view.parts().toolbarGroups(made);
    }

    @Override
    public void stateChanged() {
        if (controls != null && fontControls != null) {
            controls.refresh();
            fontControls.refresh();
        }
    }

    @Override
    public boolean takeFocus() {
        List<Node> buttons = row.reachable();
        if (getSkinnable().getScene() == null || !getSkinnable().isVisible() || buttons.isEmpty()) {
            return false;
        }
        buttons.get(0).requestFocus();
        return true;
    }

    private void navigate(KeyEvent key) {
        List<Node> buttons = row.reachable();
        int at = buttons.indexOf(getSkinnable().getScene().getFocusOwner());
        if (at < 0) {
            return;
        }

        int target = ButtonRow.target(key, at, buttons.size());
        if (target >= 0) {
            buttons.get(target).requestFocus();
            key.consume();
            return;
        }
        switch (key.getCode()) {
            case ENTER -> {
                if (buttons.get(at) instanceof MenuButton menu) {
                    menu.show();
                } else {
                    ((ButtonBase) buttons.get(at)).fire();
                }
            }
            case ESCAPE, F6 -> tracker.active().ifPresent(MarkupEditorView::requestFocus);
            default -> {
                return;
            }
        }
        key.consume();
    }

    @Override
    protected double computeMinHeight(double width, double top, double right, double bottom, double left) {
        return computePrefHeight(width, top, right, bottom, left);
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        return top + bar.prefHeight(width < 0 ? -1 : Math.max(0, width - left - right)) + bottom;
    }

    @Override
    protected double computeMaxHeight(double width, double top, double right, double bottom, double left) {
        return getSkinnable().prefHeight(width);
    }
}
