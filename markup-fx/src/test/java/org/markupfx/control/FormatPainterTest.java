package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ToolbarContents;

class FormatPainterTest extends EditorFixture {
    private static final String RED = "<span style=\"color: #cc0000\"><strong>%s</strong></span>";

    private void pickUp() {
        Desktop.click(EditorFixture.<Node>find(".action-format-painter"));
        await(() -> assertThat(editor.getSelectionState().isPaintingFormat()).isTrue());
    }

    @Test
    void paintsADraggedRangeOnce() {
        onFx(() -> {
            editor.setTextStylesAllowed(true);
            editor.getToolbar().setWrapping(true);
        });
        String start = "<p>" + RED.formatted("one") + " <em>two</em> <a href=\"#a\">three</a> four</p>";
        load(start.replace("one", "o|ne"));
        pickUp();
        Desktop.drag(point(5), point(14));
        String painted = "<p>" + RED.formatted("one") + " " + RED.formatted("two ") + "<a href=\"#a\">"
                + RED.formatted("three") + "</a> four</p>";
        expect(painted);
        Desktop.click(point(17));
        expect(painted.replace("four", "fo|ur"));
        onFx(editor::undo);
        expect(start);
    }

    @Test
    void aTripleClickPaintsTheParagraph() {
        load("<h2><em>o|ne</em></h2><p>two three</p>");
        pickUp();
        Desktop.tripleClick(page(editor), point(7));
        expect("<h2><em>one</em></h2><h2><em>two three</em></h2>");
    }

    @Test
    void aDoubleClickPaintsWordAfterWordUntilEscape() {
        load("<p><em>o|ne</em> two three four</p>");
        pickUp();
        onFx(() -> editor.perform(MarkupAction.FORMAT_PAINTER));
        Desktop.click(point(6));
        expect("<p><em>one</em> <em>two</em> three four</p>");
        Desktop.click(point(17));
        expect("<p><em>one</em> <em>two</em> three <em>four</em></p>");
        Desktop.keys("Escape");
        Desktop.click(point(11));
        expect("<p><em>one</em> <em>two</em> th|ree <em>four</em></p>");
    }

    @Test
    void aWholeParagraphTakesTheStyleByKeysAlone() {
        load("<h2 style=\"text-align: center\"><u>T|itle</u></h2><p><strong>Next</strong> one</p>");
        Desktop.keys("ctrl+shift+f Down Home shift+End");
        expect(
                "<h2 style=\"text-align: center\"><u>Title</u></h2><h2 style=\"text-align: center\"><u>Next one</u></h2>");
    }

    @Test
    void aLaterClickOrTypingPutsItAway() {
        load("<p><em>a|</em> b</p>");
        pickUp();
        pause();
        onFx(() -> editor.perform(MarkupAction.FORMAT_PAINTER));
        assertThat(fx(editor::getSelectionState).isPaintingFormat()).isFalse();
        pickUp();
        Desktop.type("x");
        expect("<p><em>ax</em> b</p>");
        assertThat(fx(editor::getSelectionState).isPaintingFormat()).isFalse();
    }

    @Test
    void leavesAloneWhatTheHostHasLeftOut() {
        onFx(() -> editor.setToolbarContents(ToolbarContents.builder()
                .without(MarkupAction.UNDERLINE, MarkupAction.STRIKE)
                .build()));
        load("<p><em><u>o|ne</u></em> <s>two</s></p>");
        pickUp();
        Desktop.click(point(6));
        expect("<p><em><u>one</u></em> <em><s>two</s></em></p>");
        onFx(() -> editor.setToolbarContents(
                ToolbarContents.builder().without(MarkupAction.CLEAR_FORMATTING).build()));
        await(() -> assertThat(lookup(".action-format-painter").queryAll()).isEmpty());
    }
}
