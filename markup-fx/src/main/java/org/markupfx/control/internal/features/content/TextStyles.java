package org.markupfx.control.internal.features.content;

import java.util.function.Consumer;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.settings.UsedColors;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.FontFamily;
import org.markupfx.core.internal.css.FontSize;
import org.markupfx.core.internal.model.TextProperty;

/** Sets colours and fonts, written as the cleaner writes them. Null takes one away. */
public final class TextStyles {
    private final Commands commands;
    private final ObservableBooleanValue allowed;
    private final UsedColors used;

    public TextStyles(Commands commands, ObservableBooleanValue allowed, UsedColors used) {
        this.used = used;
        this.commands = commands;
        this.allowed = allowed;
    }

    /** Null for a transparent colour. */
    public static @Nullable String css(@Nullable Color color) {
        CssColor parsed =
                color == null ? null : CssColor.parse("#" + color.toString().substring(2));
        return parsed == null ? null : parsed.css();
    }

    public void setTextColor(@Nullable Color color) {
        allowedCommands().setTextStyle(TextProperty.COLOR, css(color));
        note(color, used.lastText::set);
    }

    public void setHighlight(@Nullable Color color) {
        allowedCommands().setTextStyle(TextProperty.HIGHLIGHT, css(color));
        note(color, used.lastHighlight::set);
    }

    public void setCellBackground(@Nullable Color color) {
        allowedCommands().setCellBackground(css(color));
        note(color, unused -> {});
    }

    public UsedColors usedColors() {
        return used;
    }

    private void note(@Nullable Color color, Consumer<Color> asLast) {
        if (color != null && css(color) != null) {
            used.add(color);
            asLast.accept(color);
        }
    }

    public void setFontFamily(@Nullable String family) {
        allowedCommands()
                .setTextStyle(
                        TextProperty.FONT_FAMILY,
                        family == null
                                ? null
                                : checked(FontFamily.parseNames(family), family, "a font family's name")
                                        .css());
    }

    public void setFontSize(@Nullable String size) {
        allowedCommands()
                .setTextStyle(
                        TextProperty.FONT_SIZE,
                        size == null
                                ? null
                                : checked(FontSize.parse(size), size, "a size such as 12pt, 16px or large")
                                        .css());
    }

    private static <T> T checked(@Nullable T value, String given, String wanted) {
        if (value == null) {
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
