package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.Ink;
import org.markupfx.control.support.Tools;
import org.markupfx.core.RandomDocuments;

/** Sentences in the scripts that need shaping must look as Pango draws them, in the same font. */
class ShapedLookTest extends EditorFixture {
    private static final int SIZE = 32;
    /** In pixels. A misplaced dot at this size is about ten, and a missed conjunct hundreds. */
    private static final int TOLERATED = 4;

    record Sample(String language, String font, String text) {
        @Override
        public String toString() {
            return language;
        }

        boolean isRightToLeft() {
            return new java.text.Bidi(text, java.text.Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).isRightToLeft();
        }
    }

    static List<Sample> samples() throws IOException {
        return Files.readAllLines(
                        Path.of(System.getProperty("markupfx.root"), "src-test-resources", "shaped-scripts.tsv"))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .map(columns -> new Sample(columns[0], columns[1], columns[2]))
                .toList();
    }

    @BeforeEach
    void makeRoom() {
        Desktop.assumeX();
        Desktop.resize(stage, 1360, 400);
        onFx(other::requestFocus);
    }

    @AfterEach
    void restoreTheWindow() {
        Desktop.resize(stage, 900, 600);
    }

    private void useStyle(String css) {
        onFx(() -> editor.getUserStylesheets()
                .setAll(PageSource.ofText("p { margin: 40px !important; color: black }" + css)));
    }

    private void show(Sample sample, String html) {
        load("<p dir=\"%s\">%s</p>".formatted(sample.isRightToLeft() ? "rtl" : "ltr", html.formatted(sample.text)));
    }

    private Ink pango(Sample sample, String style) throws IOException {
        // Under Wine, this path means the same file to the tests and to Pango.
        String picture = System.getProperty("markupfx.root") + "/markup-fx/target/pango.png";
        Tools.Result result = Tools.run(
                "pango-view",
                "-q",
                "--hinting=none",
                "--hint-metrics=off",
                "--subpixel-positions",
                "--margin=60",
                "--font=%s, %s %dpx".formatted(sample.font, style, SIZE),
                "--output=" + picture,
                "--text=" + sample.text);
        assertThat(result.status()).as(result.output()).isZero();
        return new Ink(ImageIO.read(new File(picture)));
    }

    private Ink drawn() {
        Fx.awaitLayout(stage.getScene());
        return Ink.of(fx(() -> page(editor).snapshot(null, null)));
    }

    private void assertLooksLike(Ink expected, String name) throws IOException {
        Ink drawn = drawn();
        drawn.save("shaped-" + name);
        expected.save("shaped-" + name + "-expected");
        // Kerning between words is lost, which in Tibetan is at each syllable's dot.
        int tolerated = name.equals("Tibetan") ? 10 * TOLERATED : TOLERATED;
        assertThat(drawn.width()).as(name).isCloseTo(expected.width(), withinPercentage(2));
        assertThat(drawn.differenceFrom(expected, 2)).as(name).isLessThanOrEqualTo(tolerated);
    }

    private static Sample sample(String language) throws IOException {
        return samples().stream()
                .filter(each -> each.language.equals(language))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSentenceLooksAsPangoDrawsIt(Sample sample) throws IOException {
        useStyle("p { font: %dpx/2 '%s' }".formatted(SIZE, sample.font));
        show(sample, "%s");
        assertLooksLike(pango(sample, ""), sample.language);
    }

    @Test
    void theComparisonNoticesTextThatIsNotShaped() throws IOException {
        Sample hindi = sample("Hindi");
        useStyle("p { font: %dpx/2 '%s' }".formatted(SIZE, hindi.font));
        show(hindi, "%s");
        Ink expected = pango(hindi, "");
        // One vowel sign goes after its consonant, where an unshaped one would be.
        load("<p>" + hindi.text.replace("कि", "की") + "</p>");
        assertThat(drawn().differenceFrom(expected, 2)).isGreaterThan(5 * TOLERATED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hindi", "Odia", "Lao", "Pashto"})
    void boldComesFromAMarkOrFromAStyleSheet(String language) throws IOException {
        Sample sample = sample(language);
        Ink bold = pango(sample, "Bold");
        useStyle("p { font: %dpx/2 '%s' }".formatted(SIZE, sample.font));
        show(sample, "<strong>%s</strong>");
        assertLooksLike(bold, language + "-strong");
        show(sample, "%s");
        useStyle("p { font: bold %dpx/2 '%s' }".formatted(SIZE, sample.font));
        assertLooksLike(bold, language + "-bold");
    }

    @Test
    void aFontWithNoItalicFaceIsSlanted() throws IOException {
        Sample odia = sample("Odia");
        useStyle("p { font: %dpx/2 '%s' }".formatted(SIZE, odia.font));
        show(odia, "<em>%s</em>");
        assertLooksLike(pango(odia, "Italic"), "italic");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bengali", "Odia", "Kurdish"})
    void formatsThatCutWordsAndClustersChangeNoShape(String language) throws IOException {
        Sample sample = sample(language);
        allow(RandomDocuments.OPEN);
        useStyle("p { font: %dpx/2 '%s' }".formatted(SIZE, sample.font));

        show(sample, sample.text.replaceAll("(.)(.?)", "<span style=\"color: #400000\">$1</span>$2"));
        assertLooksLike(pango(sample, ""), language + "-cut");
    }

    @Test
    void aZoomedPageIsAsSharp() throws IOException {
        Sample odia = sample("Odia");
        useStyle("p { font: %dpx/2 '%s' }".formatted(SIZE / 2, odia.font));
        show(odia, "%s");
        onFx(() -> editor.setZoom(2));
        assertLooksLike(pango(odia, ""), "zoomed");
    }

    @Test
    void aFontOfTheHostsIsUsed() throws IOException {
        Sample serif = new Sample("Lao", "Noto Serif Lao", sample("Lao").text);
        String file = Tools.run("fc-match", "-f", "%{file}", serif.font).output();
        URL url = Path.of(file).toAbsolutePath().toUri().toURL();
        onFx(() -> editor.getResources().put("own.ttf", url));
        useStyle("@font-face { font-family: Own; src: url(own.ttf) } p { font: %dpx/2 Own }".formatted(SIZE));
        show(serif, "%s");
        assertLooksLike(pango(serif, ""), "web-font");
    }

    @Test
    void aPromptIsShapedToo() throws IOException {
        Sample hindi = sample("Hindi");
        useStyle(":root { --markup-font-family: '%s'; --markup-font-size: %dpx; --markup-muted-color: black }"
                .formatted(hindi.font, SIZE));
        onFx(() -> editor.setPromptText(hindi.text));
        assertLooksLike(pango(hindi, ""), "prompt");
    }

    /** These reach far above and below a line, and WebKit repaints only what it thinks that a key has changed. */
    @ParameterizedTest
    @ValueSource(strings = {"Tibetan", "Myanmar", "Kannada", "Khmer"})
    void deletedTextLeavesNoInkBehind(String language) throws IOException {
        Sample sample = sample(language);
        useStyle("h1 { margin: 40px !important; caret-color: transparent }");
        load("<h1>x|</h1>");
        onFx(editor::requestFocus);
        Ink before = drawn();
        onFx(() -> editor.insertText(sample.text));
        Ink typed = drawn();
        typed.save("shaped-" + language + "-typed");
        onFx(editor::undo);
        assertThat(typed.width()).isGreaterThan(10 * before.width());
        assertThat(drawn().differenceFrom(before, 1)).isZero();
    }

    /** WebKit measures a part of a text in another way than it draws the whole. */
    @ParameterizedTest
    @CsvSource({"Bengali, ছেলে, মেয়েরা", "Kurdish, دەخو, ێنمەوە"})
    void aSelectionCoversJustItsLetters(String language, String selected, String rest) throws IOException {
        Sample sample = sample(language);
        useStyle("p { font: %dpx/2 '%s'; color: transparent } ::selection { background: rgb(0 0 0 / 0.99) }"
                .formatted(SIZE, sample.font));
        show(new Sample(language, sample.font, selected + rest), "%s");
        onFx(() -> {
            editor.requestFocus();
            editor.select(1, 1 + selected.length());
        });
        assertThat(drawn().width())
                .isCloseTo(
                        pango(new Sample(language, sample.font, selected), "").width(), within(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<em>%s</em>", "<strong><em>%s</em></strong>"})
    void aScriptThatTheItalicFaceLacksIsSlanted(String html) throws IOException {
        Sample arabic = new Sample("Arabic", "DejaVu Sans", "كتاب الأولاد");
        useStyle("p { font: %dpx/2 '%s' }".formatted(SIZE, arabic.font));
        show(arabic, html.replaceAll("</?em>", ""));
        Ink upright = drawn();
        show(arabic, html);
        drawn().save("shaped-slanted");
        assertThat(drawn().width()).isCloseTo(upright.width(), within(8));
        assertThat(drawn().differenceFrom(upright, 1)).isPositive();
        assertThat(drawn().differenceFrom(upright, 7)).isZero();
    }

    @Test
    void aBoxsTitleIsShapedToo() throws IOException {
        Sample hindi = sample("Hindi");
        useStyle(
                ":root { --markup-font-family: '%s' } .markup-box { border: 0 } .markup-box::before { font-size: %dpx; color: black }"
                        .formatted(hindi.font, SIZE));
        onFx(() -> {
            editor.setMarkdownMode(true);
            editor.setMarkdown("::: tip\n\n:::\n".replace("tip", hindi.text));
        });
        assertLooksLike(pango(hindi, "Bold"), "box");
    }

    @Test
    void aVowelSignOnADottedCircleHasOneCircle() throws IOException {
        Sample signs = new Sample("signs", "Noto Sans Bengali", "◌ি ◌া ◌ু");
        useStyle("p { font: %dpx/2 '%s' }".formatted(SIZE, signs.font));
        show(signs, "%s");
        assertLooksLike(pango(signs, ""), signs.language);
    }
}
