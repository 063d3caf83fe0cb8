package org.markupfx.core.internal.css;

import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The line on one side of a box.
 *
 * @param color null for that of the text
 */
public record Border(Length width, String style, @Nullable CssColor color) {
    public static final Border NONE = new Border(Length.pixels(3), "none", null);

    private static final Pattern STYLE =
            Pattern.compile("none|hidden|solid|dashed|dotted|double|groove|ridge|inset|outset");
    private static final Map<String, Length> NAMED_WIDTHS =
            Map.of("thin", Length.pixels(1), "medium", Length.pixels(3), "thick", Length.pixels(5));
    private static final int WIDEST = 100;

    /** Takes a width, a style and a colour in any order, in lower case. */
    public static Border parse(String shorthand) {
        Border border = NONE;
        for (String word : CssLists.words(shorthand)) {
            border = border.with(word);
        }
        return border;
    }

    /** With another width, style or colour, whichever the word is. */
    public Border with(String word) {
        Length length = NAMED_WIDTHS.containsKey(word) ? NAMED_WIDTHS.get(word) : Length.parse(word);
        if (length != null) {
            return new Border(length.toPixels() > WIDEST ? Length.pixels(WIDEST) : length, style, color);
        } else if (STYLE.matcher(word).matches()) {
            return new Border(width, word, color);
        }
        return word.matches("transparent|rgba\\(.*, ?0\\)")
                ? new Border(width, "none", null)
                : new Border(width, style, CssColor.parse(word));
    }

    public boolean isVisible() {
        return width.toPixels() > 0 && !style.equals("none") && !style.equals("hidden");
    }

    /** Whether it looks much like the editor's own lines. */
    public boolean isPlain() {
        return width.toPixels() < 2
                && !style.matches("dashed|dotted|double")
                && (color == null || color.greyLevel() >= 0 || color.css().matches("(light|dark)?gr[ae]y|silver"));
    }

    public String css() {
        return width.css() + " " + style + (color == null ? "" : " " + color.css());
    }
}
