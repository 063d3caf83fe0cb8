package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.features.content.TextStyles;
import org.markupfx.core.SelectionState;

/**
 * A grid of colours, and a button for none. The arrow keys move among them. With {@code offersCustom}, the recent colours and a
 * button for any other follow.
 */
public record PaletteForm(
        List<Color> palette,
        boolean offersCustom,
        List<Color> recent,
        String noneKey,
        Function<SelectionState, Optional<String>> current,
        Consumer<@Nullable Color> apply)
        implements Popovers.Form {
    private static final int COLUMNS = 8;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    @Override
    public void fill(Popover popover, SelectionState state) {
        Button none = popover.button(noneKey, () -> choose(popover, null));
        none.setMaxWidth(Double.MAX_VALUE);
        popover.focusFirst(none);
        popover.add(none);
        popover.add(grid(popover, "palette", palette, state));
        if (offersCustom && !recent.isEmpty()) {
            Label caption = new Label(popover.label("color.recent"));
            caption.getStyleClass().add("caption");
            popover.add(new VBox(3, caption, grid(popover, "recent-colors", recent, state)));
        }
        if (offersCustom) {
            Button custom = popover.button("color.custom", () -> mix(popover, state));
            custom.setMaxWidth(Double.MAX_VALUE);
            popover.add(custom);
        }
    }

    private GridPane grid(Popover popover, String styleClass, List<Color> colors, SelectionState state) {
        GridPane grid = grid(colors, popover.label(noneKey), color -> choose(popover, color));
        grid.getStyleClass().setAll(styleClass);
        for (int i = 0; i < colors.size(); i++) {
            if (current.apply(state)
                    .equals(Optional.of(Objects.requireNonNullElse(TextStyles.css(colors.get(i)), "")))) {
                grid.getChildren().get(i).pseudoClassStateChanged(CHOSEN, true);
                if (colors.equals(palette) || !palette.contains(colors.get(i))) {
                    popover.focusFirst(grid.getChildren().get(i));
                }
            }
        }
        return grid;
    }

    /** {@code none} names a transparent colour. */
    static GridPane grid(List<Color> colors, String none, Consumer<Color> choose) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("palette");
        for (int i = 0; i < colors.size(); i++) {
            Color color = colors.get(i);
            String css = Objects.requireNonNullElse(TextStyles.css(color), none);
            Button swatch = new Button(null, new Rectangle(18, 18, color));
            ActionControls.describe(swatch, css, css);
            swatch.getStyleClass().add("swatch");
            swatch.setOnAction(event -> choose.accept(color));
            grid.add(swatch, i % COLUMNS, i / COLUMNS);
        }
        return grid;
    }

    private void mix(Popover popover, SelectionState state) {
        Color start =
                current.apply(state).map(ColorMixer::parse).orElse(recent.isEmpty() ? Color.STEELBLUE : recent.get(0));
        ColorMixer mixer = new ColorMixer(start, popover::label);
        popover.refill(() -> {
            popover.add(mixer);
            popover.focusFirst(mixer.field());
            popover.addButtons(List.of(), "color.invalid", () -> apply.accept(mixer.color()));
        });
    }

    private void choose(Popover popover, @Nullable Color color) {
        popover.hide();
        apply.accept(color);
    }

    @Override
    public boolean dropsDown() {
        return true;
    }
}
