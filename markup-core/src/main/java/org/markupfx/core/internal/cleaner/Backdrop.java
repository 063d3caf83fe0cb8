package org.markupfx.core.internal.cleaner;

import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.css.FillTone;

/**
 * What lies behind an element's text.
 *
 * @param fill the colour that is kept; null for the page's
 * @param isLost whether the source has something else there, such as a picture, that is not kept
 */
record Backdrop(@Nullable CssColor fill, boolean isLost) {
    static final Backdrop PAGE = new Backdrop(null, false);

    /** Pale grey on white is about this. */
    private static final double LEAST_CONTRAST = 2;

    /** The CSS or attribute that gives an element's colour; empty if it has none. */
    static String statedBy(Element element, Declarations css) {
        return css.getOr("background-color", css.getOr("background", element.attr("bgcolor")));
    }

    static @Nullable CssColor colorOf(Element element, Declarations css) {
        String stated = statedBy(element, css);
        return stated.isEmpty() ? null : CssColor.inBackground(stated);
    }

    static boolean hasPicture(Element element, Declarations css) {
        String stated = css.get("background") + css.get("background-image");
        return stated.contains("url(")
                || stated.contains("gradient(")
                || !element.attr("background").isBlank();
    }

    static boolean isReadable(CssColor ink, @Nullable CssColor fill) {
        return ink.contrastOn(fill) >= LEAST_CONTRAST;
    }

    Backdrop inside(Element element, Declarations css) {
        CssColor color = colorOf(element, css);
        boolean loses = hasPicture(element, css)
                || !css.get(StyleCascade.LOST_BACKGROUND).isEmpty()
                || statedBy(element, css).contains("var(");
        if (FillTone.of(color) != null) {
            return new Backdrop(color, loses);
        }
        return loses ? new Backdrop(fill, true) : this;
    }

    /** Whether text in this colour could be read only on what has been lost. */
    boolean hides(@Nullable CssColor ink) {
        return isLost && ink != null && !isReadable(ink, fill);
    }
}
