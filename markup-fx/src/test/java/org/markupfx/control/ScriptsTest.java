package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.stream.IntStream;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.PixelReader;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.core.Alignment;
import org.markupfx.core.FindDirection;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.Patience;
import org.markupfx.core.RandomDocuments;

/** Emoji and Arabic, which are drawn as other characters than the document has, and right-to-left scenes. */
class ScriptsTest extends EditorFixture {
    private static final String EMOJI = "🎉 🤔 ✅ 🇩🇪 👍🏽 👩‍👩‍👧 🏳️‍🌈 1️⃣ ❤️ 🐱‍👤";

    private long colouredPixels(int index) {
        String span = ".markup-emoji:nth-of-type(" + (index + 1) + ")";
        Point2D from = point(span, 0, 0);
        return fx(() -> {
            Point2D at = editor.screenToLocal(from);
            PixelReader pixels = editor.snapshot(null, null).getPixelReader();
            return IntStream.range(0, 18 * 18)
                    .filter(i -> pixels.getColor((int) at.getX() + i % 18, (int) at.getY() + i / 18)
                                    .getSaturation()
                            > 0.25)
                    .count();
        });
    }

    @Test
    void emojiAreDrawnInColour() {
        load("<p>" + EMOJI + " © ↔</p>");
        assertThat(count(".markup-emoji")).isEqualTo(10);
        for (int i = 0; i < 10; i++) {
            int index = i;
            Patience.until("a picture of emoji " + i, () -> colouredPixels(index) > 60);
        }
    }

    @Test
    void emojiStayText() {
        load("<p>|a👩‍👩‍👧🇩🇪🇩🇪b</p>");
        Desktop.keys("Right Right x Right shift+Right ctrl+x End ctrl+v");
        expect("<p>a👩‍👩‍👧x🇩🇪b🇩🇪|</p>");
        onFx(() -> editor.search("👩‍👩‍👧", FindDirection.FORWARD, false));
        assertThat(fx(editor::getSelectedText)).isEqualTo("👩‍👩‍👧");
        Desktop.click(point(".markup-emoji", 0.8, 0.5).add(0, 1));
        Desktop.click(point(".markup-emoji", 0.7, 0.5));
        Desktop.keys("y");
        expect("<p>a👩‍👩‍👧y|x🇩🇪b🇩🇪</p>");
    }

    @Test
    void arabicIsSavedAsItIs() {
        load("<p dir=\"rtl\">س<strong>لا</strong>م پیچ|</p>");
        Desktop.keys("BackSpace Home Left Left Delete ctrl+a ctrl+c ctrl+End Return ctrl+v");
        String line = "<p dir=\"rtl\">س<strong>ل</strong>م پی</p>";
        expect(line + line);
    }

    @Test
    void whatIsDrawnIsNeverReadBack() {
        load("<p>سلام 😀|</p><p>b</p>");
        js("document.querySelector('.markup-shaped').firstChild.appendData('x'); MU.view.domObserver.flush()");
        expect("<p>سلام 😀|</p><p>b</p>");
        assertThat((String) js("MU.view.dom.textContent")).doesNotContain("x");
        js("document.querySelector('p + p').firstChild.appendData('x')");
        expect("<p>سلام 😀</p><p>bx</p>");
    }

    @Test
    void atomsAndPromptsGetStandInsToo() {
        allow(RandomDocuments.OPEN);
        onFx(() -> editor.setPromptText("بب"));
        assertThat(js("document.querySelector('.markup-prompt').dataset.prompt"))
                .asString()
                .matches(ShapedEditingTest.webViewShapes() ? "بب" : "[\ufc00-\ufd3d]{2}");
        load("<p><span class=\"field\" data-name=\"بب🎉\"></span></p>");
        assertThat(count(".field .markup-shaped")).isOne();
        assertThat(count(".field .markup-emoji")).isOne();
        assertThat(fx(editor::getHtml)).contains("{{بب🎉}}");
    }

    @Test
    void aTablesColumnsKeepTheirOrderInARightToLeftScene() {
        turnRightToLeft();
        load("<table><tr><td><p>a</p></td><td><p>b</p></td></tr></table>");
        assertThat(point("td", 0, 0).getX()).isLessThan(point("td + td", 0, 0).getX());
        assertThat(style("td p", "direction")).isEqualTo("rtl");
    }

    private void turnRightToLeft() {
        onFx(() -> root.setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT));
        Fx.awaitLayout(stage.getScene());
    }

    @Test
    void aRightToLeftSceneGivesRightToLeftParagraphs() {
        turnRightToLeft();
        assertThat(fx(editor::getSelectionState).isRightToLeft()).isTrue();
        assertThat(fx(editor::getHtml)).isEqualTo("<p></p>");
        Desktop.keys("numbersign space a Return b");
        expect("<h1 dir=\"rtl\">a</h1><p dir=\"rtl\">b|</p>");
        assertThat(fx(editor::getMarkdown)).isEqualTo("# a\n\nb\n");
        onFx(() -> editor.perform(MarkupAction.RIGHT_TO_LEFT));
        expect("<h1 dir=\"rtl\">a</h1><p dir=\"ltr\">b|</p>");
    }

    @Test
    void itsPopoversOpenAtTheCaret() {
        turnRightToLeft();
        Desktop.keys("a ctrl+k");
        Node popover = find(".link-popover");
        double caret = point(2).getX();
        await(() -> assertThat(popover.localToScreen(popover.getLayoutBounds()).getMaxX())
                .isBetween(caret - 20, caret + 20));
    }

    @Test
    void aRightToLeftParagraphCanBeAlignedLeft() {
        String left = "<p style=\"text-align: left\" dir=\"rtl\">a</p>";
        load("<p dir=\"rtl\">a|</p>");
        Desktop.keys("ctrl+shift+l");
        expect(left);
        onFx(() -> editor.setMarkdown(editor.getMarkdown()));
        expect(left);
        assertThat(fx(editor::getSelectionState).getAlignment()).isEqualTo(Alignment.LEFT);
        assertThat(number("MU.view.coordsAtPos(1).left")).isLessThan(100);
        onFx(() -> editor.perform(MarkupAction.RIGHT_TO_LEFT));
        expect("<p>a</p>");
    }

    @Test
    void arrowsLeadOutOfRightToLeftCells() {
        String table = "<table><tr><td><p dir=\"rtl\">%s</p></td><td><p dir=\"rtl\">%s</p></td></tr></table><p>%s</p>";
        load(table.formatted("اب|", "جد", "z"));
        Desktop.keys("Left Right a Left Left Left Left b");
        assertThat(fx(editor::getHtml)).containsSubsequence("ابa", "جد", "bz");
    }

    @Test
    void anItemOfARightToLeftListCanRunFromTheLeft() {
        String list = "<ol><li><p dir=\"rtl\">שלום</p></li><li><p dir=\"%s\">Hello!|</p></li></ol>";
        load(list.formatted("rtl"));
        onFx(() -> editor.perform(MarkupAction.RIGHT_TO_LEFT));
        expect(list.formatted("ltr"));
        assertThat(style("li + li p", "direction")).isEqualTo("ltr");
    }
}
