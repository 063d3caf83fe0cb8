package org.markupfx.control.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.onFx;

import javafx.geometry.Point2D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Screenshot;
import org.markupfx.core.Patience;

class BrowsersCheck extends ProgramCheck {
    private static final String WORDS = "<p>Good <strong>news</strong> 😀😀😀😀 on Friday</p>";

    @ParameterizedTest
    @ValueSource(strings = {"firefox-esr", "chromium"})
    void copiesAndDragsGoBothWays(String name) throws Exception {
        onFx(() -> editor.setRemoteImagesAllowed(false));
        try (Browser browser = new Browser(name, home)) {
            copyToTheBrowser(browser);
            Screenshot.save(name);
            copyFromTheBrowser(browser);
            dragFromTheBrowser(browser, name.equals("chromium"));
            dragToTheBrowser(browser);
        }
    }

    private static void expectIn(Browser browser, String script, String... parts) {
        Patience.until(
                script + " to hold " + parts[0], () -> browser.ask(script).contains(parts[0]));
        assertThat(browser.ask(script)).contains(parts);
    }

    private void copyToTheBrowser(Browser browser) {
        load(SAMPLE);
        pressInEditor("ctrl+a ctrl+c");
        browser.ask("$('textarea').focus()");
        browser.window.press("ctrl+v");
        expectIn(
                browser,
                "$('textarea').value",
                "Plan 😀\none  two bold\n\n- [x] done\n- [ ] open\n1. first\na\tb\n1\t2");
        browser.ask("$('div').focus()");
        browser.window.press("ctrl+v");
        expectIn(
                browser,
                "$('div').innerText.replaceAll('\\u00a0', ' ')",
                "Plan 😀",
                "one  two bold",
                "☑ done",
                "☐ open");
        assertThat(browser.ask("getComputedStyle($('td')).borderTopStyle")).isEqualTo("solid");
        assertThat(browser.ask("$('div ul').previousElementSibling.offsetHeight > 10"))
                .isEqualTo("true");
        assertThat(browser.ask("$('div').innerHTML")).doesNotContain("markupfx");
    }

    private void copyFromTheBrowser(Browser browser) {
        load("");
        browser.ask("$('div').blur(), getSelection().selectAllChildren($('#words'))");
        pasteFrom(() -> browser.window.press("ctrl+c"));
        expect(WORDS);

        load("");
        Point2D image = browser.point("img");
        pasteFrom(() -> {
            browser.window.press("Escape");
            // Y is the key of Copy Image in the context menu.
            Desktop.run(
                    "mousemove",
                    "" + (int) image.getX(),
                    "" + (int) image.getY(),
                    "click",
                    "3",
                    "sleep",
                    "2",
                    "key",
                    "y");
        });
        expectThePicture();
    }

    private void expectThePicture() {
        await(() -> assertThat(editor.getHtml()).startsWith("<p><img src=\"data:image/"));
        await(() -> assertThat(number("document.querySelector('.markup-image img').naturalWidth"))
                .isEqualTo(6));
    }

    private void dragFromTheBrowser(Browser browser, boolean losesFormats) {
        load("");
        browser.ask("getSelection().selectAllChildren($('#words'))");
        browser.window.press("shift");
        RealProgram.drag(browser.point("#words"), point(1));
        expect(losesFormats ? WORDS.replaceAll("</?strong>", "") : WORDS);

        load("");
        RealProgram.drag(browser.point("a"), point(1));
        expect("<p><a href=\"https://example.org/a\">A link 😀</a></p>");

        load("");
        RealProgram.drag(browser.point("img"), point(1));
        expectThePicture();
    }

    private void dragToTheBrowser(Browser browser) {
        browser.ask("$('div').innerHTML = $('textarea').value = ''");
        load("<p>|take <strong>this é😀</strong> along|</p>");
        pressInEditor("shift");
        RealProgram.drag(point(3), browser.point("div"));
        expectIn(browser, "$('div').innerText", "take this é😀 along");
        assertThat(browser.ask("$('div strong').innerText")).isEqualTo("this é😀");
        pressInEditor("shift");
        RealProgram.drag(point(3), browser.point("textarea"));
        expectIn(browser, "$('textarea').value", "take this é😀 along");
    }
}
