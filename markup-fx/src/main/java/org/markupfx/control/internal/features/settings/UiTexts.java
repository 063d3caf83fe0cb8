package org.markupfx.control.internal.features.settings;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import org.markupfx.core.internal.css.CjkFonts;

/** The built-in texts for a locale, and the JavaFX style that they need to be drawn, which is mostly none. */
public record UiTexts(ResourceBundle texts, String style) {
    private static final String TEXTS = "org.markupfx.control.labels";

    /** English where there is no translation, or no font for it. Ours in Chinese is Simplified. */
    public static UiTexts of(Locale locale) {
        UiTexts english = new UiTexts(ResourceBundle.getBundle(TEXTS, Locale.ROOT), "");
        if (CjkFonts.isTraditionalChinese(locale)) {
            return english;
        }
        ResourceBundle texts = ResourceBundle.getBundle(TEXTS, locale);
        boolean lacksGlyphs = Set.of("zh", "ja", "ko").contains(locale.getLanguage())
                && Fonts.lacks(texts.getString("action.bold").substring(0, 1));
        return !lacksGlyphs
                ? new UiTexts(texts, "")
                : Fonts.cjk(locale).stream()
                        .findFirst()
                        .map(family -> new UiTexts(texts, "-fx-font-family: \"" + family + "\";"))
                        .orElse(english);
    }
}
