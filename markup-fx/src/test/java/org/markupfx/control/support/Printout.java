package org.markupfx.control.support;

import java.awt.geom.AffineTransform;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the PostScript of Java's printer paints. The text itself cannot be compared: from job to job, JavaFX 21.0.2
 * places the same letter either by its coordinates or by a transform.
 */
public final class Printout {
    /** In the printer's dots, of which 300 make an inch. */
    private static final double TOLERANCE = 0.1;

    private record State(AffineTransform transform, String colour) {}

    private static final State INITIAL = new State(new AffineTransform(), "0.0 SG");

    /** A shape with its colour, or a line of an image's data, and where on the page it is. */
    private record Paint(String what, List<Double> coordinates) {
        boolean looksLike(Paint other) {
            return what.equals(other.what)
                    && coordinates.size() == other.coordinates.size()
                    && IntStream.range(0, coordinates.size())
                            .allMatch(i -> Math.abs(coordinates.get(i) - other.coordinates.get(i)) < TOLERANCE);
        }
    }

    private final List<Paint> paints = new ArrayList<>();
    private final Deque<State> saved = new ArrayDeque<>();
    private final List<Double> path = new ArrayList<>();
    private State state = INITIAL;
    private boolean inImage;

    private Printout(String postScript) {
        postScript.lines().dropWhile(line -> !line.startsWith("%%Page:")).forEach(this::read);
        if (paints.isEmpty()) {
            throw new AssertionError("Nothing was printed");
        }
    }

    /** Whether both paint the same shapes and images, in the same colours and places. */
    public static boolean lookAlike(String postScript, String otherPostScript) {
        List<Paint> one = new Printout(postScript).paints;
        List<Paint> other = new Printout(otherPostScript).paints;
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> one.get(i).looksLike(other.get(i)));
    }

    /** As PostScript sets it. A letter is the first shape with more corners than a rectangle. */
    public static String colourOfFirstLetter(String postScript) {
        return new Printout(postScript)
                .paints.stream()
                        .filter(paint -> paint.coordinates.size() > 12)
                        .findFirst()
                        .orElseThrow()
                        .what;
    }

    private void read(String line) {
        if (inImage || line.startsWith("/imSave")) {
            inImage = !line.equals("imSave restore");
            paints.add(new Paint(line, List.of()));
            return;
        }
        // A page's end restores the whole state, also what no R has.
        if (line.equals("pgSave restore")) {
            saved.clear();
            state = INITIAL;
        }
        if (line.equals("R N")) {
            read("R");
        }
        int end = line.lastIndexOf(' ') + 1;
        String operands = line.substring(0, end);
        switch (line.substring(end)) {
            case "G" -> saved.push(state);
            case "R" -> state = saved.pop();
            case "N" -> path.clear();
            case "SC", "SG" -> state = new State(state.transform, line);
            case "concat" -> {
                AffineTransform transform = new AffineTransform(state.transform);
                transform.concatenate(new AffineTransform(numbers(operands)));
                state = new State(transform, state.colour);
            }
            case "M", "L", "C" -> {
                double[] points = numbers(operands);
                state.transform.transform(points, 0, points, 0, points.length / 2);
                Arrays.stream(points).forEach(path::add);
            }
            case "WF", "EF" -> paints.add(new Paint(state.colour, List.copyOf(path)));
            default -> {}
        }
    }

    private static double[] numbers(String operands) {
        return Arrays.stream(operands.replaceAll("[\\[\\]]", "").strip().split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
