package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;

/** Dragged cells never erase others. A table is written as its rows, with a letter for each cell and a dot for an empty one. */
class CellDragTest extends EditorFixture {
    private static String table(String rows) {
        return Stream.of(rows.split(" "))
                .map(row -> row.replaceAll("(\\w\\|?)|\\.", "<td><p>$1</p></td>"))
                .collect(Collectors.joining("</tr><tr>", "<table><tr>", "</tr></table>"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a row down, a|b| cd ef, 3, 1, cd ef ab, ab",
        "rows up, ab c|d ef|, 1, 2, cd ef ab, cdef",
        "a column, a|bc d|ef, 2, 3, bca efd, ad",
        "cells onto empty ones, a|b|c de., 2, 3, ..c. deab, ab",
        "cells onto full ones, a|b|c def, 2, 2, abc def, ab"
    })
    void drags(String name, String start, int row, int column, String expected, String selected) {
        load(table(start));
        Desktop.dragAndDrop(
                point(".selectedCell", 0.5, 0.5),
                point("tr:nth-child(%d) > :nth-child(%d)".formatted(row, column), 0.5, 0.5),
                editor);
        await(() -> assertThat(count(".markup-drop-caret")).isZero());
        expect(table(expected));
        assertThat(String.join("", texts(".selectedCell"))).isEqualTo(selected);
    }
}
