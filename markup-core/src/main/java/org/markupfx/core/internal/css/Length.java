package org.markupfx.core.internal.css;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A length as it is saved: in pixels, points, ems or percent. */
public record Length(double amount, String unit) {
    public static final Length ZERO = pixels(0);

    private static final Pattern LENGTH =
            Pattern.compile("([+-]?(?:\\d{1,6}(?:\\.\\d{0,20})?|\\.\\d{1,20})) ?(px|pt|r?em|%|in|cm|mm|pc|)");
    private static final double LARGEST = 9999;

    public static Length pixels(double amount) {
        return of(amount, "px");
    }

    public static Length of(double amount, String unit) {
        double rounded = Math.round(Math.max(-LARGEST, Math.min(amount, LARGEST)) * 100) / 100.0;
        return rounded == 0 ? new Length(0, "px") : new Length(rounded, unit);
    }

    /** Null for what is no length. A bare number is pixels, as in an attribute or an old page. */
    public static @Nullable Length parse(String given) {
        Matcher length = LENGTH.matcher(given.strip().toLowerCase(Locale.ROOT));
        if (!length.matches()) {
            return null;
        }
        double amount = Double.parseDouble(length.group(1));
        return switch (length.group(2)) {
            case "", "px" -> pixels(amount);
            case "rem" -> pixels(amount * FontSize.BASE_PIXELS);
            case "in" -> of(amount * 72, "pt");
            case "cm" -> of(amount * 72 / 2.54, "pt");
            case "mm" -> of(amount * 72 / 25.4, "pt");
            case "pc" -> of(amount * 12, "pt");
            default -> of(amount, length.group(2));
        };
    }

    public boolean isPercent() {
        return unit.equals("%");
    }

    /** In text of the usual size; 0 for a percentage. */
    public double toPixels() {
        return switch (unit) {
            case "pt" -> amount * 4 / 3;
            case "em" -> amount * FontSize.BASE_PIXELS;
            case "%" -> 0;
            default -> amount;
        };
    }

    /** Without the unit. */
    public String number() {
        return BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString();
    }

    public String css() {
        return amount == 0 ? "0" : number() + unit;
    }
}
