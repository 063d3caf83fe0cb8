package org.markupfx.demo.pdf;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Fits tables to the page, with their columns in proportion and their header row on each page. */
final class Tables {
    /** The pixels that a column with no width counts for, as in the export. */
    private static final int UNSIZED_COLUMN = 120;

    /** With more columns, the text gets smaller, so that words still fit in them. */
    private static final double MOST_AT_FULL_SIZE = 8;

    private Tables() {}

    static void rewrite(Document page) {
        page.select("table").forEach(Tables::rewrite);
    }

    private static void rewrite(Element table) {
        Element first = table.expectFirst("tr");
        List<Integer> widths =
                first.children().stream().flatMap(Tables::columnWidths).toList();
        double total = widths.stream().mapToInt(Integer::intValue).sum();
        table.select("> tbody > tr > [style]")
                .forEach(cell -> cell.attr("style", cell.attr("style").replaceFirst("^width: \\d+px;?", "")));
        boolean isHeader = first.children().stream().allMatch(cell -> cell.nameIs("th") && !cell.hasAttr("rowspan"));
        // A long one would leave no room for the other rows.
        if (isHeader
                && first.nextElementSibling() != null
                && first.text().length() < 400
                && first.select("svg[style*=px]").isEmpty()) {
            table.prependElement("thead").appendChild(first);
        }
        Element columns = table.prependElement("colgroup");
        widths.forEach(width -> columns.appendElement("col").attr("style", percent("width", width / total)));
        if (widths.size() > MOST_AT_FULL_SIZE) {
            table.attr("style", percent("font-size", Math.max(0.4, MOST_AT_FULL_SIZE / widths.size())));
        }
    }

    private static Stream<Integer> columnWidths(Element cell) {
        String[] given = cell.attr("data-colwidth").split(",");
        return IntStream.range(0, cell.hasAttr("colspan") ? Integer.parseInt(cell.attr("colspan")) : 1)
                .mapToObj(i -> i < given.length && given[i].matches("[1-9]\\d*")
                        ? Integer.parseInt(given[i])
                        : UNSIZED_COLUMN);
    }

    private static String percent(String property, double part) {
        return String.format(Locale.ROOT, "%s: %.2f%%", property, 100 * part);
    }
}
