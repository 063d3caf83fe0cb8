package org.markupfx.core.internal.cleaner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.css.Length;

/** Works out the pixels of a table's columns, from the widths of its cells, its {@code col} elements and itself. */
final class ColumnWidths {
    /** A browser widens a column that is too narrow for its content, and the editor does not. */
    private static final int NARROWEST_WITH_CONTENT = 20;

    private final @Nullable Length tableWidth;
    private final List<@Nullable Length> stated;
    private final Set<Integer> withContent = new HashSet<>();
    private boolean hasOwn;

    ColumnWidths(Element table) {
        tableWidth = widthOf(table);
        stated = ofColumns(table);
    }

    private static @Nullable Length widthOf(Element element) {
        Length width = element.attributesSize() == 0
                ? null
                : Length.parse(Attributes.style(element).getOr("width", element.attr("width")));
        return width == null || width.amount() <= 0 ? null : width;
    }

    private static List<@Nullable Length> ofColumns(Element table) {
        List<@Nullable Length> widths = new ArrayList<>();
        TableParts.childrenOf(table)
                .filter(child -> child.nameIs("colgroup"))
                .flatMap(group -> group.childrenSize() == 0 ? Stream.of(group) : TableParts.childrenOf(group))
                .forEach(column -> {
                    int span = Objects.requireNonNullElse(Attributes.number(column, "span"), 1);
                    widths.addAll(Collections.<@Nullable Length>nCopies(
                            (int) Math.min(span, Limit.COLUMNS.max() - widths.size()), widthOf(column)));
                });
        return widths;
    }

    /** For a table that keeps its layout, which has no place for {@code col} elements. */
    static void moveToCells(Element table) {
        List<@Nullable Length> widths = ofColumns(table);
        TableParts.rowsOf(table).stream()
                .filter(row -> !widths.isEmpty() && row.childrenSize() == widths.size())
                .findFirst()
                .ifPresent(row -> {
                    for (int i = 0; i < widths.size(); i++) {
                        Length width = widths.get(i);
                        ForeignLayout.addDefault(row.child(i), width == null ? "" : "width:" + width.css() + ";");
                    }
                });
    }

    /** The widths that a cell has in the format's own attribute. */
    List<Integer> note(Element cell, int column, int colspan) {
        if (cell.hasAttr("data-colwidth")) {
            hasOwn = true;
            String[] widths = cell.attr("data-colwidth").split(",", -1);
            return widths.length == colspan && Stream.of(widths).allMatch(width -> width.matches("\\d{1,5}"))
                    ? Stream.of(widths).map(Integer::valueOf).toList()
                    : List.of();
        }
        Length width = colspan == 1 ? widthOf(cell) : null;
        while (width != null && stated.size() <= column) {
            stated.add(null);
        }
        if (width != null && stated.get(column) == null) {
            stated.set(column, width);
        }
        if (colspan == 1 && cell.childNodeSize() > 0 && !withContent.contains(column) && hasContent(cell)) {
            withContent.add(column);
        }
        return List.of();
    }

    private static boolean hasContent(Element cell) {
        return cell.nodeStream()
                .anyMatch(node -> node.nameIs("img")
                        || (node instanceof TextNode text && !text.text().isBlank()));
    }

    /** For each column, with 0 for one that has none; empty if none has one. Call it after all cells have been noted. */
    List<Integer> pixels(int columns, DroppedCounter dropped) {
        if (hasOwn) {
            return List.of();
        }
        double whole = tableWidth == null ? 0 : tableWidth.toPixels();
        boolean isLost = false;
        List<Integer> pixels = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            Length width = column < stated.size() ? stated.get(column) : null;
            int own = width == null
                    ? 0
                    : (int) Math.round(width.isPercent() ? whole * width.amount() / 100 : width.toPixels());
            pixels.add(own < NARROWEST_WITH_CONTENT && withContent.contains(column) ? 0 : own);
            isLost |= width != null && width.isPercent() && width.amount() < 100 && whole == 0;
        }
        int rest = (int) whole - pixels.stream().mapToInt(Integer::intValue).sum();
        int unsized = Collections.frequency(pixels, 0);
        if (unsized > 0 && rest / unsized >= NARROWEST_WITH_CONTENT) {
            pixels.replaceAll(own -> own == 0 ? rest / unsized : own);
        }
        if (isLost || (tableWidth != null && tableWidth.isPercent() && tableWidth.amount() < 100)) {
            dropped.note(DroppedContent.LAYOUT);
        }
        return Collections.frequency(pixels, 0) == columns ? List.of() : pixels;
    }
}
