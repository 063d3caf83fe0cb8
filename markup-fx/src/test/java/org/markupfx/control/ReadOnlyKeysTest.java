package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.RangeMark;
import org.markupfx.core.RegionButton;

/** A read-only document has no caret, and can still be used without a mouse. */
class ReadOnlyKeysTest extends EditorFixture {
    private static final String LINKS =
            "<p><a href=\"https://a.example\">one <em>link</em></a> and <a href=\"https://b.example\">b</a></p>";

    @BeforeEach
    void lock() {
        // One that has never been editable, as only an editable view takes the page's focus by itself.
        open(() -> {
            MarkupEditorView view = new MarkupEditorView();
            view.setEditable(false);
            return view;
        });
        allow(RandomDocuments.OPEN);
    }

    private String ringed() {
        return String.join("", texts(".ProseMirror-focused .markup-tab-stop"));
    }

    @Test
    void tabGoesThroughTheLinksAndThenLeaves() {
        onFx(() -> editor.setHtml(LINKS));
        Desktop.keys("Tab");
        assertThat(ringed()).isEqualTo("one link");
        assertThat(style(".markup-tab-stop", "outline-style")).isEqualTo("solid");
        Desktop.keys("Tab Return shift+Tab Return Tab Tab");
        assertThat(heard.all("link")).containsExactly("https://b.example", "https://a.example");
        assertThat(fx(other::isFocused)).isTrue();
        Desktop.keys("Tab Tab");
        assertThat(ringed()).isEqualTo("one link");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shift+Tab", "Tab shift+Tab", "Tab ctrl+Tab", "Tab Escape Tab", "Tab Tab ctrl+shift+Tab"})
    void theKeyboardCanLeave(String keys) {
        onFx(() -> editor.setHtml(LINKS));
        Desktop.keys(keys);
        assertThat(fx(other::isFocused)).isTrue();
        assertThat(ringed()).isEmpty();
    }

    @Test
    void enterGoesToTheHostUntilTabHasReachedSomething() {
        List<KeyCode> handled = new ArrayList<>();
        onFx(() -> {
            editor.setHtml(LINKS);
            root.setOnKeyPressed(key -> handled.add(key.getCode()));
        });
        Desktop.keys("Return Tab Return");
        assertThat(handled).containsExactly(KeyCode.ENTER);
    }

    @Test
    void tabReachesButtonsElementsAndMarks() {
        onFx(() -> {
            editor.addRegion(
                    DocumentRegion.locked("r"),
                    "<p><abbr>term</abbr> <span class=field data-name=a></span> word</p><div class=card>Card</div>");
            editor.getRegionButtons().put("r", List.of(new RegionButton("a", "A"), new RegionButton("b", "B")));
            editor.setRangeMarks("marks", List.of(RangeMark.of(9, 13, "comment")));
            heard.events.clear();
        });
        Desktop.keys("Tab Return ".repeat(6) + "Tab");
        assertThat(heard.events)
                .filteredOn(event -> event.matches("(button|element|mark) .*"))
                .map(event -> event.replaceFirst(" (\\d+|RangeMark.*)$", ""))
                .containsExactly("button r a", "button r b", "element term", "element field", "mark", "element card");
        assertThat(fx(other::isFocused)).isTrue();
    }

    @Test
    void tabScrollsToALinkThatIsNotDrawnAndStartsInTheView() {
        String padding = "<p>pad</p>".repeat(400);
        onFx(() -> editor.setHtml(LINKS + padding + "<p><a href=\"https://c.example\">far</a></p>" + padding));
        js("scrollTo(0, 500)");
        Desktop.keys("Tab Return");
        assertThat(heard.all("link")).containsExactly("https://c.example");
        assertThat(number("document.querySelector('.markup-tab-stop').getBoundingClientRect().top"))
                .isBetween(0.0, number("innerHeight"));
    }

    @Test
    void enterFollowsAFootnoteAndAltEnterComesBack() {
        onFx(() -> editor.setMarkdown("a[^1] b\n\n[^1]: note\n"));
        Desktop.keys("Tab Return");
        assertThat(fx(editor::getSelection).from()).isGreaterThan(6);
        Desktop.keys("alt+Return");
        assertThat(fx(editor::getSelection).from()).isEqualTo(3);
    }

    @Test
    void shiftSelectsTextToCopy() {
        onFx(() -> editor.setHtml("<p>one two three</p><p>four</p>"));
        Desktop.keys("shift+Right shift+Right");
        expect("<p>|on|e two three</p><p>four</p>");
        Desktop.keys("shift+End ctrl+shift+Left ctrl+c");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("one two ");
    }

    @Test
    void theHostsAcceleratorWinsOverSelecting() {
        List<String> ran = new ArrayList<>();
        KeyCombination next = KeyCombination.valueOf("Ctrl+Shift+Right");
        onFx(() -> stage.getScene().getAccelerators().put(next, () -> ran.add("next")));
        load("<p>|one two</p>");
        Desktop.keys("ctrl+shift+Right");
        onFx(() -> stage.getScene().getAccelerators().remove(next));
        assertThat(ran).containsExactly("next");
        expect("<p>|one two</p>");
    }

    @Test
    void aSelectionOfCellsGrowsFromWhereItBeganAndShrinksBack() {
        onFx(() -> editor.setHtml("<table>" + "<tr><td>a</td><td>b</td></tr>".repeat(3) + "</table><p>end</p>"));
        Desktop.keys("shift+Down shift+Down shift+Down shift+Down shift+Down");
        await(() -> assertThat(count(".selectedCell")).isEqualTo(6));
        Desktop.keys("shift+Up shift+Up");
        await(() -> assertThat(count(".selectedCell")).isEqualTo(4));
        Desktop.keys("shift+Down shift+Down shift+Down shift+End");
        assertThat(fx(editor::getSelectedText)).startsWith("a").endsWith("end");
    }

    @Test
    void shiftExtendsWhatASearchHasFound() {
        onFx(() -> editor.setHtml("<p>one two three</p>"));
        Desktop.keys("ctrl+f t w Escape shift+End");

        expect("<p>one |two three|</p>");
    }

    @Test
    void theViewScrollsByKeyAndStaysWhenTheFocusReturns() {
        onFx(() -> editor.setHtml("<p>pad</p>".repeat(400)));
        Desktop.keys("Next Next");
        await(() -> assertThat(number("scrollY")).isGreaterThan(number("innerHeight")));
        Desktop.keys("Tab Tab");
        assertThat(fx(editor::isFocused)).isTrue();
        assertThat(number("scrollY")).isGreaterThan(number("innerHeight"));
    }

    @Test
    void arrowsScrollWideCode() {
        onFx(() -> editor.setHtml("<pre><code>" + "wide ".repeat(100) + "</code></pre>"));
        Desktop.keys("Right Right Right Left");
        await(() ->
                assertThat(number("document.querySelector('pre').scrollLeft")).isEqualTo(80));
    }
}
