package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import javafx.scene.control.MenuButton;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;

class LabelsTest extends EditorFixture {
    private static ResourceBundle file(String suffix) throws IOException {
        try (var in = MarkupEditorView.class.getResourceAsStream("labels" + suffix + ".properties")) {
            return new PropertyResourceBundle(in);
        }
    }

    @Test
    void everyLanguageHasEveryText() throws IOException {
        for (String language : List.of("de", "fr", "es", "pt", "it", "ru", "ja", "ko", "zh")) {
            ResourceBundle texts = file("_" + language);
            assertThat(texts.keySet()).as(language).isEqualTo(file("").keySet());
            for (String key : List.of("table.size", "search.position")) {
                assertThat(MessageFormat.format(texts.getString(key), 3, 7))
                        .as(language)
                        .contains("3", "7")
                        .doesNotContain("{");
            }
        }
    }

    private String boldIn(String tag, ResourceBundle hosts) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            open(MarkupEditorView::new);
            onFx(() -> editor.setLabels(hosts));
        } finally {
            Locale.setDefault(before);
        }
        Fx.awaitLayout(stage.getScene());
        return fx(() -> editor.lookup(".action-bold").getAccessibleText());
    }

    @ParameterizedTest
    @ValueSource(strings = {"es", "it", "ru"})
    void theToolbarHasRoomForLongOnes(String language) {
        boldIn(language, null);
        onFx(() -> editor.setTextStylesAllowed(true));
        Map.of("font-size", "<p>|</p>", "style", "<pre><code>|</code></pre>").forEach((name, document) -> {
            load(document);
            Fx.awaitLayout(stage.getScene());
            MenuButton menu = find("." + name + "-menu");
            await(() -> assertThat(((Text) menu.lookup(".text")).getText()).isEqualTo(menu.getText()));
        });
    }

    @Test
    void theyFollowTheDefaultLocaleUnlessTheHostHasItsOwn() throws IOException {
        assertThat(boldIn("de-AT", null)).isEqualTo("Fett");
        assertThat(boldIn("pt-BR", null)).isEqualTo("Negrito");
        assertThat(boldIn("fi", null)).isEqualTo("Bold");
        assertThat(boldIn("zh-TW", null)).isEqualTo("Bold");
        assertThat(boldIn("de", file("_fr"))).isEqualTo("Gras");
    }
}
