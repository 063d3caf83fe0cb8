package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Screenshot;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.TableBorder;

/** How layout is drawn, and edited with the pointer. Keys and the forms' fields are in layout.jsonl. */
class DocumentLayoutTest extends EditorFixture {
    private static final String WORDS =
            "Some words that flow around it. ".repeat(12).strip();
    private static final String MAIL =
            "<table width=600 align=center cellpadding=10 bgcolor=#eeeeee><tr><td width=25%>a</td><td>b</td></tr></table><p>c</p>";

    private static final String FIGURE =
            "<figure style=\"float: left; width: 30%\"><div><img src=\"a.png\" style=\"width: 100%\"></div><figcaption>c</figcaption></figure>";

    @TempDir
    Path folder;

    @BeforeEach
    void allowLayout() throws IOException {
        allow(RandomDocuments.ALL);
        png(folder.resolve("a.png"), 200, 100);
        onFx(() -> editor.setBaseDirectory(folder));
    }

    private double side(String selector, String side) {
        return number("document.querySelector(`" + selector + "`).getBoundingClientRect()." + side);
    }

    private static void choose(String key) {
        Desktop.click(DocumentLayoutTest.<Node>find(".markup-popover .layout-" + key));
    }

    private void openPictureForm() {
        Desktop.click(point(".markup-image img", 0.5, 0.5));
        onFx(() -> editor.perform(MarkupAction.IMAGE_LAYOUT));
        find(".markup-popover");
    }

    @Test
    void nothingIsOfferedUnlessItIsAllowed() {
        onFx(() -> {
            assertThat(editor.lookupAll(".spacing-menu")).hasSize(1);
            editor.setLayoutAllowed(false);
            editor.perform(MarkupAction.PAGE_BREAK);
            editor.indent();
            assertThat(editor.lookupAll(".spacing-menu")).isEmpty();
            assertThat(editor.getHtml()).isEqualTo("<blockquote><p></p></blockquote>");
        });
    }

    @Test
    void layoutThatIsSwitchedOffStaysInTheOpenDocument() {
        String html = "<p style=\"line-height: 2\">a</p>";
        load(html);
        onFx(() -> {
            editor.setLayoutAllowed(false);
            assertThat(editor.getPrettyHtml()).isEqualTo(html);
            editor.setHtml(html);
        });
        expect("<p>a</p>");
        assertThat(heard.all("dropped")).containsExactly("{LAYOUT=1}");
    }

    @Test
    void aPictureFloatsAndGetsACaption() throws Exception {
        String start = "<p><img src=\"a.png\">" + WORDS + "</p>";
        load(start);
        openPictureForm();
        choose("float-left");
        Screenshot.save("layout-picture-form");
        Desktop.keys("Return");
        expect("<p><img src=\"a.png\" style=\"float: left; margin-bottom: 0.5em; margin-right: 1em\">" + WORDS
                + "</p>");
        assertThat(number("MU.view.coordsAtPos(3).left")).isGreaterThan(side(".markup-image img", "right"));
        assertThat(number("MU.view.coordsAtPos(3).top")).isLessThan(side(".markup-image img", "top") + 10);
        openPictureForm();
        Desktop.click(fx(() -> lookup(".markup-popover .text-field").<Node>queryAll().stream()
                .max(Comparator.comparingDouble(each -> each.localToScene(0, 0).getY()))
                .orElseThrow()));
        Desktop.type("A caption");
        Desktop.keys("Return");
        await(
                () -> assertThat(editor.getHtml())
                        .matches(
                                "<figure style=\"float: left;[^>]*width: 200px\"><div><img src=\"a.png\"></div><figcaption>A caption</figcaption></figure><p>Some.*"));
        Screenshot.save("layout-figure");
        assertUndoesTo(start);
    }

    @Test
    void aFloatBelowTheLastLineCanBeClicked() {
        load(FIGURE + "<p>a</p>");
        // The caption moves down when the picture has loaded.
        await(() -> assertThat(number("document.querySelector('.markup-image img').naturalWidth"))
                .isPositive());
        Desktop.click(point("figure > p:last-child", 0.9, 0.5));
        Desktop.type("d");
        expect(FIGURE.replace(">c<", ">cd<") + "<p>a</p>");
        load("<p><img src=\"a.png\" style=\"float: left\">a</p>");
        Desktop.click(point(".markup-image img", 0.5, 0.8));
        Desktop.keys("BackSpace");
        expect("<p>a</p>");
    }

    @Test
    void aPictureIsCutAndDraggedWithItsCaption() {
        String start = "<p>a</p>" + FIGURE + "<p>b</p>";
        load(start);
        Desktop.click(point(".markup-image img", 0.5, 0.5));
        Desktop.keys("ctrl+x");
        expect("<p>a</p><p>b</p>");
        Desktop.keys("ctrl+End ctrl+v");
        expect("<p>a</p><p>b</p>" + FIGURE);
        Desktop.dragAndDrop(point(".markup-image img", 0.5, 0.5), point(1), editor);
        expect(FIGURE + "<p>a</p><p>b</p>");
        // On Linux, JavaFX gives a popup no pointer between a drop and the next click.
        Desktop.click(point("figure > p:last-child", 0.5, 0.5));
        assertUndoesTo(start);
    }

    @Test
    void aCaptionKeepsItsFormatsAndFootnoteThroughTheForm() {
        String rich =
                "by <em>Ann</em><br>Lee<a class=\"markup-footnote-ref\" data-markupfx-atom=\"md:footnote-ref\" href=\"#fn-1\">[1]</a>";
        String note =
                "<div class=\"markup-footnote\" data-markupfx=\"md:footnote\" id=\"fn-1\" data-label=\"1\"><p>n</p></div>";
        load(FIGURE.replace(">c<", ">" + rich + "<") + note);
        openPictureForm();
        Desktop.click(DocumentLayoutTest.<Node>find(".markup-popover .image-caption"));
        Desktop.keys("Home a space End period Return");
        expect(FIGURE.replace(">c<", ">a " + rich + ".<") + note);
    }

    @Test
    void aCaptionWithoutItsPictureIsAParagraph() {
        load(FIGURE);
        Desktop.click(point(".markup-image img", 0.5, 0.5));
        Desktop.type("x");
        expect("<div>x</div><p>c</p>");
    }

    @Test
    void aListAndATableBesideAFloat() throws Exception {
        load(FIGURE + "<ol><li>a</li></ol><ul><li data-checked=false>b</li></ul>"
                + "<table class=bordered-table-cell style='width: 50%'><tr><td><p>c</p></td></tr></table>");
        Screenshot.save("layout-beside-a-float");
        assertThat(side("ol", "left")).isGreaterThanOrEqualTo(side("figure", "right"));
        assertThat(side("ul", "left")).isGreaterThanOrEqualTo(side("figure", "right"));
        assertThat(side("table", "width") / side("figure", "width")).isCloseTo(50.0 / 30, within(0.02));
        load(FIGURE + "<table><tr><td><p>c</p></td></tr></table>");
        assertThat(side("table", "top")).isGreaterThanOrEqualTo(side("figure", "bottom"));
    }

    @Test
    void aPictureInPercentStaysSoWhenItIsDragged() {
        load("<p><img src=\"a.png\" style=\"width: 50%\"></p>");
        Desktop.click(point(".markup-image img", 0.5, 0.5));
        double line = side("p", "width");
        assertThat(side(".markup-image img", "width")).isCloseTo(line / 2, within(1.0));
        Point2D handle = point(".markup-image-handle:last-of-type", 0.5, 0.5);
        Desktop.drag(handle, handle.add(-line / 4, -line / 8));
        await(() ->
                assertThat(editor.getHtml()).matches("<p><img src=\"a.png\" style=\"width: 2[456](\\.\\d+)?%\"></p>"));
    }

    @Test
    void aMailsTableHasGuidesOnlyAroundTheCaret() throws Exception {
        load(MAIL);
        onFx(() -> editor.select(16, 16));
        assertThat(side("table", "width")).isEqualTo(600);
        assertThat(side("table", "left") - side("p:last-child:not(td *)", "left"))
                .isCloseTo((side("p:last-child:not(td *)", "width") - 600) / 2, within(1.0));
        assertThat(style("td", "outline-style")).isEqualTo("none");
        Desktop.click(point("td", 0.5, 0.5));
        await(() -> assertThat(style("td", "outline-style")).isNotEqualTo("none"));
        Screenshot.save("layout-guides");
    }

    @Test
    void theMouseSelectsTextInAMailsCell() {
        String mail =
                "<table cellpadding=10 width=500><tr><td><p>one</p><table><tr><td>in</td></tr></table><p>two</p><p>three</p></td><td>other</td></tr></table>";
        load(mail);
        Point2D two = point("td > p:nth-of-type(2)", 0.03, 0.5);
        Desktop.drag(point("td > p", 0.001, 0.5), point("td > p:nth-of-type(2)", 0.9, 0.5));
        Desktop.type("x");
        await(() -> assertThat(editor.getText()).isEqualToIgnoringWhitespace("x three other"));
        load(mail);
        Desktop.tripleClick(page(editor), two);
        Desktop.type("x");
        await(() -> assertThat(editor.getText()).isEqualToIgnoringWhitespace("one in x three other"));
        load(mail);
        Desktop.drag(point("td > p:nth-of-type(3)", 0.001, 0.5), point("td:nth-child(2) > *", 0.99, 0.5));
        Desktop.keys("Delete");
        await(() -> assertThat(editor.getText()).isEqualToIgnoringWhitespace("one in two"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 12})
    void aDragInATableWithinAMailLeavesTheMail(int fromEdge) {
        load(
                "<table cellpadding=8 width=500><tr><td><p>top</p><table class=bordered-table-cell><tr><td><p>a</p></td><td><p>b</p></td></tr></table><p>end</p></td></tr></table>");
        Desktop.drag(point("td td", 0, 0.5).add(fromEdge, 0), point("td td + td", 0.5, 0.5));
        Desktop.keys("Delete");
        await(() -> assertThat(editor.getText()).isEqualToIgnoringWhitespace("top end"));
    }

    @Test
    void aTableWithItsOwnGridIsEditedByCells() {
        load("<table border=1 cellpadding=4><tr><td>a</td><td>b</td></tr></table>");
        onFx(() -> editor.select(4, 4));
        Desktop.keys("Tab Tab");
        await(() -> assertThat(
                        editor.getSelectionState().getTable().orElseThrow().getRowCount())
                .isEqualTo(2));
        assertThat(fx(editor::getSelectionState).getTable().orElseThrow().getBorder())
                .isEqualTo(TableBorder.CELL);
        onFx(() -> editor.setTableBorder(TableBorder.NONE));
        await(() -> assertThat(
                        editor.getSelectionState().getTable().orElseThrow().isLayout())
                .isTrue());
    }

    @Test
    void aColumnInPercentStaysSoWhenItIsDragged() {
        load(MAIL.replace("<table", "<table border=1"));
        Point2D border = point("td", 1, 0.5);
        Desktop.move(border.add(-1, 0));
        Desktop.drag(border.add(-1, 0), border.add(149, 0));
        await(() -> assertThat(editor.getHtml())
                .containsPattern("padding: 10px; width: (4[89]|5[012])(\\.\\d+)?%\">")
                .doesNotContain("colwidth"));
    }

    @Test
    void aTableIsPlacedByItsForm() throws Exception {
        load("<table><tr><td><p>a|</p></td></tr></table><p>" + WORDS + "</p>");
        onFx(() -> editor.perform(MarkupAction.TABLE_LAYOUT));
        choose("float-right");
        choose("bottom");
        Screenshot.save("layout-table-form");
        Desktop.keys("Return");
        expect(
                "<table style=\"float: right; margin-left: 1em; width: 50%\"><tr><td style=\"vertical-align: bottom\"><p>a|</p></td></tr></table><p>"
                        + WORDS + "</p>");
        assertThat(number("MU.view.coordsAtPos(10).top")).isLessThan(side("table", "bottom"));
    }

    @Test
    void thePagesFontIsChosenFromAList() throws Exception {
        load("<p>a|</p>");
        onFx(() -> {
            editor.setTheme(EditorTheme.DARK);
            editor.perform(MarkupAction.PAGE_LAYOUT);
        });
        ComboBox<String> sizes = find(".markup-popover .menu-font-size");
        Desktop.click(fx(() -> sizes.lookup(".arrow-button")));
        await(() -> assertThat(sizes.isShowing()).isTrue());
        Screenshot.save("layout-page-form");
        Desktop.keys("Down Down Return");
        await(() -> assertThat(sizes.isShowing()).isFalse());
        Desktop.keys("Return");
        expect("<div class=\"markup-page\" style=\"font-size: "
                + fx(() -> sizes.getItems().get(1)) + "\"><p>a</p></div>");
    }

    @Test
    void aSublistCanHaveDigits() {
        load("<ol><li><p>a</p><ol><li><p>b|</p></li></ol></li></ol>");
        onFx(() -> {
            editor.getWritingAids().addAll(EnumSet.allOf(WritingAid.class));
            editor.parts().engine.commands().setListStyle("");
        });
        String digits = "<ol><li><p>a</p><ol style=\"list-style-type: decimal\"><li><p>b</p></li></ol></li></ol>";
        expect(digits);
        assertThat(style("ol ol", "list-style-type")).isEqualTo("decimal");
        assertThat(RandomDocuments.ALL.clean(digits)).isEqualTo(digits);
    }

    @Test
    void aLinkGoesToItsAnchor() {
        load("<p><a href=\"#end\">go</a></p>" + "<p>line</p>".repeat(400) + "<p><a name=end></a>there</p>");
        onFx(() -> editor.setEditable(false));
        Desktop.click(point("a[href]", 0.5, 0.5));
        await(() -> assertThat(side(".markup-editor > p:last-of-type", "top")).isBetween(0.0, number("innerHeight")));
    }

    @Test
    void anEmbedIsACardWithItsAddress() throws Exception {
        load(
                "<p><iframe src=\"https://example.invalid/map\" width=300 height=120></iframe> <video src=\"https://example.invalid/a.mp4\"></video></p>");
        assertThat(texts("p").get(0)).contains("https://example.invalid/map", "https://example.invalid/a.mp4");
        assertThat(count("iframe, video")).isZero();
        Screenshot.save("layout-embeds");
    }
}
