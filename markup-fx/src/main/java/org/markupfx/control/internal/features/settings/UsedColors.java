package org.markupfx.control.internal.features.settings;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** The colours that have been used in one editor, from the palette or through its methods. */
public final class UsedColors {
    /** One row of the palette. */
    private static final int MAX_RECENT = 8;

    public final ObjectProperty<@Nullable Color> lastText = new SimpleObjectProperty<>();
    public final ObjectProperty<@Nullable Color> lastHighlight = new SimpleObjectProperty<>();
    private final List<Color> recent = new ArrayList<>();

    /** The newest first. */
    public List<Color> recent() {
        return List.copyOf(recent);
    }

    public void add(Color color) {
        recent.remove(color);
        recent.add(0, color);
        recent.subList(Math.min(MAX_RECENT, recent.size()), recent.size()).clear();
    }
}
