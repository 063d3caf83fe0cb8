package org.markupfx.demo.pdf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Fits tables to the page, with their columns in proportion and their header row on each page. */
final class Tables {
    /** The pixels that a column with no width counts for, as in the export. */
    private static final int UNSIZED_COLUMN = 120;

    /** With more columns, the text gets smaller, so that lines hold more than a word. */
    private static final double MOST_AT_FULL_SIZE = 8;

    private static final double SMALLEST_SCALE = 0.4;

    /** In pixels, on both sides of a cell together. */
    private static final double PADDING = 1.2 * Words.TEXT_SIZE + 4;

    private Tables() {}

    static void repeatHeaders(Document page) {
        for (Element table : page.select("table")) {
            Element first = table.expectFirst("tr");
            boolean isHeader =
                    first.children().stream().allMatch(cell -> cell.nameIs("th") && !cell.hasAttr("rowspan"));
            // A long one would leave no room for the other rows.
            if (isHeader
                    && first.nextElementSibling() != null
                    && first.text().length() < 400
                    && first.select("svg[style*=px]").isEmpty()) {
                table.prependElement("thead").appendChild(first);
            }
        }
    }

    /** Takes the width between the page's margins, in pixels. */
    static void fit(Document page, Words words, double pageWidth) {
        for (Element table : page.select("table:not(" + Layouts.OWN_TABLES + ")")) {
            double room = pageWidth - indent(table, page);
            double width = Styles.pixels(table, "width", room);
            if (width > 0 && table.parents().stream().noneMatch(around -> around.is("td, th, .markup-group"))) {
                place(table, Math.min(width, room), room);
            }
            fit(table, words, width > 0 ? Math.min(width, room) : room);
        }
    }

    /** In pixels. The library does not move a table by its auto margins. */
    private static void place(Element table, double width, double room) {
        Styles.set(table, "width", Math.round(width) + "px");
        if (Styles.get(table, "margin-left").equals("auto")
                && Styles.get(table, "float").isEmpty()) {
            int sides = Styles.get(table, "margin-right").equals("auto") ? 2 : 1;
            Styles.set(table, "margin-left", (int) ((room - width) / sides) + "px");
        }
    }

    private static void fit(Element table, Words words, double room) {
        List<Integer> given = columnWidths(table.expectFirst("tr"), room);
        table.select("> * > tr > [style]").forEach(cell -> Styles.set(cell, "width", ""));
        double[] needs = needs(table, given.size(), words);
        double fitting = room / DoubleStream.of(needs).sum();
        double scale = Math.max(SMALLEST_SCALE, Math.min(1, Math.min(fitting, MOST_AT_FULL_SIZE / given.size())));
        double[] least = DoubleStream.of(needs)
                .map(need -> need * Math.min(scale, fitting) / room)
                .toArray();
        Element columns = table.prependElement("colgroup");
        for (double share : shares(given, least)) {
            // The library would take a percentage of the page, and not of a narrower table.
            Styles.set(
                    columns.appendElement("col"),
                    "width",
                    Styles.get(table, "width").endsWith("px")
                            ? Math.round(share * room) + "px"
                            : Styles.percent(share));
        }
        if (scale < 1) {
            Styles.set(table, "font-size", Styles.percent(scale));
            for (Element sized : table.select("span[style*=font-size]")) {
                sized.attr(
                        "style",
                        Words.FONT_SIZE
                                .matcher(sized.attr("style"))
                                .replaceFirst(size -> String.format(
                                        Locale.ROOT, "font-size: %.2f$2", scale * Double.parseDouble(size.group(1)))));
            }
        }
    }

    /** The pixels that each column needs at full size, so that no word is broken. */
    private static double[] needs(Element table, int count, Words words) {
        double[] needs = new double[count];
        int[] rowsTaken = new int[count];
        for (Element row : table.select("> * > tr")) {
            int column = 0;
            for (Element cell : row.children()) {
                while (column < count && rowsTaken[column] > 0) {
                    column++;
                }
                double widest = cell.select(Words.PARAGRAPHS).stream()
                        .mapToDouble(paragraph -> words.widest(paragraph) + indent(paragraph, cell))
                        .reduce(0, Math::max);
                int span = span(cell, "colspan");
                for (int end = Math.min(count, column + span); column < end; column++) {
                    needs[column] = Math.max(needs[column], (widest + PADDING) / span);
                    rowsTaken[column] = span(cell, "rowspan");
                }
            }
            Arrays.setAll(rowsTaken, i -> rowsTaken[i] - 1);
        }
        return needs;
    }

    /** A column gets at least its least share, and the others divide the rest in the given proportions. */
    private static double[] shares(List<Integer> given, double[] least) {
        double[] shares = new double[least.length];
        double rest = 1;
        double total = given.stream().mapToDouble(Integer::doubleValue).sum();
        for (int column : IntStream.range(0, least.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -least[i] / given.get(i)))
                .toList()) {
            shares[column] = Math.max(least[column], rest * given.get(column) / total);
            rest -= shares[column];
            total -= given.get(column);
        }
        return shares;
    }

    /** In pixels. Quotes and boxes take no more than lists do. */
    private static double indent(Element block, Element within) {
        long levels = block.parents().stream()
                .takeWhile(around -> around != within)
                .filter(around -> around.is("li, blockquote, .markup-box, .markup-details, .markup-footnote"))
                .count();
        return Math.min(levels, Blocks.MOST_INDENTS) * Blocks.INDENT * Words.TEXT_SIZE;
    }

    private static int span(Element cell, String attribute) {
        return cell.hasAttr(attribute) ? Integer.parseInt(cell.attr(attribute)) : 1;
    }

    /** In pixels. Beside columns in percent, those with no width share what is left. */
    private static List<Integer> columnWidths(Element row, double room) {
        List<Integer> widths =
                row.children().stream().flatMap(cell -> givenWidths(cell, room)).toList();
        long unsized = widths.stream().filter(width -> width == 0).count();
        boolean hasShares = row.children().stream()
                .anyMatch(cell -> Styles.get(cell, "width").endsWith("%"));
        double rest = room - widths.stream().mapToInt(Integer::intValue).sum();
        int other = hasShares ? (int) Math.max(1, rest / Math.max(1, unsized)) : UNSIZED_COLUMN;
        return widths.stream().map(width -> width == 0 ? other : width).toList();
    }

    /** It has 0 for a column with no width. */
    private static Stream<Integer> givenWidths(Element cell, double room) {
        String[] given = cell.attr("data-colwidth").split(",");
        int span = span(cell, "colspan");
        return IntStream.range(0, span)
                .mapToObj(i -> i < given.length && given[i].matches("[1-9]\\d*")
                        ? Integer.parseInt(given[i])
                        : (int) (Styles.pixels(cell, "width", room) / span));
    }
}
