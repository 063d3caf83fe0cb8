package org.markupfx.core.internal.css;

import java.util.HexFormat;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A colour as it is saved: {@code #rrggbb}, {@code #rrggbbaa}, a name, or {@code hsl()}. */
public record CssColor(String css) {
    static final String NUMBER = "(\\d{1,4}(?:\\.\\d{1,9})?|\\.\\d{1,9})";

    private static final Pattern HEX = Pattern.compile("#([\\da-f]{3,4}|[\\da-f]{6}|[\\da-f]{8})|([\\da-f]{6})");
    private static final Pattern RGB = Pattern.compile("rgba?\\( *N[, ]+N[, ]+N(?:[, /]+N)? *\\)".replace("N", NUMBER));
    private static final Pattern OTHER = Pattern.compile(
            "(?!(inherit|initial|unset|revert|none|auto|transparent|currentcolor|window|windowtext)$)[a-z]{3,20}|hsla?\\([\\d., /%]{5,40}\\)");

    /** How far apart the channels of a grey may be, as a page's greys are a little blue or warm. */
    private static final int TINT = 28;

    /** Null for what is no colour, or is transparent. */
    public static @Nullable CssColor parse(String given) {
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
            return OTHER.matcher(value).matches() ? new CssColor(value) : null;
        }
        return digits.matches(".{6}00") ? null : new CssColor("#" + digits.replaceFirst("(?<=^.{6})ff", ""));
    }

    private static String channel(String number, int scale) {
        return HexFormat.of().toHexDigits((byte) Math.min(255, Math.round(Double.parseDouble(number) * scale)));
    }

    public boolean isWhite() {
        return css.equals("#ffffff") || css.equals("white");
    }

    /** From 0 for black to 255 for white; -1 for what is not a grey. */
    public int greyLevel() {
        if (!css.startsWith("#")) {
            return css.equals("black") ? 0 : isWhite() ? 255 : -1;
        }
        IntSummaryStatistics channels = IntStream.of(1, 3, 5)
                .map(at -> Integer.parseInt(css, at, at + 2, 16))
                .summaryStatistics();
        return channels.getMax() - channels.getMin() <= TINT ? (int) channels.getAverage() : -1;
    }

    /** As WCAG defines it, from 1 to 21. Null is the white of a page. */
    public double contrastOn(@Nullable CssColor fill) {
        double ink = Rgba.of(this).map(Rgba::luminance).orElse(0.0) + 0.05;
        double paper =
                Optional.ofNullable(fill).flatMap(Rgba::of).map(Rgba::luminance).orElse(1.0) + 0.05;
        return Math.max(ink, paper) / Math.min(ink, paper);
    }

    /** The colour in a {@code background} shorthand, which may also have a picture and its place. */
    public static @Nullable CssColor inBackground(String shorthand) {
        List<String> words = CssLists.words(shorthand.strip());
        return words.stream()
                .map(CssColor::parse)
                .filter(color ->
                        color != null && (words.size() == 1 || Rgba.of(color).isPresent()))
                .findFirst()
                .orElse(null);
    }
}
