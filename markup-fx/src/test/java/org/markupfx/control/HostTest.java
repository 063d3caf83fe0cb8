package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.ScaledScreen;
import org.markupfx.core.MarkupAction;

/** The editor among other controls. */
class HostTest extends EditorFixture {
    private List<String> keysThatReachTheHost(String keys) {
        List<String> reached = new CopyOnWriteArrayList<>();
        EventHandler<KeyEvent> note = key -> {
            if (!key.getCode().isModifierKey()) {
                reached.add(key.getCode().name());
            }
        };
        onFx(() -> root.addEventHandler(KeyEvent.KEY_PRESSED, note));
        Desktop.keys(keys);
        onFx(() -> root.removeEventHandler(KeyEvent.KEY_PRESSED, note));
        return reached;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            true;  <p>a|</p>;                  Escape ctrl+Return alt+Return;                 ESCAPE ENTER ENTER
            true;  <p>a|</p>;                  ctrl+bracketleft F2;                           OPEN_BRACKET F2
            true;  <p>|</p>;                   ctrl+z ctrl+y BackSpace Delete Return ctrl+1;  ''
            true;  <pre><code>a|</code></pre>; ctrl+Return;                                   ''
            false; <p>|a|</p>;                 ctrl+1 ctrl+e ctrl+z ctrl+v ctrl+c;            DIGIT1 E Z V
            false; <p>a|</p>;                  Return Escape Delete;                          ENTER ESCAPE DELETE
            """)
    void aKeyThatDoesNothingGoesOn(boolean editable, String document, String keys, String reached) {
        load(document);
        onFx(() -> editor.setEditable(editable));
        assertThat(String.join(" ", keysThatReachTheHost(keys))).isEqualTo(reached);
    }

    @Test
    void escapeClosesTheSearchBarFirst() {
        Desktop.keys("ctrl+f");
        onFx(editor::requestFocus);
        assertThat(keysThatReachTheHost("Escape Escape")).containsExactly("ESCAPE");
    }

    @Test
    void typedCharactersStayInTheEditor() {
        List<String> typed = new CopyOnWriteArrayList<>();
        onFx(() -> root.addEventHandler(KeyEvent.KEY_TYPED, key -> typed.add(key.getCharacter())));
        Desktop.type("a b");
        expect("<p>a b|</p>");
        assertThat(typed).doesNotContain("a", " ", "b");
    }

    @ParameterizedTest
    @EnumSource(names = {"LINK", "IMAGE", "TABLE"})
    void aPopoverEndsWithItsDocument(MarkupAction action) {
        load("<p>|old|</p>");
        onFx(() -> editor.perform(action));
        find(".markup-popover");
        load("<p>new|</p>");
        assertThat(lookup(".markup-popover").queryAll()).isEmpty();
        Desktop.keys("x Return");
        expect("<p>newx</p><p>|</p>");
    }

    @Test
    void aLabelsMnemonicFocusesIt() {
        onFx(() -> {
            Label label = new Label("_Notes");
            label.setMnemonicParsing(true);
            label.setLabelFor(editor);
            root.setTop(label);
            other.requestFocus();
        });
        Fx.awaitLayout(stage.getScene());
        Desktop.keys("alt+n a");
        expect("<p>a|</p>");
    }

    @Test
    void aDisabledEditorLooksIt() {
        onFx(() -> editor.setDisable(true));
        await(() -> assertThat(page(editor).getOpacity()).isEqualTo(0.4));
        onFx(() -> editor.setDisable(false));
        await(() -> assertThat(page(editor).getOpacity()).isOne());
    }

    @Test
    void aClickOnAReadOnlyEditorSelectsItsRowAndADragSelectsItsText() {
        load("<p>one two</p>");
        ListView<Node> list = fx(() -> {
            editor.setEditable(false);
            editor.setPrefSize(400, 200);
            root.setCenter(null);
            ListView<Node> rows = new ListView<>(FXCollections.observableArrayList(new Label("first"), editor));
            root.setCenter(rows);
            return rows;
        });
        Fx.awaitLayout(stage.getScene());
        Desktop.click(point(2));
        assertThat(fx(() -> list.getSelectionModel().getSelectedIndex())).isOne();
        Desktop.drag(point(5), point(8));
        await(() -> assertThat(editor.isFocused()).isTrue());
        assertThat(fx(editor::getSelectedText)).isEqualTo("two");
    }

    @Test
    @Tag("slow")
    void onAScaledScreenATableKeepsItsLastLine() throws Exception {
        // The line is at risk only where the table ends on certain fractions of a pixel.
        String html = Stream.of("h1", "h2", "p", "h3", "h4", "h5")
                .map(tag -> "<%s>a</%1$s><table><tr><td><p></p></td></tr></table>".formatted(tag))
                .collect(Collectors.joining());
        assertThat(ScaledScreen.linesAcross(html)).isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '<h1> </h1><ul><li><p><br></p></li></ul>'; true
            <p>a</p>;                                  false
            <p><img src="a.png"></p>;                  false
            <table><tr><td></td></tr></table>;         false
            """)
    void emptyMeansThatNothingHasBeenPutIn(String html, boolean empty) {
        load(html);
        assertThat(fx(editor::isEmpty)).isEqualTo(empty);
    }

    @Test
    void aMaximumLengthStopsTypingAndRefusesAPasteWhole() {
        onFx(() -> editor.setMaxLength(3));
        Desktop.keys("a U1F600 Return c d");
        onFx(() -> editor.pasteText("more"));
        expect("<p>a😀</p><p>c|</p>");
        assertThat(heard.all("maxLength")).hasSize(2);
        load("<p>too long|</p>");
        Desktop.keys("x BackSpace BackSpace ctrl+z");
        expect("<p>too long|</p>");
    }

    @Test
    void itCanBeSubclassed() {
        class Signed extends MarkupEditorView {
            private final String signature = String.valueOf("<p>me</p>");

            @Override
            public void setHtml(String html) {
                super.setHtml(html + signature);
            }
        }
        MarkupEditorView signed = awaitReady(fx(Signed::new));
        onFx(() -> {
            assertThat(signed.isEmpty()).isTrue();
            signed.setHtml("<p>a</p>");
            assertThat(signed.getText()).isEqualTo("a\nme");
            signed.dispose();
        });
    }

    @Test
    void aMailsImagesShowFromResourcesAndAreSavedAsWritten(@TempDir Path folder) throws IOException {
        URL logo = png(folder.resolve("a.png"), 7, 5).toUri().toURL();
        load("<p><img src=\"cid:logo@example.org\"></p>");
        onFx(() -> editor.getResources().put("cid:logo@example.org", logo));
        await(() -> assertThat(number("document.querySelector('.markup-image img').naturalWidth"))
                .isEqualTo(7));
        expect("<p><img src=\"cid:logo@example.org\"></p>");
    }
}
