package org.markupfx.control.programs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.Screenshot;

/** Saves pictures of every script, for a person to look at. What it can measure is that CJK is not drawn as boxes. */
class PicturesCheck extends EditorFixture {
    private static final String SCRIPTS = """
            <h2>Emoji 🎉</h2><p>🤔🚀🔥✅ 🇩🇪🇯🇵 👍🏽 👩‍👩‍👧 🏳️‍🌈 1️⃣ ❤️ © <code>😀</code> 𝔸</p>\
            <p>中文日本語かな한글、。</p><p><strong>粗体 太字 굵게</strong> <code>代码。</code></p>\
            <p dir="rtl">السلام عليكم، <strong>مرح</strong>با بالعالم، مُحَمَّد</p>\
            <p dir="rtl">پژوهش‌های زبان فارسی</p><p dir="rtl">שלום עולם</p>\
            <p>Привет, Γειά, Cafe\u0301, Tie\u0302\u0301ng, हिन्दी किताब, สวัสดี ที่นี่</p>""";

    @Test
    void scripts() throws Exception {
        String version = System.getProperty("javafx.version");
        load(SCRIPTS);
        int start = (int) number("MU.view.posAtDOM(document.querySelectorAll('p')[1], 0)");
        for (int at = start; at < start + 11; at++) {
            assertThat(point(at + 1).getX() - point(at).getX())
                    .as("the width of character " + (at - start))
                    .isBetween(12.5, 16.5);
        }
        Fx.awaitLayout(stage.getScene());
        Screenshot.save("scripts-" + version);
    }
}
