package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

class AdoptionTest {
    private static final Extension LINK = Extension.mark("page-link", "span")
            .attribute("data-page", Pattern.compile("\\d+"))
            .adoptElements(
                    "button",
                    button -> Optional.ofNullable(button.getAttributes().get("name"))
                            .map(name -> Map.of("data-page", name)))
            .saveAs((attributes, content) -> "<button onclick=\"go(this.name)\" name=\"" + attributes.get("data-page")
                    + "\">" + content + "</button>")
            .build();
    private static final Extension KEPT = Extension.blockAtom("kept", "div")
            .attribute("data-html")
            .text(attributes -> "Chart")
            .adoptElements("svg", svg -> Optional.of(Map.of("data-html", svg.getOuterHtml())))
            .adoptComments(
                    text -> text.equals("more") ? Optional.of(Map.of("data-html", "<!--more-->")) : Optional.empty())
            .saveAs((attributes, content) -> attributes.get("data-html"))
            .build();
    private static final DocumentFormat FORMAT =
            RandomDocuments.ALL.toBuilder().extensions(LINK, KEPT).build();

    private static Map<DroppedContent, Integer> droppedFrom(String html, DocumentFormat format) {
        return HtmlCleaner.forLoading().withFormat(format.rules()).read(html).dropped();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!-- about versions=\"a@1\"---charset=\"UTF-8\" --><p>a</p>",
                "<!-- about 1 --><!-- about &amp; <b>\n2 --><div class=\"markup-page\" style=\"color: red\"><p>a</p></div>",
                "<p>a <input type=\"checkbox\" checked><!-- id=\"1\"---status=\"DONE\" --> b <strong><input type=\"checkbox\"></strong></p>",
                "<ul><li><p><input type=\"checkbox\">a</p></li></ul>",
                "<p><button onclick=\"go(this.name)\" name=\"7\">a <em>b</em><input type=\"checkbox\"></button></p>",
                "<!--more--><p>a</p><svg viewBox=\"0 0 1 1\"><text>&lt;x</text></svg><!--more-->"
            })
    void theHostsMarkupComesBack(String html) {
        assertThat(FORMAT.clean(html)).isEqualTo(html);
        assertThat(FORMAT.fromMarkdown(FORMAT.toMarkdown(html))).isEqualTo(html);
        assertThat(droppedFrom(html, FORMAT)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<html><head><!-- about a --></head><body><p>b</p></body></html>",
                "<!doctype html><body><!-- about a -->\n<p>b</p></body>",
                "<p>b</p><!-- about a -->",
                "<body><p>b</p></body></html><!-- about a -->"
            })
    void metadataIsFoundAnywhereAndSavedFirst(String html) {
        assertThat(FORMAT.clean(html)).isEqualTo("<!-- about a --><p>b</p>");
    }

    @Test
    void metadataIsNoPartOfTheText() {
        String html = "<!-- about a --><p>b</p>";
        assertThat(FORMAT.toText(html)).isEqualTo("b");
        assertThat(FORMAT.toMail(html, null, Map.of()).getHtml()).doesNotContain("about");
        assertThat(FORMAT.toStyledHtml(html)).doesNotContain("about");
    }

    @Test
    void metadataIsAnElementUnlessTheHostSavesIt() {
        DocumentFormat format = DocumentFormat.builder()
                .extensions(Extension.metadata("title")
                        .attribute("data-text")
                        .adoptElements("title", title -> Optional.of(Map.of("data-text", title.getText())))
                        .build())
                .build();
        String saved = "<meta class=\"title\" data-markupfx-atom=\"title\" data-text=\"A &amp; B\"><p>c</p>";
        assertThat(format.clean("<title>A &amp; B</title><p>c")).isEqualTo(saved);
        assertThat(format.clean(saved)).isEqualTo(saved);
        assertThat(droppedFrom(saved, DocumentFormat.DEFAULT)).containsOnlyKeys(DroppedContent.EXTENSIONS);
    }

    @Test
    void whatIsNotAdoptedIsCleanedAndReported() {
        String html = "<p><input type=text><!-- a --><button onclick=x()>b</button></p>";
        assertThat(FORMAT.clean(html)).isEqualTo("<p>b</p>");
        assertThat(droppedFrom(html, FORMAT)).containsKeys(DroppedContent.FORMS, DroppedContent.COMMENTS);
        assertThat(droppedFrom("<button name=x>b</button>", FORMAT)).containsOnlyKeys(DroppedContent.EXTENSIONS);
        assertThat(droppedFrom("<pre><input type=checkbox></pre>", FORMAT)).containsOnlyKeys(DroppedContent.EXTENSIONS);
    }

    @Test
    void whatAnAtomCannotHoldIsReported() {
        DocumentFormat format = DocumentFormat.builder()
                .extensions(Extension.inlineAtom("key", "span")
                        .adoptElements("button", button -> Optional.of(Map.of()))
                        .build())
                .build();
        assertThat(droppedFrom("<button>a</button>", format)).isEmpty();
        assertThat(droppedFrom("<button>a<br><img src=b.png></button>", format))
                .containsOnlyKeys(DroppedContent.EXTENSIONS, DroppedContent.IMAGES);
    }

    @Test
    void textThatLooksLikeAnElementIsNotSavedAsOne() {
        String html =
                "<p title=x>&lt;span data-markupfx-atom=\"box\"&gt;<img src=\"a.png\" alt=\" data-markupfx-atom=&quot;box&quot;\"></p>";
        assertThat(FORMAT.clean(html)).isEqualTo(html.replace(" title=x", ""));
    }

    @Test
    void theHostsMistakesAreNamed() {
        Extension.Builder box = Extension.inlineAtom("box", "span");
        DocumentFormat undeclared = DocumentFormat.builder()
                .extensions(box.adoptElements("input", input -> Optional.of(Map.of("onclick", "a")))
                        .build())
                .build();
        assertThatThrownBy(() -> undeclared.clean("<input>")).hasMessageContaining("box has no attribute onclick");
        assertThatThrownBy(() -> box.adoptElements("input[type]", input -> Optional.empty()))
                .hasMessageContaining("one tag");
        assertThatThrownBy(() -> box.adoptElements("body", input -> Optional.empty()))
                .hasMessageContaining("one tag");
        assertThatThrownBy(() -> Extension.mark("a", "span").adoptComments(text -> Optional.empty()))
                .hasMessageContaining("holds content");
        assertThatThrownBy(() -> Extension.mark("a", "span").selectedOnClick(false))
                .hasMessageContaining("not an atom");
    }
}
