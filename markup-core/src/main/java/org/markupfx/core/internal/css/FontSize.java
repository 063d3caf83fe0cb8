package org.markupfx.core.internal.css;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A font size as it is saved: in points, in pixels, or a keyword such as {@code large}. */
public record FontSize(String css) {
    /** What {@code medium} is in a browser, and so what relative sizes start from. */
    public static final double BASE_PIXELS = 16;

    private static final Pattern SIZE = Pattern.compile(CssColor.NUMBER + "(px|pt|em|rem|%)");
    private static final List<String> KEYWORDS =
            List.of("xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large");
    private static final int[] KEYWORD_PIXELS = {9, 10, 13, 16, 18, 24, 32, 48};

    /** Null for what is no size. */
    public static @Nullable FontSize parse(String given) {
        return parse(given, BASE_PIXELS);
    }

    /** A relative size becomes pixels, as the text that it was relative to is not kept around it. */
    public static @Nullable FontSize parse(String given, double outerPixels) {
        String value = given.strip().toLowerCase(Locale.ROOT).replace("-webkit-", "");
        if (KEYWORDS.contains(value)) {
            return new FontSize(value);
        }
        Matcher size = SIZE.matcher(value.equals("larger") ? "1.2em" : value.equals("smaller") ? "0.8333em" : value);
        double number = size.matches() ? Double.parseDouble(size.group(1)) : 0;
        if (number == 0) {
            return null;
        }
        return switch (size.group(2)) {
            case "em" -> ofPixels(number * outerPixels);
            case "%" -> ofPixels(number * outerPixels / 100);
            case "rem" -> ofPixels(number * BASE_PIXELS);
            default -> of(number, size.group(2));
        };
    }

    public static FontSize ofPixels(double pixels) {
        return of(pixels, "px");
    }

    private static FontSize of(double number, String unit) {
        BigDecimal rounded =
                BigDecimal.valueOf(Math.max(1, Math.min(number, 999))).setScale(2, RoundingMode.HALF_UP);
        return new FontSize(rounded.stripTrailingZeros().toPlainString() + unit);
    }

    /** The keyword for a {@code font} element's size, which is 1 to 7 or a step from 3; empty for any other. */
    public static String keywordFor(String attribute) {
        if (!attribute.matches("[+-]?\\d{1,2}")) {
            return "";
        }
        int size = Integer.parseInt(attribute) + (Character.isDigit(attribute.charAt(0)) ? 0 : 3);
        return KEYWORDS.get(Math.max(1, Math.min(size, 7)));
    }

    public double pixels() {
        return KEYWORDS.contains(css)
                ? KEYWORD_PIXELS[KEYWORDS.indexOf(css)]
                : Double.parseDouble(css.substring(0, css.length() - 2)) * (css.endsWith("pt") ? 4 / 3.0 : 1);
    }
}
