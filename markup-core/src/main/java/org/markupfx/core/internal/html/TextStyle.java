package org.markupfx.core.internal.html;

import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Marks;
import org.markupfx.core.internal.model.Tag;

/** The marks that {@code textStylesAllowed} adds, in the order in which they nest. */
public enum TextStyle {
    FONT_FAMILY("font-family"),
    FONT_SIZE("font-size"),
    /** Only ever "normal": HTMLEditor can take the bold off a part of a heading. */
    WEIGHT("font-weight"),
    HIGHLIGHT("background-color"),
    COLOR("color");

    private final String property;
    /** After every extension's name. */
    private final String key = "~" + ordinal();

    TextStyle(String property) {
        this.property = property;
    }

    @Nullable
    String of(Marks marks) {
        return marks.valueOf(key);
    }

    Marks set(Marks marks, @Nullable String value) {
        return value == null
                ? marks.without(key)
                : marks.with(new Tag(key, "span", HtmlWriter.attribute("style", property + ": " + value), value));
    }
}
