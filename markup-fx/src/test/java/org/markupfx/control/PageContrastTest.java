package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.scene.paint.Color;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.markupfx.control.support.Contrasts;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Rgb;
import org.markupfx.control.support.Snapshot;
import org.markupfx.core.FindDirection;

/** The document meets WCAG AA in both themes. Colours are the computed ones, and backgrounds are read from pixels. */
class PageContrastTest extends EditorFixture {
    private static final String EVERY_COLOUR = """
            ---
            title: word
            ---
            ###### word

            word [word](https://example.org) `word` [`word`](https://example.org) <kbd>word</kbd> {{< word >}}[^1]

            - [x] word `word`
            - [ ] word

            ```js
            function word() { return "word" + 12345; } // word
            ```

            | word | [word](https://example.org) |
            |---|---|
            | word | word |

            > [!NOTE]
            > word

            > [!TIP]
            > word

            > [!IMPORTANT]
            > word

            > [!WARNING]
            > word

            > [!CAUTION]
            > word

            ::: tip
            word
            :::

            [^1]: word
            """;

    /** A line for each text: its name, box and colour. The selector picks the texts' parents. */
    private static final String TEXTS = """
            [...document.querySelectorAll(`%s`)].flatMap(parent => [...parent.childNodes]
                .filter(node => node.nodeType === 3 && /\\w/.test(node.data)).map(node => {
                    const range = document.createRange();
                    range.selectNode(node);
                    const box = range.getClientRects()[0];
                    return [parent.localName + '.' + parent.className + ' in ' + parent.parentNode.localName,
                        box.left, box.top, box.width, box.height, getComputedStyle(parent).color].join('|');
                })).join('\\n')""";

    /** The same for what a style sheet draws before an element, in the colour that a property has. */
    private static final String DRAWN = """
            [...document.querySelectorAll(`%s`)].map(element => {
                const box = element.getBoundingClientRect();
                return [element.localName + '.' + element.className + (element.dataset.kind ?? ''),
                    box.left, box.top, box.width, box.height, getComputedStyle(element, '%s')['%s']].join('|');
            }).join('\\n')""";

    private static final String ALL = ".markup-editor *";

    private void show(EditorTheme theme) {
        onFx(() -> {
            editor.setEditable(true);
            editor.setTheme(theme);
            editor.setToolbarPosition(ToolbarPosition.NONE);
            editor.setZoom(0.6);
            editor.setMarkdown(EVERY_COLOUR);
        });
        await(() -> assertThat(count(".hljs-keyword, .hljs-title, .hljs-string, .hljs-number, .hljs-comment"))
                .isGreaterThanOrEqualTo(5));
        assertThat(number("document.documentElement.scrollHeight")).isLessThanOrEqualTo(number("innerHeight") + 1);
    }

    /** Waits until each background is as the state under test paints it. */
    private void measure(Contrasts contrasts, String script, Predicate<Rgb> isPainted) {
        List<String> lines = ((String) js(script)).lines().toList();
        assertThat(lines).isNotEmpty();
        Map<String, Double> found = new HashMap<>();
        await(() -> {
            found.clear();
            Snapshot pixels = new Snapshot(stage.getScene());
            for (String line : lines) {
                String[] parts = line.split("\\|");
                double[] box = Stream.of(parts)
                        .skip(1)
                        .limit(4)
                        .mapToDouble(part -> Double.parseDouble(part) * editor.getZoom())
                        .toArray();
                Color color = Color.web(parts[5]);
                Rgb behind = pixels.behind(
                        page(editor).localToScene(new BoundingBox(box[0], box[1], box[2], box[3])),
                        Snapshot.rgbOf(color));
                assertThat(behind).as("behind " + parts[0]).matches(isPainted);
                found.merge(
                        parts[0],
                        behind.under(Snapshot.rgbOf(color), color.getOpacity()).contrastWith(behind),
                        Math::min);
            }
        });
        found.forEach(contrasts::add);
    }

    private static Predicate<Rgb> isOf(EditorTheme theme) {
        return behind -> behind.green() < 128 == (theme == EditorTheme.DARK);
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void text(EditorTheme theme) {
        show(theme);
        Contrasts text = Contrasts.ofText();
        measure(text, TEXTS.formatted(ALL), isOf(theme));
        measure(
                text,
                DRAWN.formatted(
                        ".markup-alert, .markup-box, .markup-footnote, .markup-front-matter", "::before", "color"),
                isOf(theme));
        onFx(() -> {
            editor.setHtml("");
            editor.setPromptText("word");
        });
        measure(text, DRAWN.formatted(".markup-prompt", "::before", "color"), isOf(theme));
        text.check(theme + " document text");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void selectedText(EditorTheme theme) {
        show(theme);
        Desktop.keys("ctrl+a");
        Contrasts text = Contrasts.ofText();
        measure(text, TEXTS.formatted(ALL), isOf(theme).and(behind -> behind.blue() - behind.red() > 30));
        text.check(theme + " selected text");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void searchMatches(EditorTheme theme) {
        show(theme);
        Contrasts text = Contrasts.ofText();
        int steps = 0;
        do {
            onFx(() -> editor.search("word", FindDirection.FORWARD));
            measure(text, TEXTS.formatted(".markup-match"), behind -> behind.red() - behind.blue() > 30);
            measure(text, TEXTS.formatted(".markup-match-current"), behind -> behind.red() - behind.green() > 25);
        } while (++steps < fx(editor::getSearchStatus).count());
        text.check(theme + " search matches");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void boxesAndIndicators(EditorTheme theme) {
        show(theme);
        Contrasts graphics = Contrasts.ofGraphics();
        measure(graphics, DRAWN.formatted("li[data-checked]", "::before", "borderTopColor"), isOf(theme));
        onFx(() -> editor.search("word", FindDirection.FORWARD));
        measureOutline(graphics, ".markup-match-current");
        load("<table><tr><td><p>a|</p></td><td><p>b</p></td></tr></table>");
        Desktop.keys("shift+Right");
        measureOutline(graphics, ".selectedCell");
        load("<hr><p>|<a href=\"https://example.org\">a link</a></p>");
        Desktop.keys("Left");
        measureOutline(graphics, ".ProseMirror-selectednode");
        onFx(() -> editor.setEditable(false));
        Desktop.keys("Tab");
        measureOutline(graphics, ".markup-tab-stop");
        graphics.check(theme + " document graphics");
    }

    private void measureOutline(Contrasts contrasts, String selector) {
        await(() -> assertThat(count(selector)).as(selector).isPositive());
        assertThat(style(selector, "outline-style")).as(selector).isEqualTo("solid");
        measure(contrasts, DRAWN.formatted(selector, "", "outlineColor"), behind -> true);
    }
}
