package org.markupfx.control.internal.features.settings;

import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.EditorTheme;

/** Whether an editor is light or dark, by its setting or by its surroundings. */
public final class Theme {
    private static final PseudoClass DARK = PseudoClass.getPseudoClass("dark");
    private static final PseudoClass FORCED = PseudoClass.getPseudoClass("own-theme");

    /** {@code followed} is the surrounding theme's background, when the page takes it. */
    public record Look(
            boolean dark, boolean forced, @Nullable Color followed) {
        public Color background() {
            return followed != null ? followed : dark ? Color.web("#1c1f24") : Color.WHITE;
        }
    }

    private final HostSettings settings;
    private final ReadOnlyObjectWrapper<Look> look = new ReadOnlyObjectWrapper<>(new Look(false, false, null));
    private @Nullable Color surrounding;

    public Theme(HostSettings settings) {
        this.settings = settings;
        settings.theme.addListener((unused, old, now) -> update());
    }

    public ReadOnlyObjectProperty<Look> lookProperty() {
        return look.getReadOnlyProperty();
    }

    /** Takes effect after the pulse, because the page's answer may reach the delegate, which may open a dialog. */
    public void setSurroundingBackground(Color color) {
        if (!color.equals(surrounding)) {
            surrounding = color;
            Platform.runLater(this::update);
        }
    }

    /** Marks a control as light or dark like the editor that it belongs to. */
    public void applyTo(Node node) {
        node.pseudoClassStateChanged(DARK, look.get().dark());
        node.pseudoClassStateChanged(FORCED, look.get().forced());
    }

    private void update() {
        look.set(
                settings.theme() == EditorTheme.AUTO
                        ? new Look(
                                surrounding != null && surrounding.grayscale().getRed() < 0.5, false, surrounding)
                        : new Look(settings.theme() == EditorTheme.DARK, true, null));
    }
}
