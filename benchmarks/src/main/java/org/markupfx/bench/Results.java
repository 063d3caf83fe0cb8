package org.markupfx.bench;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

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

    /** A Markdown table of medians, with a column for each editor that was measured; for keys, the 95th percentile too. */
    String table() {
        List<String> editors = Stream.concat(Subject.NAMES.stream(), Stream.of(Subject.NO_SPELLING))
                .filter(editor -> samples.values().stream().anyMatch(each -> each.containsKey(editor)))
                .toList();
        return table(editors, Subject.ALL_ON, "HTMLEditor");
    }

    /** The last column divides {@code ours} by {@code peer}. */
    String table(List<String> editors, String ours, String peer) {
        StringBuilder table = new StringBuilder("| Measure | " + String.join(" | ", editors) + " | " + ours + " ÷ "
                + peer + " |\n|---|" + "---:|".repeat(editors.size() + 1) + "\n");
        for (String measure : samples.keySet()) {
            table.append(row(measure, measure, editors, 50, ours, peer));
            if (measure.contains(": key")) {
                table.append(row(measure + ", 95th percentile", measure, editors, 95, ours, peer));
            } else if (measure.contains("longest")) {
                table.append(row(measure + ", worst round", measure, editors, 100, ours, peer));
            }
        }
        return table.toString();
    }

    private String row(String label, String measure, List<String> editors, int percent, String ours, String peer) {
        double ratio = percentile(measure, ours, percent) / percentile(measure, peer, percent);
        return editors.stream()
                .map(editor -> percentile(measure, editor, percent))
                .map(value -> format(value < 100 ? "%.1f" : "%,.0f", value))
                .collect(joining(" | ", "| " + label + " | ", " | " + format("%.2f", ratio) + " |\n"));
    }

    private static String format(String pattern, double value) {
        return Double.isNaN(value) ? "–" : String.format(Locale.ROOT, pattern, value);
    }
}
