package org.markupfx.control.support;

/** An opaque colour. */
public record Rgb(int red, int green, int blue) {
    public static Rgb of(int packed) {
        return new Rgb(packed >> 16 & 0xff, packed >> 8 & 0xff, packed & 0xff);
    }

    public int packed() {
        return red << 16 | green << 8 | blue;
    }

    /** This colour as it looks through another of the given opacity. */
    public Rgb under(Rgb top, double opacity) {
        return new Rgb(
                (int) Math.round(red + (top.red - red) * opacity),
                (int) Math.round(green + (top.green - green) * opacity),
                (int) Math.round(blue + (top.blue - blue) * opacity));
    }

    /** The largest difference in any channel. */
    public int distanceTo(Rgb other) {
        return Math.max(
                Math.abs(red - other.red), Math.max(Math.abs(green - other.green), Math.abs(blue - other.blue)));
    }

    /** WCAG's ratio, from 1 to 21. */
    public double contrastWith(Rgb other) {
        double ratio = (luminance() + 0.05) / (other.luminance() + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private double luminance() {
        return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
    }

    private static double linear(int channel) {
        return channel <= 10 ? channel / 3294.6 : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }

    @Override
    public String toString() {
        return "#%06x".formatted(packed());
    }
}
