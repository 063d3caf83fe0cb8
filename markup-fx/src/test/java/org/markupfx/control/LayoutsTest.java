package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Tools;

/** Real keys by their places on the keyboard, under other layouts. */
class LayoutsTest extends EditorFixture {
    /** X's key codes, by what a US keyboard has there. */
    private static final Map<Integer, String> ROWS =
            Map.of(10, "1234567890-=", 24, "qwertyuiop[]", 38, "asdfghjkl;'", 52, "zxcvbnm,./");

    @TempDir
    Path folder;

    private List<String> addedKeys;

    @BeforeEach
    void keepTheKeymap() {
        Desktop.assumeX();
        addedKeys = addedKeys();
        x("xkbcomp", System.getenv("DISPLAY"), folder.resolve("keymap.xkb").toString());
    }

    @AfterEach
    void restoreTheKeymap() {
        if (Files.exists(folder.resolve("keymap.xkb"))) {
            x("xkbcomp", folder.resolve("keymap.xkb").toString(), System.getenv("DISPLAY"));
            assertThat(addedKeys()).as("the keys that later tests press").isEqualTo(addedKeys);
        }
    }

    private static List<String> addedKeys() {
        return Tools.run("xmodmap", "-pke")
                .output()
                .lines()
                .filter(key -> key.matches(".*= (dead_|EuroSign|U0001F).*"))
                .toList();
    }

    private static void x(String tool, String... arguments) {
        Tools.Result result = Tools.run(tool, arguments);
        assertThat(result.status()).as(result.output()).isZero();
    }

    /** Takes chords such as "ctrl+b". */
    private static void press(String layout, String chords) {
        // X gives the keyboard of test events its own map at its first key.
        Desktop.keys("Shift_L");
        x("setxkbmap", layout);
        for (String chord : chords.split(" ")) {
            char key = chord.charAt(chord.length() - 1);
            int code = ROWS.entrySet().stream()
                    .filter(row -> row.getValue().indexOf(key) >= 0)
                    .mapToInt(row -> row.getKey() + row.getValue().indexOf(key))
                    .sum();
            Desktop.keys(chord.substring(0, chord.length() - 1) + code);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ru;    ctrl+b ctrl+i;                   <p><em><strong>a</strong></em></p>
            ru;    ctrl+c ctrl+v ctrl+v;            <p>aa</p>
            ru;    ctrl+x ctrl+z ctrl+shift+x;      <p><s>a</s></p>
            ru;    ctrl+] ctrl+2;                   <blockquote><h2>a</h2></blockquote>
            ru,us; ctrl+a ctrl+u;                   <p><u>a</u></p>
            il;    ctrl+b ctrl+shift+x;             <p><s><strong>a</strong></s></p>
            gr;    ctrl+b;                          <p><strong>a</strong></p>
            ara;   ctrl+b;                          <p><strong>a</strong></p>
            ara;   ctrl+x ctrl+v ctrl+v;            <p>aa</p>
            fr;    ctrl+2;                          <h2>a</h2>
            fr;    ctrl+shift+4;                    <h4>a</h4>
            fr;    ctrl+shift+6 ctrl+shift+0;       <p>a</p>
            fr;    ctrl+shift+7;                    <ol><li><p>a</p></li></ol>
            fr;    ctrl+shift+,;                    <p><sup>a</sup></p>
            de;    ctrl+shift+i ctrl+shift+i ctrl+shift+o; <blockquote><p>a</p></blockquote>
            de;    ctrl+shift+b;                    <p><sub>a</sub></p>
            de;    ctrl+shift+p;                    <p><sup>a</sup></p>
            de;    ctrl+b ctrl+shift+n ctrl+shift+8; <ul><li><p>a</p></li></ul>
            """)
    void shortcutsCanBeTyped(String layout, String chords, String expected) {
        load("<p>|a|</p>");
        press(layout, chords);
        expect(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            us  | ctrl+alt+1 ctrl+alt+shift+/ ctrl+alt+q ctrl+; ctrl+=
            de  | ctrl+; ctrl+- ctrl+alt+[ ctrl+= ctrl+= ctrl+alt+2
            ru  | ctrl+q ctrl+alt+q ctrl+;
            ara | ctrl+shift+g ctrl+shift+t ctrl+q
            """)
    void aChordNeverTypes(String layout, String chords) {
        load("<p>|a|</p>");
        press(layout, chords);
        assertThat(fx(editor::getHtml)).isEqualTo("<p>a</p>");
    }

    @Test
    void theArabicLayoutsKeyOfTwoLettersStillTypes() {
        press("ara", "ctrl+q s b");
        await(() -> assertThat(Normalizer.normalize(editor.getHtml(), Normalizer.Form.NFKC))
                .isEqualTo("<p>سلا</p>"));
    }

    @Test
    void aSecondKeyGivesWayToTheHosts() {
        AtomicInteger hosts = new AtomicInteger();
        KeyCombination keys = KeyCombination.valueOf("Shortcut+Shift+P");
        load("<p>|a|</p>");
        onFx(() -> stage.getScene().getAccelerators().put(keys, hosts::incrementAndGet));
        Desktop.keys("ctrl+shift+p");
        onFx(() -> stage.getScene().getAccelerators().remove(keys));
        assertThat(hosts).hasValue(1);
        expect("<p>|a|</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"in", "th", "kh", "mm", "af(ps)"})
    void theCommonShortcutsWorkOnLayoutsOfShapedScripts(String layout) {
        load("<p>a|</p>");
        press(layout, "ctrl+a ctrl+b ctrl+i ctrl+z ctrl+x ctrl+v ctrl+v");
        expect("<p><strong>aa|</strong></p>");
    }

    /** These keys have the letters that mean bold and underline on the commoner layout of their script. */
    @ParameterizedTest
    @CsvSource({"ne, np, ctrl+v", "ur, pk, ctrl+e"})
    void noShortcutIsGuessedFromAnotherLanguagesLayout(String language, String layout, String chord) {
        Locale before = Locale.getDefault();
        load("<p>|a|</p>");
        try {
            Locale.setDefault(Locale.forLanguageTag(language));
            press(layout, chord);
            Desktop.keys("End Return");
            expect("<p>a</p><p>|</p>");
        } finally {
            Locale.setDefault(before);
        }
    }
}
