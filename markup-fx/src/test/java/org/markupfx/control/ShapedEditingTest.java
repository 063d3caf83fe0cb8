package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.Clipboard;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.FindDirection;

/** The page draws stand-ins for shaped text, and the writer must never meet them. */
class ShapedEditingTest extends EditorFixture {
    private static final String THAI = "น้ำ ที่ ป่า นี้ เย็น ฉ่ำ ผู้ใหญ่ กับ ปู่ ตั้งใจ ฟัง เรื่อง ญี่ปุ่น";
    private static final String LAO = "ນ້ຳ ຢູ່ ທີ່ ນີ້ ເຢັນ ຫຼາຍ ຂ້ອຍ ມັກ ອ່ານ ປຶ້ມ";

    /** Of the releases that the tests run on, only the oldest does. */
    static boolean webViewShapes() {
        return System.getProperty("javafx.version").equals("21.0.2");
    }

    private List<Integer> stops(String key, int presses) {
        List<Integer> heads = new ArrayList<>();
        for (int press = 0; press < presses; press++) {
            Desktop.keys(key);
            heads.add(fx(editor::getSelection).head() - 1);
        }
        return heads;
    }

    private static List<Integer> ends(String spaced) {
        List<Integer> ends = new ArrayList<>();
        for (String part : spaced.split(" ")) {
            ends.add(part.length() + (ends.isEmpty() ? 0 : ends.get(ends.size() - 1)));
        }
        return ends;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "स्त्रि यों की",
                "ଛା ତ୍ର ମା ନେ",
                "ខ្ញុំ ស្រ ឡា ញ់",
                "ນ້ຳ ຢູ່ ທີ່",
                "བ ཀྲ ་ སྦྱོ ང",
                "ܫ ܠܳ ܡܳ ܐ",
                "סֵ פֶ ר",
                "س ل ا مٌ"
            })
    void arrowsGoByCluster(String clusters) {
        String text = clusters.replace(" ", "");
        boolean backward = Bidi.requiresBidi(text.toCharArray(), 0, text.length());
        load("<p%s>|%s</p>".formatted(backward ? " dir=\"rtl\"" : "", text));
        assumeTrue(count(".markup-shaped") > 0 || !webViewShapes());
        List<Integer> ends = ends(clusters);
        assertThat(stops(backward ? "Left" : "Right", ends.size())).isEqualTo(ends);
        Desktop.keys(backward ? "shift+Right" : "shift+Left");
        assertThat(fx(editor::getSelectedText)).isEqualTo(clusters.substring(clusters.lastIndexOf(' ') + 1));
    }

    @Test
    void backspaceTakesOneMarkAndDeleteACluster() {
        load("<p>स्त्रि|स्त्रियों</p>");
        Desktop.keys("BackSpace");
        expect("<p>स्त्र|स्त्रियों</p>");
        Desktop.keys("Delete");
        expect("<p>स्त्र|यों</p>");
        assertUndoesTo("<p>स्त्रिस्त्रियों</p>");
    }

    @Test
    void searchCopiesAndFilesHaveTheRealText() {
        String text = "ଓଡ଼ିଆ किताब ᐁᐂ پښتو";
        load("<p>" + text + "|</p>");
        Desktop.keys("ctrl+a ctrl+c End Return ctrl+v");
        expect("<p>" + text + "</p><p>" + text + "|</p>");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString())).isEqualTo(text);
        assertThat(fx(editor::getMarkdown)).isEqualTo(text + "\n\n" + text + "\n");
        onFx(() -> editor.search("ᐁ", FindDirection.FORWARD, false));
        assertThat(fx(editor::getSearchStatus).count()).isEqualTo(2);
        assertThat(texts(".markup-match:not(.markup-shaped *)")).containsExactly("ᐁ", "ᐁ");
        onFx(() -> editor.search("ताब", FindDirection.FORWARD, false));
        assertThat(fx(editor::getSelectedText)).isEqualTo("ताब");
    }

    @Test
    void aWordIsTheSameToTheKeysAndTheMouse() {
        load("<p>|ଛାତ୍ରମାନେ ସନ୍ଧ୍ୟାରେ ଗଳ୍ପ</p>");
        Desktop.keys("ctrl+shift+Right");
        assertThat(fx(editor::getSelectedText).strip()).isEqualTo("ଛାତ୍ରମାନେ");
        Desktop.doubleClick(
                point(12).add(4, 0), () -> fx(editor::getSelectedText).strip().equals("ସନ୍ଧ୍ୟାରେ"));
    }

    @ParameterizedTest
    @ValueSource(strings = {THAI, LAO})
    void wordsWithoutSpacesAreFoundToo(String words) {
        load("<p>|" + words.replace(" ", "") + "</p>");
        List<Integer> ends = ends(words);
        assertThat(stops("ctrl+Right", ends.size())).isEqualTo(ends);
        Desktop.keys("ctrl+shift+Left");
        assertThat(fx(editor::getSelectedText)).isEqualTo(words.substring(words.lastIndexOf(' ') + 1));
        Desktop.doubleClick(
                point(ends.get(3) + 2).add(2, 0),
                () -> fx(editor::getSelectedText).equals(words.split(" ")[4]));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                THAI,
                LAO,
                "ខ្ញុំ ស្រឡាញ់ ភាសាខ្មែរ ហើយ អាន សៀវភៅ",
                "ကျွန်တော် မြန်မာ စာ ကို ကျောင်း မှာ သင် ပြီး",
                "བཀྲ་ ཤིས་ བདེ་ ལེགས་ བོད་ སྐད་ སློབ་ སྦྱོང"
            })
    void linesBreakBetweenWords(String words) {
        String text = words.replace(" ", "");
        for (int width = 75; width < 110; width += 5) {
            String css = "p { width: %dpx }".formatted(width);
            onFx(() -> editor.getUserStylesheets().setAll(PageSource.ofText(css)));
            load("<p>|" + text + "</p>");
            Desktop.keys("Down");
            int start = fx(editor::getSelection).head() - 1;
            assertThat(start).isIn(ends(words)).isLessThan(text.length());
        }
    }

    @Test
    void numbersAfterPointedHebrewKeepTheirOrder() {
        load("<p dir=\"rtl\">פֶּרֶק 1-3</p>");
        String left = "(() => { const range = new Range(), text = document.querySelector('p').lastChild;"
                + " range.setStart(text, %d); range.setEnd(text, %1$d + 1); return range.getBoundingClientRect().left })()";
        assertThat(number(left.formatted(1))).isLessThan(number(left.formatted(3)));
    }

    @Test
    void anInputMethodComposesInPlace() {
        load("<p>ଗଳ୍ପ |</p>");
        for (String composed : List.of("କ", "କ୍", "କ୍ଷ")) {
            onFx(() -> page(editor)
                    .fireEvent(new InputMethodEvent(
                            InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                            List.of(new InputMethodTextRun(composed, InputMethodHighlight.UNSELECTED_RAW)),
                            "",
                            composed.length())));
            expect("<p>ଗଳ୍ପ " + composed + "|</p>");
            assertThat(count(".markup-shaped .markup-composing")).isOne();
        }
    }

    @Test
    void webViewShapesWhatItCan() {
        load("<p>किताब</p>");
        assertThat(count(".markup-shaped")).isEqualTo(webViewShapes() ? 0 : 1);
    }

    @Test
    @NewEditor
    void otherTextNeedsNoFont() {
        load("<p>é e\u0301 שלום Ελλάδα 中文 😀|</p>");
        Desktop.keys("a");
        assertThat(count(".markup-shaped")).isZero();
        assertThat(number("document.fonts.size - [...document.styleSheets].flatMap(sheet => [...sheet.cssRules])"
                        + ".filter(rule => rule instanceof CSSFontFaceRule).length"))
                .isZero();
    }

    @Test
    void arabicIsJoinedInAFontThatOnlyWebViewHas() {
        onFx(
                () -> editor.getUserStylesheets()
                        .setAll(
                                PageSource.ofText(
                                        "@font-face { font-family: Own; src: url(data:font/woff;base64,d09GRg==) } p { font-family: Own, sans-serif }")));
        load("<p dir=\"rtl\">س<strong>لا</strong>م پیچ</p><p>پښتو</p>");
        assertThat(texts("p").get(0)).isEqualTo("\ufeb3\ufefc\ufeff\ufee1 \ufb58\ufbff\ufb7b");
        assertThat(count("p + p .markup-shaped")).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ି", "a ିି\u200d", "\u200dକ\u200c", "କaب\u0301אָ😀ກ", "ب\u20e3", "କ\udb40\udd00"})
    void oddTextIsKept(String text) {
        String html = "<p>" + text + "</p><pre><code>" + text + "</code></pre><p>କ" + "ି".repeat(500) + "କ".repeat(3000)
                + "</p>";
        load(html);
        assertThat(number("MU.view.dom.textContent.length")).isEqualTo(2 * text.length() + 3501);
        assertThat(count(".markup-unshaped")).isZero();
        expect(html);
    }

    @Test
    @NewEditor
    void theFontsAreBoundedOverALongSitting() {
        js("var sizes = new WeakMap(), RealFontFace = FontFace;"
                + "FontFace = function (name, bytes, more) { const face = new RealFontFace(name, bytes, more);"
                + " sizes.set(face, bytes.byteLength); return face }; 0");
        String size = "[...document.fonts].reduce((sum, face) => sum + (sizes.get(face) ?? 0), 0)";
        List<Double> sizes = new ArrayList<>();
        // Each document has 800 clusters that no other has, and all together have 32,000.
        for (int document = 0; document < 40; document++) {
            StringBuilder text = new StringBuilder();
            for (int cluster = 800 * document; cluster < 800 * (document + 1); cluster++) {
                text.append(new char[] {
                    (char) (0xf40 + cluster % 40),
                    (char) (0xf90 + cluster / 40 % 40),
                    (char) (0xf71 + cluster / 1600 % 14),
                    cluster < 22_400 ? '\u0f7e' : '\u0f83',
                    ' '
                });
            }
            load("<p>" + text.toString().replace('\u0f48', '\u0f69').replace('\u0f98', '\u0fb9') + "</p>");
            assertThat(number("document.fonts.size")).isLessThan(170);
            sizes.add(number(size));
        }
        assertThat(sizes).allMatch(bytes -> bytes < 20e6);
        assertThat(sizes).isNotEqualTo(sizes.stream().sorted().toList());
        assertThat(count(".markup-unshaped")).isZero();
    }

    @Test
    void aClickPutsTheCaretBetweenTheClustersThatItIsBetween() {
        load("<p>ଛାତ୍ରମାନେ 12 ସନ୍ଧ୍ୟାରେ</p>");
        for (int position : List.of(3, 21, 6, 15)) {
            Desktop.click(point(position));
            await(() -> assertThat(editor.getSelection().head()).isEqualTo(position));
        }
        assertThat(point(23).getX()).isCloseTo(point("p > :last-child", 1, 0).getX(), within(2.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"سلام بر همه", "שלום עולם", "سلام بر همهٌ", "שָׁלוֹם לָךְ"})
    void theCaretsBoundsAreAtTheEndOfTextThatRunsFromTheRight(String text) {
        load("<p dir=\"rtl\">" + text + "|</p>");
        String left = "(() => { const range = new Range(); range.selectNodeContents(document.querySelector('p'));"
                + " return range.getBoundingClientRect().left })()";
        assertThat(fx(editor::getSelectionState).getCaretBounds().x()).isCloseTo(number(left), within(5.0));
    }

    @Test
    void aMatchWithinAClusterIsMarkedOnAllOfIt() {
        load("<p>स्त्रियों की शिक्षा</p>");
        onFx(() -> editor.search("ि", FindDirection.FORWARD, false));
        assertThat(texts(".markup-match")).map(String::length).containsExactly(6, 2);
        assertThat(texts(".markup-match-current")).map(String::length).containsExactly(6);
        assertThat(fx(editor::getSelectedText)).isEqualTo("ि");
    }

    /** WebKit's move by a word repeats its move by a character, and never returns if that goes round in a circle. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "بِكَ",
                "ଗଳ୍ପି",
                "שָׁלוֹם",
                "שָׁלוֹם 1-3 לָךְ",
                "سَلامٌ 12 عَلَيْكُمْ",
                "س<strong>لا</strong>مٌ 😀",
                "ນ້ຳຢູ່ທີ່",
                "ଓଡ଼ିଆ שָׁלוֹם ܫܠܳܡܳܐ"
            })
    void theCaretAlwaysGetsThroughMixedText(String words) {
        String failures = """
     (() => {
       const { view } = MU, selection = getSelection();
       let failures = 0;
       for (const side of ["left", "right"]) {
         for (let start = 1; start < view.state.doc.content.size; start++) {
           const { node, offset } = view.domAtPos(start);
           selection.collapse(node, offset);
           const seen = Array.from({ length: 80 }, () => {
             selection.modify("move", side, "character");
             return view.posAtDOM(selection.focusNode, selection.focusOffset);
           });
           failures += Number(seen.slice(-2).some((pos) => pos > 2 && pos < view.state.doc.content.size - 2));
         }
       }
       return failures;
     })()""";
        for (String direction : List.of("ltr", "rtl")) {
            for (String around : List.of("ab %s cd", "%s cd", "ab %s", "%s")) {
                load("<p dir=%1$s>%2$s</p><p dir=%1$s>%3$s</p><p dir=%1$s>%2$s</p>"
                        .formatted(direction, direction.equals("ltr") ? "a" : "א", around.formatted(words)));
                assertThat(number(failures)).as("%s in %s", around, direction).isZero();
            }
        }
    }

    @Test
    void aMoveByWordStopsWhereAShapedParagraphBegins() {
        load("<p>one|</p><p>ଛାତ୍ରମାନେ ଗଳ୍ପି</p><p>two</p>");
        Desktop.keys("ctrl+shift+Right ctrl+shift+Right");
        assertThat(fx(editor::getSelectedText).strip()).isEqualTo("ଛାତ୍ରମାନେ");
        load("<p>ນ້ຳຢູ່ທີ່</p><p>|two</p>");
        Desktop.keys("ctrl+Left ctrl+Left");
        expect("<p>ນ້ຳຢູ່|ທີ່</p><p>two</p>");
    }
}
