package org.markupfx.core.internal.css;

import java.util.HexFormat;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A document's own colours as they are drawn. A dark theme shows them lighter or darker, in the same hue, so that any text has a
 * contrast of over 4.5 on any fill. The engine's colors.ts has the same rule. Each result is {@code #rrggbbaa}, or null for a word
 * that names no colour.
 */
public record DrawnColors(boolean isDark) {
    private static final double MIN_TEXT_LUMINANCE = 0.4;
    private static final double PLAIN_TEXT_LUMINANCE = 0.75;
    private static final double MAX_FILL_LUMINANCE = 0.045;
    private static final double BLACKISH = 0x30 / 255.0;
    private static final double STEP = 0.02;

    /** As WCAG defines it, of channels from 0 to 1. */
    public static double luminanceOf(double red, double green, double blue) {
        return new Rgba(red, green, blue, 1).luminance();
    }

    /** Black stands for ordinary text, which should not turn grey. */
    public @Nullable String text(CssColor color) {
        return Rgba.of(color)
                .map(own -> {
                    boolean isBlackish = Math.max(own.red(), Math.max(own.green(), own.blue())) <= BLACKISH;
                    double least = isBlackish ? PLAIN_TEXT_LUMINANCE : MIN_TEXT_LUMINANCE;
                    return drawn(own, 1, luminance -> luminance >= least);
                })
                .orElse(null);
    }

    public @Nullable String fill(CssColor color) {
        return Rgba.of(color)
                .map(own -> drawn(own, 0, luminance -> luminance <= MAX_FILL_LUMINANCE))
                .orElse(null);
    }

    /** Also null for a grey in the dark theme, which is drawn like the theme's own lines. */
    public @Nullable String line(CssColor color) {
        return isDark && color.greyLevel() >= 0
                ? null
                : Rgba.of(color).map(DrawnColors::hex).orElse(null);
    }

    private String drawn(Rgba own, double target, DoublePredicate isEnough) {
        if (!isDark) {
            return hex(own);
        }
        for (double share = 0; ; share = Math.min(1, share + STEP)) {
            Rgba mixed = new Rgba(
                    own.red() + (target - own.red()) * share,
                    own.green() + (target - own.green()) * share,
                    own.blue() + (target - own.blue()) * share,
                    1);
            if (share == 1 || isEnough.test(mixed.luminance())) {
                return hex(mixed);
            }
        }
    }

    private static String hex(Rgba color) {
        StringBuilder hex = new StringBuilder("#");
        DoubleStream.of(color.red(), color.green(), color.blue(), color.opacity())
                .forEach(channel -> hex.append(HexFormat.of().toHexDigits((byte) Math.round(255 * channel))));
        return hex.toString();
    }
}
