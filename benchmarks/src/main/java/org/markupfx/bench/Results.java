package org.markupfx.bench;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The samples of each measure, by editor. */
final class Results {
    private final Map<String, Map<String, List<Double>>> samples = new LinkedHashMap<>();

    void add(String measure, String editor, double value) {
        samples.computeIfAbsent(measure, unused -> new HashMap<>())
                .computeIfAbsent(editor, unused -> new ArrayList<>())
                .add(value);
    }

    double percentile(String measure, String editor, int percent) {
        List<Double> sorted = samples.getOrDefault(measure, Map.of()).getOrDefault(editor, List.of()).stream()
                .sorted()
                .toList();
        return sorted.isEmpty() ? Double.NaN : sorted.get((sorted.size() - 1) * percent / 100);
    }

    /** A Markdown table of medians; for keys, the 95th percentile too. */
    String table() {
        StringBuilder table = new StringBuilder(
                "| Measure | MarkupFX | HTMLEditor | RichTextFX | MarkupFX ÷ HTMLEditor |\n|---|---:|---:|---:|---:|\n");
        for (String measure : samples.keySet()) {
            table.append(row(measure, measure, 50));
            if (measure.endsWith(": key")) {
                table.append(row(measure + ", 95th percentile", measure, 95));
            }
        }
        return table.toString();
    }

    private String row(String label, String measure, int percent) {
        double[] values = Subject.NAMES.stream()
                .mapToDouble(editor -> percentile(measure, editor, percent))
                .toArray();
        return "| " + label + " | "
                + DoubleStream.of(values)
                        .mapToObj(value -> format(value < 100 ? "%.1f" : "%,.0f", value))
                        .collect(joining(" | "))
                + " | " + format("%.2f", values[0] / values[1]) + " |\n";
    }

    private static String format(String pattern, double value) {
        return Double.isNaN(value) ? "–" : String.format(Locale.ROOT, pattern, value);
    }
}
