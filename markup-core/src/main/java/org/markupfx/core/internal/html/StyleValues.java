package org.markupfx.core.internal.html;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The colours, families and sizes that a document may hold, each in one spelling. Null stands for any other value. */
public final class StyleValues {
    /** What {@code medium} is in a browser, and so what relative sizes start from. */
    static final double BASE_PIXELS = 16;

    private static final String NUMBER = "(\\d{1,4}(?:\\.\\d{1,9})?|\\.\\d{1,9})";
    private static final Pattern HEX = Pattern.compile("#([\\da-f]{3,4}|[\\da-f]{6}|[\\da-f]{8})|([\\da-f]{6})");
    private static final Pattern RGB = Pattern.compile("rgba?\\( *N[, ]+N[, ]+N(?:[, /]+N)? *\\)".replace("N", NUMBER));
    private static final Pattern OTHER_COLOR = Pattern.compile(
            "(?!(inherit|initial|unset|revert|none|auto|transparent|currentcolor|window|windowtext)$)[a-z]{3,20}|hsla?\\([\\d., /%]{5,40}\\)");
    private static final Pattern FAMILY = Pattern.compile("[\\p{L}\\p{M}\\p{N} ._+&@#!()-]{1,64}");
    private static final Pattern IDENTIFIER = Pattern.compile("-?[A-Za-z][A-Za-z0-9-]*");
    private static final Pattern SIZE = Pattern.compile(NUMBER + "(px|pt|em|rem|%)");
    private static final List<String> KEYWORDS =
            List.of("xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large");
    private static final int[] KEYWORD_PIXELS = {9, 10, 13, 16, 18, 24, 32, 48};

    private StyleValues() {}

    public static @Nullable String color(String given) {
        String value = given.strip().toLowerCase(Locale.ROOT);
        Matcher hex = HEX.matcher(value);
        Matcher rgb = RGB.matcher(value);
        String digits;
        if (hex.matches()) {
            digits = hex.group(1) == null ? value : hex.group(1);
            digits = digits.length() <= 4 ? digits.replaceAll(".", "$0$0") : digits;
        } else if (rgb.matches()) {
            digits = channel(rgb.group(1), 1)
                    + channel(rgb.group(2), 1)
                    + channel(rgb.group(3), 1)
                    + (rgb.group(4) == null ? "" : channel(rgb.group(4), 255));
        } else {
            return OTHER_COLOR.matcher(value).matches() ? value : null;
        }
        return digits.matches(".{6}00") ? null : "#" + digits.replaceFirst("(?<=^.{6})ff", "");
    }

    private static String channel(String number, int scale) {
        return HexFormat.of().toHexDigits((byte) Math.min(255, Math.round(Double.parseDouble(number) * scale)));
    }

    public static @Nullable String family(String given) {
        String families = Stream.of(given.split(","))
                .map(name -> name.replaceAll("[\"']", "").strip())
                .filter(name -> FAMILY.matcher(name).matches())
                .limit(12)
                .map(name -> IDENTIFIER.matcher(name).matches() ? name : "'" + name + "'")
                .collect(joining(", "));
        return families.matches("(?i)|inherit|initial|unset|revert|-webkit-standard") ? null : families;
    }

    /** A size in points or pixels, or a keyword. */
    public static @Nullable String size(String given) {
        return size(given, BASE_PIXELS);
    }

    /** A relative size becomes pixels, as the text that it was relative to is not kept around it. */
    static @Nullable String size(String given, double outerPixels) {
        String value = given.strip().toLowerCase(Locale.ROOT).replace("-webkit-", "");
        if (KEYWORDS.contains(value)) {
            return value;
        }
        Matcher size = SIZE.matcher(value.equals("larger") ? "1.2em" : value.equals("smaller") ? "0.8333em" : value);
        double number = size.matches() ? Double.parseDouble(size.group(1)) : 0;
        if (number == 0) {
            return null;
        }
        return switch (size.group(2)) {
            case "em" -> length(number * outerPixels, "px");
            case "%" -> length(number * outerPixels / 100, "px");
            case "rem" -> length(number * BASE_PIXELS, "px");
            default -> length(number, size.group(2));
        };
    }

    static String length(double number, String unit) {
        double shown = Math.max(1, Math.min(number, 999));
        return BigDecimal.valueOf(shown)
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                + unit;
    }

    /** The keyword for a {@code font} element's size: 1 to 7, or a step from 3. */
    static String keyword(String attribute) {
        if (!attribute.matches("[+-]?\\d{1,2}")) {
            return "";
        }
        int size = Integer.parseInt(attribute) + (Character.isDigit(attribute.charAt(0)) ? 0 : 3);
        return KEYWORDS.get(Math.max(1, Math.min(size, 7)));
    }

    /** Takes what {@link #size} gave. */
    static double pixels(String size) {
        return KEYWORDS.contains(size)
                ? KEYWORD_PIXELS[KEYWORDS.indexOf(size)]
                : Double.parseDouble(size.substring(0, size.length() - 2)) * (size.endsWith("pt") ? 4 / 3.0 : 1);
    }
}
