package org.markupfx.control.internal.features.content;

import java.util.function.Function;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.internal.html.StyleValues;
import org.markupfx.core.internal.html.TextStyle;

/** Sets colours and fonts, in the spelling that the cleaner gives them. Null takes one away. */
public final class TextStyles {
    private final Commands commands;
    private final ObservableBooleanValue allowed;

    public TextStyles(Commands commands, ObservableBooleanValue allowed) {
        this.commands = commands;
        this.allowed = allowed;
    }

    /** Null for a transparent colour. */
    public static @Nullable String css(@Nullable Color color) {
        return color == null ? null : StyleValues.color("#" + color.toString().substring(2));
    }

    public void setTextColor(@Nullable Color color) {
        allowedCommands().setTextStyle(TextStyle.COLOR, css(color));
    }

    public void setHighlight(@Nullable Color color) {
        allowedCommands().setTextStyle(TextStyle.HIGHLIGHT, css(color));
    }

    public void setCellBackground(@Nullable Color color) {
        allowedCommands().setCellBackground(css(color));
    }

    public void setFontFamily(@Nullable String family) {
        allowedCommands()
                .setTextStyle(TextStyle.FONT_FAMILY, checked(family, StyleValues::family, "a font family's name"));
    }

    public void setFontSize(@Nullable String size) {
        allowedCommands()
                .setTextStyle(
                        TextStyle.FONT_SIZE, checked(size, StyleValues::size, "a size such as 12pt, 16px or large"));
    }

    private static @Nullable String checked(
            @Nullable String given, Function<String, @Nullable String> read, String wanted) {
        String value = given == null ? null : read.apply(given);
        if (given != null && value == null) {
            throw new IllegalArgumentException("\"" + given + "\" is not " + wanted);
        }
        return value;
    }

    private Commands allowedCommands() {
        if (!allowed.get()) {
            throw new IllegalStateException("Colours and fonts need setTextStylesAllowed(true)");
        }
        return commands;
    }
}
