package org.markupfx.control;

import javafx.collections.ObservableList;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/**
 * Colours and fonts. Each command applies to the selection, or to what is typed next, and null takes its style away. They
 * throw {@link IllegalStateException} unless {@link MarkupEditorView#textStylesAllowedProperty()} is true.
 */
public sealed interface TextStyleCommands permits MarkupEditorView {
    /** Colours text. */
    default void setTextColor(@Nullable Color color) {
        parts().textStyles.setTextColor(color);
    }

    /** Puts a colour behind text. */
    default void setHighlight(@Nullable Color color) {
        parts().textStyles.setHighlight(color);
    }

    /** Colours the selected cells. */
    default void setCellBackground(@Nullable Color color) {
        parts().textStyles.setCellBackground(color);
    }

    /**
     * Sets a font family by its name, or several with commas.
     *
     * @throws IllegalArgumentException if none of them can be a family's name
     */
    default void setFontFamily(@Nullable String family) {
        parts().textStyles.setFontFamily(family);
    }

    /**
     * Sets a size as in CSS, such as {@code 12pt}, {@code 16px} or {@code large}.
     *
     * @throws IllegalArgumentException if it is no size
     */
    default void setFontSize(@Nullable String size) {
        parts().textStyles.setFontSize(size);
    }

    /** The colours that the user can choose from, shown in rows of eight. */
    default ObservableList<Color> getPalette() {
        return parts().settings.styleChoices.palette;
    }

    /** The font families that the user can choose from. */
    default ObservableList<String> getFontFamilies() {
        return parts().settings.styleChoices.fontFamilies;
    }

    /** The sizes that the user can choose from. */
    default ObservableList<String> getFontSizes() {
        return parts().settings.styleChoices.fontSizes;
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }
}
