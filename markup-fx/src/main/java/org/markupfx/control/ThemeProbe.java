package org.markupfx.control;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;

/** A text field that is never seen. Themes share no colour names, but each gives a text field a background. */
final class ThemeProbe extends TextField {
    ThemeProbe(Consumer<Color> onBackground) {
        setVisible(false);
        setManaged(false);
        setFocusTraversable(false);
        backgroundProperty().addListener((unused, old, background) -> {
            Paint top = background == null || background.getFills().isEmpty()
                    ? null
                    : background
                            .getFills()
                            .get(background.getFills().size() - 1)
                            .getFill();
            Paint flat = top instanceof LinearGradient gradient
                    ? gradient.getStops().get(gradient.getStops().size() - 1).getColor()
                    : top;
            if (flat instanceof Color color && color.getOpacity() > 0.9) {
                onBackground.accept(Color.color(color.getRed(), color.getGreen(), color.getBlue()));
            }
        });
    }
}
