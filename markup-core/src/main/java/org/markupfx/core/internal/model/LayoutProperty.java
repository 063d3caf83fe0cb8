package org.markupfx.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Border;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.CssLists;
import org.markupfx.core.internal.css.FontFamily;
import org.markupfx.core.internal.css.FontSize;
import org.markupfx.core.internal.css.Length;

/**
 * The CSS properties that a {@link Layout} can hold, with the values that each may have. No value can hold an address, or
 * take an element out of the flow of the page. They are saved in alphabetical order, which the engine follows too.
 */
public enum LayoutProperty {
    BACKGROUND_COLOR(LayoutProperty::color),
    BORDER(LayoutProperty::border),
    BORDER_BOTTOM(LayoutProperty::border),
    BORDER_COLLAPSE(oneOf("collapse", "separate")),
    BORDER_LEFT(LayoutProperty::border),
    BORDER_RADIUS(lengths(4)),
    BORDER_RIGHT(LayoutProperty::border),
    BORDER_SPACING(lengths(2)),
    BORDER_TOP(LayoutProperty::border),
    BOX_SIZING(oneOf("border-box")),
    CLEAR(oneOf("left", "right", "both")),
    COLOR(LayoutProperty::color),
    DISPLAY(oneOf("block", "inline-block")),
    FLOAT(oneOf("left", "right")),
    FONT_FAMILY(LayoutProperty::family),
    FONT_SIZE(LayoutProperty::size),
    HEIGHT(LayoutProperty::fixedSize),
    LETTER_SPACING(value -> length(value, -2)),
    LINE_HEIGHT(LayoutProperty::lineHeight),
    LIST_STYLE_TYPE(oneOf(
            "decimal",
            "decimal-leading-zero",
            "lower-alpha",
            "upper-alpha",
            "lower-roman",
            "upper-roman",
            "lower-greek",
            "disc",
            "circle",
            "square",
            "none")),
    MARGIN_BOTTOM(value -> length(value, LayoutProperty.LEAST_MARGIN)),
    MARGIN_LEFT(LayoutProperty::sideMargin),
    MARGIN_RIGHT(LayoutProperty::sideMargin),
    MARGIN_TOP(value -> length(value, LayoutProperty.LEAST_MARGIN)),
    MAX_WIDTH(LayoutProperty::positive),
    MIN_HEIGHT(LayoutProperty::fixedSize),
    MIN_WIDTH(LayoutProperty::positive),
    PADDING(lengths(4)),
    TABLE_LAYOUT(oneOf("auto", "fixed")),
    TEXT_DECORATION(oneOf("none")),
    TEXT_INDENT(value -> length(value, LayoutProperty.LEAST_INDENT)),
    TEXT_TRANSFORM(oneOf("uppercase", "lowercase", "capitalize")),
    VERTICAL_ALIGN(oneOf("top", "middle", "bottom", "baseline", "text-top", "text-bottom")),
    WIDTH(LayoutProperty::positive);

    /** From the top, clockwise, as in a shorthand. */
    public static final List<LayoutProperty> MARGINS = List.of(MARGIN_TOP, MARGIN_RIGHT, MARGIN_BOTTOM, MARGIN_LEFT);

    public static final List<LayoutProperty> BORDER_SIDES =
            List.of(BORDER_TOP, BORDER_RIGHT, BORDER_BOTTOM, BORDER_LEFT);

    // In pixels. Pages use more to put text out of sight.
    private static final int LEAST_MARGIN = -50;
    private static final int LEAST_INDENT = -200;

    private static final Map<String, LayoutProperty> BY_NAME =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(LayoutProperty::cssName, each -> each));

    private interface Grammar {
        @Nullable
        String normalize(String value);
    }

    private final String cssName = name().toLowerCase(Locale.ROOT).replace('_', '-');

    @SuppressWarnings("ImmutableEnumChecker") // Each is a function without state.
    private final Grammar grammar;

    LayoutProperty(Grammar grammar) {
        this.grammar = grammar;
    }

    public static @Nullable LayoutProperty named(String cssName) {
        return BY_NAME.get(cssName);
    }

    public String cssName() {
        return cssName;
    }

    /** The value as it is saved; null if it is not one that is kept. */
    public @Nullable String normalize(String value) {
        return grammar.normalize(this == FONT_FAMILY ? value : value.strip().toLowerCase(Locale.ROOT));
    }

    private static Grammar oneOf(String... words) {
        Set<String> allowed = Set.of(words);
        return value -> allowed.contains(value) ? value : null;
    }

    private static @Nullable String color(String value) {
        CssColor color = CssColor.parse(value);
        return color == null ? null : color.css();
    }

    private static @Nullable String family(String value) {
        FontFamily family = FontFamily.parse(value);
        return family == null ? null : family.css();
    }

    private static @Nullable String size(String value) {
        FontSize size = FontSize.parse(value);
        return size == null ? null : size.css();
    }

    private static @Nullable String border(String value) {
        Border border = Border.parse(value);
        return border.isVisible() ? border.css() : null;
    }

    private static @Nullable String length(String value, int leastPixels) {
        Length length = Length.parse(value);
        return length == null || length.toPixels() < leastPixels || (length.isPercent() && length.amount() < 0)
                ? null
                : length.css();
    }

    private static @Nullable String sideMargin(String value) {
        return value.equals("auto") ? value : length(value, LEAST_MARGIN);
    }

    private static @Nullable String positive(String value) {
        String length = length(value, 0);
        return "0".equals(length) ? null : length;
    }

    private static @Nullable String fixedSize(String value) {
        return value.endsWith("%") ? null : positive(value);
    }

    /** A share of the font's size becomes a bare number, which follows the size of each word. */
    private static @Nullable String lineHeight(String value) {
        Length length = Length.parse(value);
        if (length == null || length.amount() < 0) {
            return value.equals("normal") ? value : null;
        } else if (length.isPercent()) {
            return Length.pixels(length.amount() / 100).number();
        }
        return length.unit().equals("em") || !Character.isLetter(value.charAt(value.length() - 1))
                ? length.number()
                : length.css();
    }

    /** As a shorthand, without the sides that repeat others. */
    private static Grammar lengths(int most) {
        return value -> {
            List<@Nullable String> sides = new ArrayList<>();
            CssLists.words(value).forEach(word -> sides.add(length(word, 0)));
            if (sides.size() > most || sides.contains(null)) {
                return null;
            }
            while (sides.size() > 1
                    && Objects.equals(sides.get(sides.size() - 1), sides.get(Math.max(0, sides.size() - 3)))) {
                sides.remove(sides.size() - 1);
            }
            return String.join(" ", sides);
        };
    }
}
