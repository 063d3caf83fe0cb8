package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.markupfx.core.internal.model.Block;

/** Edits the source of a table row by row and cell by cell, as long as its columns stay. */
record TableSourceEditor(MarkdownWriter writer) {
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern PADDED = Pattern.compile("(?s)([ \t]*+)(.*[^ \t])?([ \t]*+)");

    Optional<String> edit(String source, Block.Table old, Block.Table now) {
        List<String> lines = new ArrayList<>(LinePrefixes.linesOf(source));
        if (lines.size() != old.rows().size() + 1
                || !TableWriter.canWrite(now)
                || !TableWriter.alignments(old).equals(TableWriter.alignments(now))) {
            return Optional.empty();
        }
        String rule = lines.remove(1);
        int[] origins = Diff.origins(
                old.rows(),
                now.rows(),
                row -> BlockSimilarity.of(
                        row.get(0).header(),
                        row.stream().flatMap(cell -> cell.blocks().stream()).toList()),
                BlockSimilarity::score);
        // A row that has moved keeps its line.
        Map<List<Block.Cell>, Integer> places = new HashMap<>();
        IntStream.range(0, lines.size())
                .forEach(i -> places.putIfAbsent(old.rows().get(i), i));
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < origins.length; i++) {
            List<Block.Cell> row = now.rows().get(i);
            int origin = origins[i] != Diff.NONE ? origins[i] : places.getOrDefault(row, Diff.NONE);
            Optional<String> edited = origin == Diff.NONE
                    ? Optional.empty()
                    : editRow(lines.get(origin), old.rows().get(origin), row);
            rows.add(edited.orElseGet(() -> newRow(row, lines.get(0), rule)));
        }
        rows.add(1, rule);
        return Optional.of(String.join("\n", rows));
    }

    private Optional<String> editRow(String line, List<Block.Cell> old, List<Block.Cell> now) {
        String[] parts = BAR.split(line, -1);
        int first = parts[0].isBlank() ? 1 : 0;
        int end = parts.length - (parts[parts.length - 1].isBlank() ? 1 : 0);
        for (int column = 0; column < now.size(); column++) {
            if (!old.get(column).equals(now.get(column))) {
                boolean isAtBareEdge = first + column == 0 || first + column == parts.length - 1;
                if (first + column >= end
                        || (isAtBareEdge && TableWriter.content(now.get(column)).isEmpty())) {
                    return Optional.empty();
                }
                parts[first + column] = editCell(parts[first + column], now.get(column));
            }
        }
        return Optional.of(String.join("|", parts));
    }

    private String editCell(String source, Block.Cell now) {
        Matcher padded = PADDED.matcher(source);
        if (!padded.matches() || padded.group(2) == null) {
            return fit(write(now), source.length());
        }
        return padded.group(1) + write(now) + padded.group(3);
    }

    private String newRow(List<Block.Cell> row, String header, String rule) {
        String[] model = BAR.split(header, -1);
        boolean isPadded = header.length() == rule.length() || header.contains("  |");
        int first = model[0].isBlank() ? 1 : 0;
        return IntStream.range(0, row.size())
                .mapToObj(column -> fit(
                        write(row.get(column)),
                        isPadded && first + column < model.length ? model[first + column].length() : 0))
                .collect(joining("|", "|", "|"));
    }

    private static String fit(String text, int width) {
        return " " + text + " ".repeat(Math.max(1, width - 1 - text.length()));
    }

    private String write(Block.Cell cell) {
        return TableWriter.write(cell, writer.paragraphs());
    }
}
