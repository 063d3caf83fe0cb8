package org.markupfx.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;
import static org.markupfx.core.RandomDocuments.CALLOUT;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.Extension;

class ContentTest extends ViewerFixture {
    private static final String TOO_DEEP = "<blockquote>".repeat(300) + "x";

    @Test
    void whicheverWasSetLastIsShown() {
        showHtml("<p>one</p>");
        change(() -> viewer.setMarkdown("*two*"));
        assertThat(drawn(viewer)).isEqualTo("two");
        change(() -> viewer.setHtml("<p>one</p>"));
        assertThat(drawn(viewer)).isEqualTo("one");
        assertThat(fx(viewer::getMarkdown)).isEqualTo("*two*");
        change(() -> viewer.setMarkdown(null));
        assertThat(drawn(viewer)).isEmpty();
    }

    @Test
    void thePropertiesCanBeBoundAndListenedTo() {
        showMarkdown("");
        StringProperty note = new SimpleStringProperty("a");
        List<String> heard = new ArrayList<>();
        change(() -> {
            viewer.markdownProperty().addListener((unused, old, now) -> heard.add(old + ">" + now));
            viewer.markdownProperty().bind(note);
            note.set("b");
            viewer.markdownProperty().unbind();
            note.set("c");
            viewer.appendMarkdown("d");
            viewer.markdownProperty().bindBidirectional(note);
            viewer.appendMarkdown("e");
        });
        assertThat(heard).containsExactly(">a", "a>b", "b>bd", "bd>c", "c>ce");
        assertThat(note.get()).isEqualTo("ce");
        assertThat(drawn(viewer)).isEqualTo("ce");
    }

    @Test
    void itCleansAsTheEditorDoes() {
        showMarkdown("");
        change(() ->
                viewer.setHtml("<script>x()</script><a href='javascript:x()'>a</a> <span style='color:red'>b</span>"));
        assertThat(drawn(viewer)).isEqualTo("a b");
        assertThat(all("markup-link")).isEmpty();
        change(() -> viewer.setDocumentFormat(OPEN));
        assertThat(text("b").getFill()).isEqualTo(Color.RED);
    }

    @Test
    void aDocumentPastALimitIsRefused() {
        showHtml("<p>old</p>");
        assertThatThrownBy(() -> onFx(() -> viewer.setHtml(TOO_DEEP)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("nesting");
        assertThat(fx(viewer::getHtml)).isEqualTo("<p>old</p>");
        change(() -> viewer.htmlProperty().bind(new SimpleStringProperty(TOO_DEEP)));
        assertThat(drawn(viewer)).isEmpty();
    }

    @Test
    void theDeepestDocumentIsShown() {
        showHtml("<blockquote>".repeat(198) + "x");
        assertThat(drawn(viewer)).isEqualTo("x");
    }

    @Test
    void itCanBeFilledOnAnotherThread() {
        MarkupViewer made = new MarkupViewer();
        made.setMarkdown("# Ready");
        assertThatThrownBy(() -> made.appendMarkdown("x")).hasMessageContaining("JavaFX thread");
        show(() -> new StackPane(made));
        assertThat(drawn(made)).isEqualTo("Ready");
    }

    @Test
    void aHostSuppliesNodesForItsExtensions() {
        Extension mention =
                Extension.inlineAtom("mention", "span").attribute("data-id").build();
        onFx(() -> {
            viewer.setDocumentFormat(
                    DocumentFormat.builder().extensions(mention, CALLOUT).build());
            viewer.setHtml(
                    "<aside class=callout><p>Hi <span class=mention data-id=7>Ann</span> and <span class=mention data-id=8>Bo</span>.</p></aside>");
            viewer.setNodeFactory(element -> switch (element.attributes().getOrDefault("data-id", "")) {
                case "7" -> new Button("@" + element.text());
                case "8" -> throw new IllegalStateException("Meant by the test");
                default -> new Label(element.name());
            });
        });
        show(() -> new StackPane(viewer));
        assertThat(drawn(viewer)).isEqualTo("Hi @Ann and Bo.callout");
        assertThat(text("Bo").getStyleClass()).contains("mention");
        assertThat(fx(() -> onScreen(text("@Ann")).getCenterY()))
                .isCloseTo(fx(() -> onScreen(text("Hi")).getCenterY()), within(3.0));
        onFx(viewer::selectAll);
        assertThat(selected()).isEqualTo("Hi Ann and Bo.");
    }

    @Test
    void aHighlighterColoursCodeWhateverItGives() {
        onFx(() -> viewer.setCodeHighlighter((language, code) -> List.of(
                new CodeHighlighter.Token(5, 999, "markup-comment"),
                new CodeHighlighter.Token(-3, 3, "markup-keyword"),
                new CodeHighlighter.Token(2, 4, language))));
        showMarkdown("```java\nint x /*\n" + "more\n".repeat(25) + "```");
        assertThat(drawn(viewer)).startsWith("int x /*\nmore");
        assertThat(all("markup-keyword")).containsExactly(text("int"));
        assertThat(all("java")).hasSize(1);
        assertThat(all("markup-comment")).hasSize(2);
        assertThat(text("int").getFill()).isEqualTo(Color.web("#932191"));
    }

    @Test
    void captionsAreTheEditorsInEachLanguageOrTheHosts() {
        for (String language : List.of("", "de", "es", "fr", "it", "pt", "ru", "ja", "ko", "zh")) {
            Locale locale = Locale.forLanguageTag(language);
            ResourceBundle own = ResourceBundle.getBundle("org.markupfx.viewer.labels", locale);
            ResourceBundle editor = ResourceBundle.getBundle("org.markupfx.control.labels", locale);
            assertThat(own.getLocale()).isEqualTo(locale);
            assertThat(own.keySet())
                    .filteredOn(key -> !key.startsWith("viewer."))
                    .allSatisfy(key -> assertThat(own.getString(key)).isEqualTo(editor.getString(key)));
        }
        showMarkdown("> [!NOTE]\n> a\n\n> [!TIP]\n> b");
        change(() -> viewer.setLabels(new PropertyResourceBundle(new StringReader("action.alert-tip=Hint"))));
        assertThat(drawn(viewer)).isEqualTo("aNotebHint");
    }
}
