package org.markupfx.core.internal.emoji;

import java.util.List;

/**
 * One filled shape of an emoji's picture. Later ones are drawn over earlier ones.
 *
 * @param path in SVG's syntax
 * @param fill a CSS colour
 * @param transforms the outermost first
 */
public record Outline(String path, String fill, double opacity, boolean isEvenOdd, List<Matrix> transforms) {
    /** The width and height of a picture. */
    public static final double SIZE = 36;

    /** As in SVG's {@code matrix(a b c d e f)}. */
    public record Matrix(double a, double b, double c, double d, double e, double f) {
        static Matrix rotation(double degrees, double x, double y) {
            double cos = Math.cos(Math.toRadians(degrees));
            double sin = Math.sin(Math.toRadians(degrees));
            return new Matrix(cos, sin, -sin, cos, x - x * cos + y * sin, y - x * sin - y * cos);
        }
    }
}
