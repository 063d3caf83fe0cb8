package org.markupfx.core.internal.cleaner;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** The rows and cells of a table's element, without those of the tables within it. */
final class TableParts {
    private TableParts() {}

    static List<Element> rowsOf(Element table) {
        return childrenOf(table)
                .flatMap(child -> child.nameIs("tr")
                        ? Stream.of(child)
                        : childrenOf(child).filter(row -> row.nameIs("tr")))
                .toList();
    }

    static List<Element> cellsOf(Element table) {
        return rowsOf(table).stream()
                .flatMap(TableParts::childrenOf)
                .filter(TableParts::isCell)
                .toList();
    }

    static boolean isCell(Element element) {
        return element.nameIs("td") || element.nameIs("th");
    }

    static Stream<Element> childrenOf(Element parent) {
        // A method reference would name Node, which has that method only in newer versions of jsoup.
        return Stream.iterate(parent.firstElementChild(), Objects::nonNull, child -> child.nextElementSibling());
    }
}
