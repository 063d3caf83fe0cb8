package org.markupfx.viewer.internal.nodes;

import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.CjkFonts;

/** The texts that a viewer shows: the host's where it has them, and otherwise the built-in ones. */
public record Labels(@Nullable ResourceBundle host, Locale locale) {
    private static final String TEXTS = "org.markupfx.viewer.labels";

    /** English where there is no translation, or no font for it. Ours in Chinese is Simplified. */
    public String get(String key) {
        if (host != null && host.containsKey(key)) {
            return host.getString(key);
        }
        String text = ResourceBundle.getBundle(TEXTS, locale).getString(key);
        return CjkFonts.isTraditionalChinese(locale) || FontChoice.lacksCjkIn(text)
                ? ResourceBundle.getBundle(TEXTS, Locale.ROOT).getString(key)
                : text;
    }
}
