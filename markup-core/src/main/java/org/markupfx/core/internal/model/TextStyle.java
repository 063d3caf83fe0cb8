package org.markupfx.core.internal.model;

import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.FontFamily;
import org.markupfx.core.internal.css.FontSize;

/**
 * The font and colours of a piece of text. Null stands for those of the text around it.
 *
 * @param normalWeight whether a part of a heading is not bold, as HTMLEditor can make it
 */
public record TextStyle(
        @Nullable FontFamily family,
        @Nullable FontSize size,
        boolean normalWeight,
        @Nullable CssColor highlight,
        @Nullable CssColor color) {
    public static final TextStyle NONE = new TextStyle(null, null, false, null, null);

    public TextStyle withFamily(@Nullable FontFamily other) {
        return new TextStyle(other, size, normalWeight, highlight, color);
    }

    public TextStyle withSize(@Nullable FontSize other) {
        return new TextStyle(family, other, normalWeight, highlight, color);
    }

    public TextStyle withNormalWeight(boolean other) {
        return new TextStyle(family, size, other, highlight, color);
    }

    public TextStyle withHighlight(@Nullable CssColor other) {
        return new TextStyle(family, size, normalWeight, other, color);
    }

    public TextStyle withColor(@Nullable CssColor other) {
        return new TextStyle(family, size, normalWeight, highlight, other);
    }
}
