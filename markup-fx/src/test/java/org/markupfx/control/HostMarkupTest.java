package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Recorder;
import org.markupfx.core.ExtensionElement;
import org.markupfx.core.RandomDocuments;

/** A host's older markup, in an editor. */
class HostMarkupTest extends EditorFixture {
    private static final String OPEN_BOX = "<input type=\"checkbox\"><!-- id=\"7\" -->";
    private static final String TICKED_BOX = "<input type=\"checkbox\" checked><!-- id=\"7\" -->";

    @BeforeEach
    void tickOnClick() {
        allow(RandomDocuments.ALL);
        onFx(() -> editor.setDelegate(new Recorder() {
            @Override
            public void markupElementClicked(MarkupEditorView view, ExtensionElement element, Bounds bounds) {
                view.setElementAttribute(
                        element, "data-done", element.attributes().containsKey("data-done") ? null : "");
            }
        }));
    }

    @Test
    void aClickActsWithoutSelecting() {
        load("<p>a|b " + OPEN_BOX + " c</p>");
        Desktop.click(point(".box", 0.5, 0.5));
        expect("<p>a|b " + TICKED_BOX + " c</p>");
        Desktop.type("x");
        expect("<p>ax|b " + TICKED_BOX + " c</p>");
        assertThat(texts(".box")).containsExactly("☑");
        assertUndoesTo("<p>ab " + OPEN_BOX + " c</p>");
    }

    @Test
    void aClickFromAnotherControlBringsTheKeys() {
        load("<p>a|b " + OPEN_BOX + "</p>");
        Desktop.click(other);
        Desktop.click(point(".box", 0.5, 0.5));
        Desktop.type("x");
        expect("<p>ax|b " + TICKED_BOX + "</p>");
    }

    @Test
    void anAttributeChangesWhereTheUserCannotEdit() {
        load("<p>" + OPEN_BOX + "</p>");
        onFx(() -> editor.setEditable(false));
        Desktop.click(point(".box", 0.5, 0.5));
        expect("<p>" + TICKED_BOX + "</p>");
        onFx(() -> {
            assertThat(editor.isModified()).isTrue();
            editor.setEditable(true);
            editor.setHtml("<div data-markupfx=region id=r data-locked=true><p>" + OPEN_BOX + "</p></div>");
            editor.setElementAttribute(editor.getElements(RandomDocuments.BOX).get(0), "data-done", "");
            assertThat(editor.getRegionHtml("r")).isEqualTo("<p>" + TICKED_BOX + "</p>");
        });
    }

    @Test
    void severalChangesToOneElementAddUp() {
        load("<p>" + OPEN_BOX + "</p>");
        onFx(() -> {
            ExtensionElement box = editor.getElements(RandomDocuments.BOX).get(0);
            editor.setElementAttribute(box, "data-done", "");
            editor.setElementAttribute(box, "data-note", "n");
            assertThatThrownBy(() -> editor.setElementAttribute(box, "onclick", null))
                    .hasMessageContaining("no attribute onclick");
        });
        expect("<p><input type=\"checkbox\" checked><!--n--></p>");
    }

    @Test
    void metadataOutlivesEveryEdit() {
        load("<!-- about a --><p>b</p>");
        Desktop.keys("ctrl+a BackSpace BackSpace");
        Desktop.type("c");
        expect("<!-- about a --><p>c</p>");
        onFx(() -> {
            editor.pasteHtml("<!-- about other --><p>d</p>");
            editor.setElementAttribute(editor.getElements(RandomDocuments.ABOUT).get(0), "data-text", "e");
            editor.insertElement(RandomDocuments.ABOUT, Map.of("data-text", "f"));
            editor.undo();
            for (String html : List.of(
                    editor.getHtml(),
                    editor.htmlProperty().get(),
                    editor.takeSnapshot().getHtml())) {
                assertThat(html).isEqualTo("<!-- about e--><!-- about f--><p>c</p>");
            }
            assertThat(editor.getTextCounts().getCharacters()).isEqualTo(1);
            editor.removeElement(editor.getElements(RandomDocuments.ABOUT).get(0));
        });
        expect("<!-- about f--><p>c</p>");
    }

    @Test
    void aCopyKeepsTheElement() {
        load("<p>a" + TICKED_BOX + "</p>");
        Desktop.keys("ctrl+a ctrl+c End ctrl+v");
        expect("<p>" + ("a" + TICKED_BOX).repeat(2) + "</p>");
    }
}
