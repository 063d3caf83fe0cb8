package org.markupfx.core.internal.cleaner;

import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.TableBorder;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.html.BlockTags;

/** Finds the one of the format's borders that is most like a table's own. */
final class TableBorders {
    private TableBorders() {}

    static @Nullable TableBorder named(Element table) {
        return table.classNames().stream()
                .flatMap(name -> BlockTags.borderWithClass(name).stream())
                .findFirst()
                .orElse(null);
    }

    static boolean hasBorderAttribute(Element table) {
        return table.hasAttr("border") && !Integer.valueOf(0).equals(Attributes.number(table, "border"));
    }

    /** Of the lines that the {@code border} attribute draws. */
    static String colorOf(Element table) {
        CssColor color = CssColor.parse(table.attr("bordercolor"));
        return color == null ? "#808080" : color.css();
    }

    /** Null is the usual grid, which is also for a table that says nothing of its lines. */
    static @Nullable TableBorder of(Element table, ReadOptions options) {
        TableBorder named = named(table);
        boolean keepsOwnLines = options.rules().layoutAllowed();
        if (options.isSpreadsheet() || keepsOwnLines || (named != null && named != TableBorder.NONE)) {
            return named;
        }
        List<Element> parts = Stream.concat(TableParts.rowsOf(table).stream(), TableParts.cellsOf(table).stream())
                .filter(part -> part.hasAttr("style"))
                .toList();
        if (hasBorderAttribute(table) || parts.stream().anyMatch(TableBorders::hasLines)) {
            return null;
        } else if (hasLines(table)) {
            return TableBorder.OUTER;
        }
        boolean saysNone = named != null
                || table.attr("role").matches("presentation|none")
                || Stream.of("border", "cellpadding", "cellspacing").anyMatch(table::hasAttr)
                || statesBorder(table)
                || parts.stream().anyMatch(TableBorders::statesBorder);
        return saysNone ? TableBorder.NONE : null;
    }

    private static boolean hasLines(Element part) {
        return new StatedLayout(part, Attributes.style(part)).layout().hasBorder();
    }

    private static boolean statesBorder(Element part) {
        return Attributes.style(part).properties().stream()
                .anyMatch(name -> name.matches("border(-(top|right|bottom|left))?(-(width|style))?"));
    }
}
