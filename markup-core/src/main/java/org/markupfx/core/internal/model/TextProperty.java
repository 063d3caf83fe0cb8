package org.markupfx.core.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a {@link TextStyle} as CSS properties, in the order in which their spans nest. */
public enum TextProperty {
    FONT_FAMILY("font-family"),
    FONT_SIZE("font-size"),
    WEIGHT("font-weight"),
    HIGHLIGHT("background-color"),
    COLOR("color");

    public static final List<TextProperty> ALL = List.of(values());

    private final String cssName;

    TextProperty(String cssName) {
        this.cssName = cssName;
    }

    public String cssName() {
        return cssName;
    }

    public @Nullable String cssValueIn(TextStyle style) {
        return switch (this) {
            case FONT_FAMILY -> style.family() == null ? null : style.family().css();
            case FONT_SIZE -> style.size() == null ? null : style.size().css();
            case WEIGHT -> style.normalWeight() ? "normal" : null;
            case HIGHLIGHT ->
                style.highlight() == null ? null : style.highlight().css();
            case COLOR -> style.color() == null ? null : style.color().css();
        };
    }
}
