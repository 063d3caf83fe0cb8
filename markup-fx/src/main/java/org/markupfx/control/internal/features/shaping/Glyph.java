package org.markupfx.control.internal.features.shaping;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;

/** An outline and its advance, in the form that a TrueType font has them. */
final class Glyph {
    static final int UNITS_PER_EM = 2048;
    static final Glyph BLANK = new Glyph(List.of(), 0);

    /** Keeps the distance between any two points within 16 bits. */
    private static final int FARTHEST = 16_000;
    /** Few enough for a font's counters, and ten times what a real cluster has. */
    private static final int MOST_POINTS = 30_000;
    /** Enough to stay within a thousandth of an em. */
    private static final int QUADRATICS_PER_CUBIC = 3;

    private record Point(int x, int y, boolean onCurve) {}

    final int advance;
    final int points;
    final int contours;
    final int left;
    final int right;
    final int bottom;
    final int top;
    /** The entry of the {@code glyf} table. */
    final byte[] data;

    private Glyph(List<List<Point>> outline, int advance) {
        List<Point> all = outline.stream().flatMap(List::stream).toList();
        this.advance = Math.max(0, Math.min(advance, FARTHEST));
        points = all.size();
        contours = outline.size();
        IntSummaryStatistics across = extent(all, Point::x);
        IntSummaryStatistics up = extent(all, Point::y);
        left = across.getMin();
        right = across.getMax();
        bottom = up.getMin();
        top = up.getMax();
        data = all.isEmpty() ? new byte[0] : encode(outline, all);
    }

    /** Takes an outline as Java 2D has it, with y downward, at a size of {@link #UNITS_PER_EM}. */
    static Glyph of(Shape shape, int advance) {
        List<List<Point>> outline = new ArrayList<>();
        List<Point> contour = new ArrayList<>();
        double[] at = new double[6];
        int count = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone() && count < MOST_POINTS; path.next()) {
            int size = contour.size();
            switch (path.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> {
                    contour = new ArrayList<>(List.of(point(at[0], -at[1], true)));
                    outline.add(contour);
                    size = 0;
                }
                case PathIterator.SEG_LINETO -> contour.add(point(at[0], -at[1], true));
                case PathIterator.SEG_QUADTO ->
                    contour.addAll(List.of(point(at[0], -at[1], false), point(at[2], -at[3], true)));
                case PathIterator.SEG_CUBICTO -> addCubic(contour, at);
                default -> {}
            }
            count += contour.size() - size;
        }
        outline.removeIf(each -> each.size() < 3);
        return new Glyph(outline, advance);
    }

    /** CFF fonts have cubic curves, and TrueType only quadratic ones. */
    private static void addCubic(List<Point> contour, double[] at) {
        Point start = contour.get(contour.size() - 1);
        double[] xs = {start.x, at[0], at[2], at[4]};
        double[] ys = {start.y, -at[1], -at[3], -at[5]};
        for (int part = 0; part < QUADRATICS_PER_CUBIC; part++) {
            double from = (double) part / QUADRATICS_PER_CUBIC;
            double to = (part + 1.0) / QUADRATICS_PER_CUBIC;
            contour.add(point(control(xs, from, to), control(ys, from, to), false));
            contour.add(point(cubic(xs, to), cubic(ys, to), true));
        }
    }

    /** The control point of the quadratic curve that meets a part of the cubic one at its ends and its middle. */
    private static double control(double[] curve, double from, double to) {
        return 2 * cubic(curve, (from + to) / 2) - (cubic(curve, from) + cubic(curve, to)) / 2;
    }

    private static double cubic(double[] curve, double t) {
        double u = 1 - t;
        return u * u * u * curve[0] + 3 * u * u * t * curve[1] + 3 * u * t * t * curve[2] + t * t * t * curve[3];
    }

    private static Point point(double x, double y, boolean onCurve) {
        return new Point(clamp(x), clamp(y), onCurve);
    }

    private static int clamp(double coordinate) {
        return (int) Math.max(-FARTHEST, Math.min(Math.round(coordinate), FARTHEST));
    }

    private static IntSummaryStatistics extent(List<Point> all, ToIntFunction<Point> coordinate) {
        return all.isEmpty()
                ? new IntSummaryStatistics(1, 0, 0, 0)
                : all.stream().mapToInt(coordinate).summaryStatistics();
    }

    private byte[] encode(List<List<Point>> outline, List<Point> all) {
        ByteBuffer out = ByteBuffer.allocate((12 + 2 * contours + 5 * points + 3) & ~3);
        putShorts(out, contours, left, bottom, right, top);
        int end = -1;
        for (List<Point> contour : outline) {
            end += contour.size();
            out.putShort((short) end);
        }
        // No hinting instructions.
        out.putShort((short) 0);
        all.forEach(point -> out.put((byte) (point.onCurve ? 1 : 0)));
        for (ToIntFunction<Point> coordinate : List.<ToIntFunction<Point>>of(Point::x, Point::y)) {
            int last = 0;
            for (Point point : all) {
                out.putShort((short) (coordinate.applyAsInt(point) - last));
                last = coordinate.applyAsInt(point);
            }
        }
        return out.array();
    }

    /** Most numbers in a font have 16 bits. */
    static ByteBuffer putShorts(ByteBuffer out, int... values) {
        for (int value : values) {
            out.putShort((short) value);
        }
        return out;
    }
}
