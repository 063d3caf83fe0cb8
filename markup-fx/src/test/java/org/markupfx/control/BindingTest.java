package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.converter.DefaultStringConverter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.ParagraphStyle;

/** One editor, bound to one note after another. */
@NewEditor
class BindingTest extends EditorFixture {
    private static final String FOREIGN = "<div><b>kept</b> as stored</div>";
    private static final String CLEANED = "<p><strong>kept</strong> as stored</p>";

    private static void bind(String way, MarkupEditorView view, StringProperty note) {
        switch (way) {
            case "method" -> view.htmlProperty().bindBidirectional(note);
            case "Bindings" -> Bindings.bindBidirectional(view.htmlProperty(), note);
            case "converter" -> view.htmlProperty().bindBidirectional(note, new DefaultStringConverter());
            default -> view.htmlProperty().bind(note);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"method", "Bindings", "converter", "one way"})
    void undoDoesNotLeakIntoTheNextNote(String way) {
        StringProperty first = new SimpleStringProperty("<p></p>");
        StringProperty second = new SimpleStringProperty("<p></p>");
        onFx(() -> editor.htmlProperty().bindBidirectional(first));
        Desktop.keys("a b");
        assertThat(fx(first::get)).isEqualTo("<p>ab</p>");
        Desktop.keys("ctrl+a BackSpace");
        onFx(() -> {
            editor.htmlProperty().unbindBidirectional(first);
            bind(way, editor, second);
        });
        Desktop.keys("ctrl+z");
        assertThat(fx(() -> List.of(editor.getHtml(), first.get(), second.get())))
                .containsOnly("<p></p>");
        onFx(() -> Bindings.unbindBidirectional((Object) editor.htmlProperty(), second));
    }

    @Test
    void aNewlyBoundNoteIsShownFromItsTop() {
        load("<p>old</p>".repeat(100));
        Desktop.keys("ctrl+End");
        assertThat(number("scrollY")).isPositive();
        onFx(() -> editor.htmlProperty().bindBidirectional(new SimpleStringProperty("<p>new</p>".repeat(100))));
        assertThat(number("scrollY")).isZero();
        assertThat(fx(editor::getSelection).from()).isOne();
    }

    @Test
    void aPropertyThatMirrorsTheEditorLeavesItsHistory() {
        StringProperty mirror = new SimpleStringProperty();
        Desktop.keys("a");
        onFx(() -> mirror.bindBidirectional(editor.htmlProperty()));
        Desktop.keys("ctrl+z");
        assertThat(fx(mirror::get)).isEqualTo("<p></p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"method", "Bindings", "converter"})
    void onlyAnEditWritesToAPropertyThatWasBoundEarly(String way) {
        StringProperty note = new SimpleStringProperty("<p>an earlier <i>value</i></p>");
        StringProperty preview = new SimpleStringProperty();
        MarkupEditorView early = fx(() -> {
            MarkupEditorView view = new MarkupEditorView();
            bind(way, view, note);
            preview.bind(view.htmlProperty());
            note.set(FOREIGN);
            preview.get();
            return view;
        });
        awaitReady(early);
        onFx(() -> {
            assertThat(List.of(note.get(), preview.get())).containsExactly(FOREIGN, CLEANED);
            note.set(FOREIGN + " ");
            assertThat(note.get()).isEqualTo(FOREIGN + " ");
            early.setParagraphStyle(ParagraphStyle.H1);
            assertThat(note.get()).isEqualTo(CLEANED.replace("p>", "h1>"));
            early.dispose();
        });
    }
}
