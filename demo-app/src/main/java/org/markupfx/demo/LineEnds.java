package org.markupfx.demo;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Gives an edited text the line ends of the file that it came from, even where that mixes them. */
final class LineEnds {
    private static final Pattern END = Pattern.compile("\r\n|\r|\n");

    private LineEnds() {}

    /** The edited text has line feeds between its lines, and no end after the last. */
    static String restore(String edited, String original) {
        List<String> oldLines = original.lines().toList();
        List<String> oldEnds =
                END.matcher(original).results().map(MatchResult::group).toList();
        List<String> lines = Arrays.asList(edited.split("\n", -1));
        int[] sources = sources(lines, oldLines);
        String usual = commonest(oldEnds);
        boolean hasFinalEnd = !oldEnds.isEmpty() && oldEnds.size() == oldLines.size();

        StringBuilder text = new StringBuilder();
        String end = "";
        for (int i = 0; i < lines.size(); i++) {
            // A line feed straight after a carriage return would be read as one line end with it.
            if (!(end.equals("\r")
                    && lines.get(i).isEmpty()
                    && endOf(sources[i], oldEnds, usual).equals("\n"))) {
                end = endOf(sources[i], oldEnds, usual);
            }
            text.append(lines.get(i)).append(i < lines.size() - 1 || hasFinalEnd ? end : "");
        }
        return text.toString();
    }

    private static String endOf(int line, List<String> ends, String usual) {
        return line >= 0 && line < ends.size() ? ends.get(line) : usual;
    }

    private static String commonest(List<String> ends) {
        return ends.stream().collect(groupingBy(end -> end, TreeMap::new, counting())).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("\n");
    }

    /** For each line, the number of the old one that it was, or -1 for a new one. */
    private static int[] sources(List<String> lines, List<String> old) {
        // Only a line that the file has once shows for certain where the texts meet again. The others get -1.
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < old.size(); i++) {
            places.merge(old.get(i), i, (first, second) -> -1);
        }
        int[] sources = new int[lines.size()];
        int count = lines.size();
        int oldCount = old.size();
        while (count > 0 && oldCount > 0 && lines.get(count - 1).equals(old.get(oldCount - 1))) {
            sources[--count] = --oldCount;
        }
        int next = 0;
        for (int i = 0; i < count; i++) {
            int place = lines.get(i).isBlank() ? -1 : places.getOrDefault(lines.get(i), -1);
            if (next < oldCount && lines.get(i).equals(old.get(next))) {
                sources[i] = next++;
            } else if (place >= 0) {
                sources[i] = place;
                next = place + 1;
            } else {
                boolean isInserted = next >= oldCount
                        || (i + 1 < count && lines.get(i + 1).equals(old.get(next)) && count - i > oldCount - next);
                sources[i] = isInserted ? -1 : next++;
            }
        }
        return sources;
    }
}
