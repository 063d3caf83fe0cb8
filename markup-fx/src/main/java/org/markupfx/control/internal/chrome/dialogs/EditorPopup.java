package org.markupfx.control.internal.chrome.dialogs;

import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.markupfx.control.internal.chrome.look.Styling;
import org.markupfx.control.internal.features.settings.HostSettings;
import org.markupfx.control.internal.features.settings.Labels;
import org.markupfx.control.internal.features.settings.Theme;

/** A popup in the editor's look, which opens beside something on the screen and does not cover it. */
class EditorPopup extends Popup {
    private static final double GAP = 4;

    final VBox box = new VBox();
    final CaretAnchor anchor;
    final Labels labels;

    EditorPopup(String styleClass, CaretAnchor anchor, HostSettings settings, Theme theme) {
        this.anchor = anchor;
        labels = settings.labels();
        box.getStyleClass().addAll("markup-popover", styleClass);
        box.getStylesheets().add(Styling.STYLESHEET);
        theme.applyTo(box);
        box.setStyle(labels.style());
        // Without a compositor, a shadow and round corners would be drawn on white.
        if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
            box.getStyleClass().add("opaque");
        }
        getScene().getRoot().setStyle("-fx-background-color: transparent");
        getContent().add(box);
        setAnchorLocation(AnchorLocation.CONTENT_TOP_LEFT);
    }

    /** Within the window's width where it fits, and above the target where the screen has no room below. */
    void showUnder(Bounds target) {
        getScene().setNodeOrientation(anchor.control().getEffectiveNodeOrientation());
        if (!isShowing()) {
            // It is styled, and so has a size, only once it has an owner.
            setOnShowing(event -> place(target));
            show(anchor.page(), target.getMinX(), target.getMaxY() + GAP);
        }
        place(target);
    }

    private void place(Bounds target) {
        getScene().getRoot().applyCss();
        box.autosize();
        Window window = anchor.control().getScene().getWindow();
        double wanted = anchor.isRightToLeft() ? target.getMaxX() - box.getWidth() : target.getMinX();
        double x = Math.max(window.getX(), Math.min(wanted, window.getX() + window.getWidth() - box.getWidth()));
        double bottom = Screen.getScreensForRectangle(target.getMinX(), target.getMinY(), 1, 1).stream()
                .findFirst()
                .orElseGet(Screen::getPrimary)
                .getVisualBounds()
                .getMaxY();
        boolean fitsBelow = target.getMaxY() + GAP + box.getHeight() <= bottom;
        setAnchorX(x);
        setAnchorY(fitsBelow ? target.getMaxY() + GAP : target.getMinY() - GAP - box.getHeight());
    }
}
