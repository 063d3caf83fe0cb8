package org.markupfx.core.internal.css;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How light a fill is, which decides the colour of the text on it that has none. The engine's colors.ts has the same rule. */
public enum FillTone {
    DARK,
    MEDIUM,
    /** The page's usual colours can be read on it. */
    PALE;

    /** Below this luminance, white has more contrast than black. */
    private static final double DARK_BELOW = 0.179;

    private static final double PALE_ABOVE = 0.7;

    /** Null for no fill, and for one that is mostly transparent. */
    public static @Nullable FillTone of(@Nullable CssColor fill) {
        Rgba color = fill == null ? null : Rgba.of(fill).orElse(null);
        if (color == null || color.opacity() < 0.5) {
            return null;
        }
        double luminance = color.luminance();
        return luminance < DARK_BELOW ? DARK : luminance > PALE_ABOVE ? PALE : MEDIUM;
    }

    /** The colour for text on it, given that of the text around it. Null stands for the page's usual colours. */
    public @Nullable String ink(@Nullable String around) {
        return this == DARK ? "#ffffff" : this == MEDIUM || around != null ? "#000000" : null;
    }

    /** As the value of the attribute that the style sheet selects it by. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
