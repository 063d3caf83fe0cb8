package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;

class ColumnWidthsTest extends EditorFixture {
    /** A width of 0 is none. */
    private static String table(String widths) {
        StringBuilder row = new StringBuilder("<tr>");
        for (String width : widths.split(" ")) {
            row.append(width.equals("0") ? "<td>" : "<td data-colwidth=\"" + width + "\">")
                    .append("<p>word</p></td>");
        }
        return "<table>" + (row + "</tr>").repeat(2) + "</table>";
    }

    /** The left edge of the table, and the right edge of each cell of its last row. */
    private double[] borders() {
        String cells = "document.querySelectorAll('tr:last-child > td')";
        return IntStream.rangeClosed(0, count("tr:last-child > td"))
                .mapToDouble(i -> number(
                        cells + "[" + Math.max(0, i - 1) + "].getBoundingClientRect()." + (i == 0 ? "left" : "right")))
                .toArray();
    }

    private void dragBorder(int column, int distance) {
        Point2D edge =
                point("tr:last-child > :nth-child(" + column + ")", 1, 0.5).add(-2, 0);
        Desktop.drag(edge, edge.add(distance, 0));
    }

    @ParameterizedTest(name = "{0}: border {1} by {2}")
    @CsvSource({
        "0 0 0 0, 3, -120",
        "0 0 0 0, 1, 90",
        "0 0 0 0, 4, -100",
        "150 0 0, 2, 60",
        "100 200 100, 3, 140",
        "500 500 400, 1, -70",
        "500 500 400, 3, -70"
    })
    void aDragMovesOneBorderByItsDistance(String widths, int column, int distance) {
        load(table(widths));
        await(() -> assertThat(borders()[widths.split(" ").length]).isLessThan(number("innerWidth")));
        double[] expected = borders();
        expected[column] += distance;
        dragBorder(column, distance);
        await(() -> assertThat(editor.getHtml()).isNotEqualTo(table(widths)));
        assertThat(borders()).containsExactly(expected, within(1.1));
        load(fx(editor::getHtml));
        await(() -> assertThat(borders()).containsExactly(expected, within(1.1)));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 2})
    void theLastBorderCanBeGrabbedFromBothSides(int offset) {
        load(table("0 0"));
        double before = borders()[2];
        Point2D edge = point("td:last-child", 1, 0.5).add(offset, 0);
        Desktop.drag(edge, edge.add(-100, 0));
        await(() -> assertThat(borders()[2]).isCloseTo(before - 100, within(1.1)));
    }

    @Test
    void escapeCancelsADrag() {
        load(table("100 100").replaceFirst("word", "word|"));
        double[] before = borders();
        Point2D edge = point("td", 1, 0.5).add(-2, 0);
        Desktop.move(edge);
        Desktop.send("mousedown", "1");
        Desktop.move(edge.add(40, 0));
        await(() -> assertThat(borders()[1]).isGreaterThan(before[1] + 30));
        Desktop.keys("Escape");
        await(() -> assertThat(borders()).containsExactly(before));
        Desktop.send("mouseup", "1");
        Desktop.keys("x");
        expect(table("100 100").replaceFirst("word", "wordx|"));
    }

    @Test
    void aDragIsOneUndoStepAndLeavesTheCaret() {
        String start = table("100 100 100").replaceFirst("word", "wo|rd");
        load(start);
        dragBorder(1, 300);
        expect(table("168 32 100").replaceFirst("word", "wo|rd"));
        onFx(editor::undo);
        expect(start);
    }

    @Test
    void aClickOnABorderChangesNothing() {
        load(table("0 0"));
        dragBorder(1, 0);
        Desktop.type("x");
        expect(table("0 0").replaceFirst("word", "xword"));
    }

    @Test
    void aMergedCellGetsTheWidthsOfItsColumns() {
        load(table("100 100").replaceFirst("<tr>.*?</tr>", "<tr><td colspan=\"2\"><p>a</p></td></tr>"));
        await(() -> assertThat(count("tr:last-child > td")).isEqualTo(2));
        double first = borders()[1];
        dragBorder(1, 30);
        await(() -> assertThat(editor.getHtml()).containsPattern("colspan=\"2\" data-colwidth=\"\\d+,\\d+\""));
        assertThat(borders()[1]).isCloseTo(first + 30, within(1.1));
    }

    @Test
    void aTableThatGrowsAsItIsFittedReportsNoError() {
        load(table("600 600").replace("word", "word ".repeat(300)));
        await(() -> assertThat(borders()[2]).isLessThan(number("innerWidth")));
        Fx.awaitLayout(stage.getScene());
        assertThat(heard.errors).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"300 300 40 200", "600 0 0", "700 0"})
    void setWidthsGiveWayInANarrowWindowAndComeBack(String widths) {
        onFx(() -> editor.setMaxWidth(Double.MAX_VALUE));
        load(table(widths));
        double first = Double.parseDouble(widths.split(" ")[0]);
        onFx(() -> editor.setMaxWidth(360));
        await(() -> {
            double[] borders = borders();
            assertThat(borders[borders.length - 1]).isLessThan(360);
            for (int i = 1; i < borders.length; i++) {
                assertThat(borders[i] - borders[i - 1]).isGreaterThan(widths.split(" ")[i - 1].equals("40") ? 39 : 71);
            }
        });
        onFx(() -> editor.setMaxWidth(Double.MAX_VALUE));
        await(() -> assertThat(borders()[1] - borders()[0]).isCloseTo(first, within(1.1)));
        expect(table(widths));
    }
}
