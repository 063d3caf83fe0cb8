package org.markupfx.control.internal.chrome.toolbar;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.Action;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.core.MarkupAction;

/** The buttons for one kind of colour: one that uses the last colour again, and an arrow that opens the palette. */
record ColorTools(
        MarkupAction palette,
        MarkupAction again,
        ObservableValue<@Nullable Color> last,
        Supplier<Optional<String>> atSelection) {

    /** Where the host has left out the first, the palette's button has the icon, and shows the colour at the selection. */
    List<Tool> build(ActionControls controls, Ranks ranks) {
        Action opening = controls.actions().find(palette).orElse(null);
        if (opening == null) {
            return List.of();
        }
        int rank = ranks.of(List.of(palette, again));
        ButtonBase opener = controls.button(opening);
        List<MenuItem> overflow = List.of(controls.item(opening, false));
        ButtonBase repeater =
                controls.actions().find(again).map(controls::button).orElse(null);
        if (repeater == null) {
            addBar(
                    opener,
                    controls,
                    () -> atSelection.get().map(ColorTools::parse).orElse(null));
            return List.of(new Tool(opener, overflow, rank));
        }
        addBar(repeater, controls, last::getValue);
        Region arrow = new Region();
        arrow.getStyleClass().add("arrow");
        opener.setGraphic(arrow);
        opener.getStyleClass().add("palette-arrow");
        return List.of(new Tool(repeater, List.of(), rank), new Tool(opener, overflow, rank));
    }

    private static void addBar(ButtonBase button, ActionControls controls, Supplier<@Nullable Color> color) {
        Rectangle bar = new Rectangle(16, 3);
        bar.setStroke(Color.gray(0.55));
        bar.setStrokeWidth(0.5);
        StackPane icon = new StackPane(button.getGraphic(), bar);
        StackPane.setAlignment(bar, Pos.BOTTOM_CENTER);
        icon.setMaxHeight(20);
        button.setGraphic(icon);
        controls.keepUpdated(() -> bar.setFill(Objects.requireNonNullElse(color.get(), Color.TRANSPARENT)));
    }

    private static Color parse(String css) {
        try {
            return Color.web(css);
        } catch (IllegalArgumentException unknownToJavaFx) {
            return Color.TRANSPARENT;
        }
    }
}
