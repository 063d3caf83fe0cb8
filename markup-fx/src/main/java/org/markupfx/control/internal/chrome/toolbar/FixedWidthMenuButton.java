package org.markupfx.control.internal.chrome.toolbar;

import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.text.Text;

/** Keeps the width that the style sheet gives it whatever it shows, unless its own labels need more in their language. */
final class FixedWidthMenuButton extends MenuButton {
    private final List<String> labels;

    FixedWidthMenuButton(List<String> labels) {
        this.labels = labels;
    }

    @Override
    protected double computeMinWidth(double height) {
        double widest = labels.stream().mapToDouble(this::widthOf).max().orElse(0);
        return Math.ceil(computePrefWidth(height) - widthOf(getText()) + widest) + 1;
    }

    private double widthOf(String label) {
        Text text = new Text(label);
        text.setFont(getFont());
        return text.getLayoutBounds().getWidth();
    }
}
