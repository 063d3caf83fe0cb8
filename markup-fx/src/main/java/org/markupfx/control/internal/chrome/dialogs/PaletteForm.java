package org.markupfx.control.internal.chrome.dialogs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.GridPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.ActionControls;
import org.markupfx.control.internal.features.content.TextStyles;
import org.markupfx.core.SelectionState;

/** A grid of colours, and a button for none. The arrow keys move among them. */
public record PaletteForm(
        List<Color> palette,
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
        GridPane grid = new GridPane();
        grid.getStyleClass().add("palette");
        for (int i = 0; i < palette.size(); i++) {
            Color color = palette.get(i);
            String css = Objects.requireNonNullElse(TextStyles.css(color), popover.label(noneKey));
            Button swatch = new Button(null, new Rectangle(18, 18, color));
            ActionControls.describe(swatch, css, css);
            swatch.getStyleClass().add("swatch");
            swatch.setOnAction(event -> choose(popover, color));
            if (current.apply(state).equals(Optional.of(css))) {
                swatch.pseudoClassStateChanged(CHOSEN, true);
                popover.focusFirst(swatch);
            }
            grid.add(swatch, i % COLUMNS, i / COLUMNS);
        }
        popover.add(none);
        popover.add(grid);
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
