package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.internal.images.ImageData;

class KeyboardTest extends EditorFixture {
    @Test
    void typesAndFormats() {
        Desktop.keys("a space ctrl+b b");
        expect("<p>a <strong>b|</strong></p>");
        assertThat(heard.all("input")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ctrl+i;         <p><em>a</em></p>
            ctrl+u;         <p><u>a</u></p>
            ctrl+shift+x;   <p><s>a</s></p>
            ctrl+e;         <p><code>a</code></p>
            ctrl+comma;     <p><sub>a</sub></p>
            ctrl+period;    <p><sup>a</sup></p>
            ctrl+b ctrl+backslash; <p>a</p>
            ctrl+2;         <h2>a</h2>
            ctrl+2 ctrl+0;  <p>a</p>
            ctrl+shift+c;   <pre><code>a</code></pre>
            ctrl+shift+7;   <ol><li><p>a</p></li></ol>
            ctrl+shift+8;   <ul><li><p>a</p></li></ul>
            ctrl+shift+9 ctrl+shift+Return; <ul><li data-checked="true"><p>a</p></li></ul>
            ctrl+bracketright ctrl+bracketright ctrl+bracketleft; <blockquote><p>a</p></blockquote>
            ctrl+shift+e;   <p style="text-align: center">a</p>
            ctrl+b ctrl+i ctrl+z; <p><strong>a</strong></p>
            ctrl+b ctrl+i ctrl+z ctrl+z ctrl+y ctrl+shift+z; <p><em><strong>a</strong></em></p>
            End Return b ctrl+a c; <p>c</p>
            End shift+Left ctrl+b End b; <p><strong>ab</strong></p>
            """)
    void shortcuts(String keys, String expected) {
        load("<p>|a|</p>");
        Desktop.keys(keys);
        expect(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '## a';         <h2>a</h2>
            '- a';          <ul><li><p>a</p></li></ul>
            '1) a';         <ol><li><p>a</p></li></ol>
            '[ ] a';        <ul><li data-checked="false"><p>a</p></li></ul>
            '- [x] a';      <ul><li data-checked="true"><p>a</p></li></ul>
            '> a';          <blockquote><p>a</p></blockquote>
            '``` # **a**';   <pre><code># **a**</code></pre>
            '---a';         <hr><p>a</p>
            'a **b** *c* `d` ~~e~~.'; <p>a <strong>b</strong> <em>c</em> <code>d</code> <s>e</s>.</p>
            '2*3*4 a_b_c # d'; <p>2*3*4 a_b_c # d</p>
            '(https://example.org/a_(b)). c'; <p>(<a href="https://example.org/a_(b)">https://example.org/a_(b)</a>). c</p>
            '  a  b ';      '<p>  a  b </p>'
            """)
    void typingShortcuts(String typed, String expected) {
        load("");
        Desktop.type(typed);
        expect(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"# ", "- ", "1. ", "[ ] ", "``` ", "---", "**a**", "www.example.org "})
    void backspaceUndoesATypingShortcut(String typed) {
        load("");
        Desktop.type(typed);
        assertThat(fx(editor::getHtml)).isNotEqualTo("<p>" + typed + "</p>");
        Desktop.keys("BackSpace");
        expect("<p>" + typed + "|</p>");
    }

    @Test
    void typingShortcutsCanBeSwitchedOff() {
        onFx(() -> editor.setTypingShortcutsEnabled(false));
        Desktop.type("# **a**");
        expect("<p># **a**</p>");
    }

    @Test
    void aPauseStartsAnUndoStep() {
        Desktop.keys("a b");
        pause();
        Desktop.keys("c d ctrl+z");
        expect("<p>ab|</p>");
    }

    @Test
    void aCommandIsAnUndoStepApartFromTheTypingAroundIt() {
        Desktop.keys("a b ctrl+1 c d ctrl+z");
        expect("<h1>ab|</h1>");
        Desktop.keys("ctrl+z");
        expect("<p>ab|</p>");
        Desktop.keys("ctrl+z");
        expect("<p>|</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <p>a|</p>;                                      Tab
            <ul><li><p>a</p></li><li><p>b|</p></li></ul>;   ctrl+Tab
            <table><tr><td><p>a|</p></td></tr></table>;     Escape Tab
            <pre><code>a|</code></pre>;                     Escape shift+Tab
            """)
    void theKeyboardCanAlwaysLeave(String document, String keys) {
        load(document);
        Desktop.keys(keys);
        assertThat(fx(other::isFocused)).isTrue();
        expect(document);
        Desktop.keys("Tab");
        assertThat(fx(editor::isFocused)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ul><li><p>a</p></li><li><p>b|</p></li></ul>",
                "<table><tr><td><p>a</p></td><td><p>b|</p></td></tr></table>",
                "<pre><code>  a|</code></pre>"
            })
    void itLeavesInBothDirections(String document) {
        TextField before = fx(TextField::new);
        onFx(() -> root.setTop(before));
        load(document);
        Desktop.keys("ctrl+shift+Tab");
        assertThat(fx(before::isFocused)).isTrue();
        Desktop.keys("Tab ctrl+Tab");
        assertThat(fx(other::isFocused)).isTrue();
        Desktop.keys("shift+Tab Escape shift+Tab");
        assertThat(fx(before::isFocused)).isTrue();
        expect(document);
    }

    @Test
    void arrowsAtTheEdgesKeepTheFocusAndOtherKeysReachTheHost() {
        AtomicInteger saves = new AtomicInteger();
        KeyCombination save = KeyCombination.valueOf("Shortcut+S");
        onFx(() -> stage.getScene().getAccelerators().put(save, saves::incrementAndGet));
        Desktop.keys("Down Down Right Up ctrl+s alt+x a");
        onFx(() -> stage.getScene().getAccelerators().remove(save));
        expect("<p>a</p>");
        assertThat(saves).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<table><tr><td><p>|x</p></td></tr></table>", "<pre><code>|x</code></pre>", "|<hr>|"})
    void theCaretGetsPastABlockAtEitherEnd(String block) {
        for (String[] way : new String[][] {
            {"Up", "<p>a</p>%s"},
            {"Left", "<p>a</p>%s"},
            {"Down", "%s<p>a</p>"},
            {block.contains("x") ? "Right Right" : "Right", "%s<p>a</p>"}
        }) {
            load(block);
            Desktop.keys(way[0] + " a");
            expect(way[1].formatted(block.replace("|", "")));
        }
    }

    @Test
    void deadKeysAndOtherLayouts() {
        // Wine mixes up such keys when it gets several at once.
        Stream.of("dead_acute e", "EuroSign", "dead_diaeresis u").forEach(Desktop::keys);
        expect("<p>é€ü|</p>");
    }

    @Test
    void altGrAsWindowsSendsIt() {
        onFx(() -> {
            page(editor).fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.E, false, true, true, false));
            page(editor)
                    .fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, "€", "", KeyCode.UNDEFINED, false, true, true, false));
        });
        expect("<p>€|</p>");
    }

    @Test
    void emojiAreTypedAndDeletedWhole() {
        Desktop.keys("a U1F600 U1F914");
        expect("<p>a😀🤔|</p>");
        onFx(() -> editor.insertText("👩‍👩‍👧"));
        expect("<p>a😀🤔👩‍👩‍👧|</p>");
        Desktop.keys("BackSpace BackSpace");
        expect("<p>a😀|</p>");
    }

    /** The limit that docs/platforms.md states, shown without the editor. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void javaFxItselfCutsATypedEmoji() {
        onFx(other::requestFocus);
        Desktop.keys("U1F600");
        assertThat(fx(() -> other.getText())).isEqualTo("\uf600");
    }

    /** ProseMirror scrolls to the caret only if it hears of the move within 50 ms of the key. */
    @Test
    void pageKeysKeepTheCaretInViewOnASlowMachine() throws IOException {
        String picture =
                "<p><img src=\"" + ImageData.ofPixels(10, 700, new int[7000]).dataUri("") + "\"></p>";
        load(("<p>a</p>".repeat(7) + picture).repeat(5) + "<p>z|</p>");
        await(() -> assertThat(number("document.body.scrollHeight")).isGreaterThan(3500));
        js("MU.view.dom.addEventListener('keydown', () => MU.view.input.lastSelectionTime = 0)");
        Desktop.keys("x");
        for (String key : "Prior Prior Prior Prior Prior Next Next Next Next".split(" ")) {
            Desktop.keys(key);
            await(() -> {
                String caret = "MU.view.coordsAtPos(MU.view.state.selection.head)";
                assertThat(number(caret + ".bottom")).isPositive();
                assertThat(number(caret + ".top")).isLessThan(number("innerHeight"));
            });
        }
    }

    @Test
    void homeWorksStraightAfterTheEditorGetsTheFocus() {
        load("<p>ab|</p>");
        js("MU.view.input.lastFocus = Date.now() + 600000");
        Desktop.keys("Home x");
        expect("<p>x|ab</p>");
    }
}
