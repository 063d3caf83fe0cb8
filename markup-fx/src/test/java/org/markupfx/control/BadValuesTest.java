package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableList;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.NewEditor;
import org.markupfx.core.RegionButton;
import org.markupfx.core.ToolbarContents;

/** A value that a setter refuses must not get in by way of a property, a binding or a collection. */
@NewEditor
class BadValuesTest extends EditorFixture {
    private void assertStillWorks() {
        load("<p>a|</p>");
        onFx(() -> editor.insertText("b"));
        expect("<p>ab|</p>");
        Fx.awaitLayout(stage.getScene());
    }

    private static void assertReported(String message) {
        assertThatThrownBy(Fx::checkNothingUncaught)
                .cause()
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage(message);
    }

    @Test
    void theZoomPropertyChecksAsItsSetterDoes() {
        onFx(() -> {
            editor.setZoom(2);
            for (double bad : new double[] {0, -1, 10.5, Double.NaN, Double.POSITIVE_INFINITY}) {
                String message = "zoom must be from 0.1 to 10, not " + bad;
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> editor.setZoom(bad))
                        .withMessage(message);
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> editor.zoomProperty().set(bad))
                        .withMessage(message);
            }
            assertThat(editor.getZoom()).isEqualTo(2);
            assertThat(page(editor).getZoom()).isEqualTo(2);
        });
        assertStillWorks();
    }

    @Test
    void aBoundZoomSkipsBadValuesAndFollowsGoodOnes() {
        DoubleProperty source = new SimpleDoubleProperty(0);
        List<Number> changes = new ArrayList<>();
        onFx(() -> {
            editor.zoomProperty().addListener((unused, old, now) -> changes.add(now));
            editor.zoomProperty().bind(source);
        });
        assertReported("zoom must be from 0.1 to 10, not 0.0");
        onFx(() -> source.set(1.5));
        onFx(() -> source.set(Double.NaN));
        assertReported("zoom must be from 0.1 to 10, not NaN");
        assertThat(fx(() -> page(editor).getZoom())).isEqualTo(1.5);
        assertStillWorks();

        onFx(() -> {
            editor.zoomProperty().unbind();
            assertThat(editor.getZoom()).isEqualTo(1.5);
            editor.setZoom(3);
            assertThat(changes).containsExactly(1.5, 3.0);
        });
    }

    @Test
    void aTwoWayBindingPutsItsLastGoodZoomBack() {
        DoubleProperty slider = new SimpleDoubleProperty(1);
        onFx(() -> {
            editor.zoomProperty().bindBidirectional(slider);
            slider.set(2);
            slider.set(0);
        });
        assertThatThrownBy(Fx::checkNothingUncaught).hasRootCauseMessage("zoom must be from 0.1 to 10, not 0.0");
        onFx(() -> assertThat(List.of(slider.get(), editor.getZoom())).containsOnly(2.0));
    }

    @Test
    void theMaxLengthPropertyChecksAsItsSetterDoes() {
        IntegerProperty source = new SimpleIntegerProperty(2);
        onFx(() -> {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> editor.maxLengthProperty().set(-1))
                    .withMessage("maxLength must not be negative, and is -1");
            editor.maxLengthProperty().bind(source);
            source.set(-2);
        });
        assertReported("maxLength must not be negative, and is -2");
        assertStillWorks();
        onFx(() -> editor.insertText("c"));
        await(() -> assertThat(heard.all("maxLength")).hasSize(1));
        expect("<p>ab|</p>");
    }

    @Test
    void nullInAPropertyMeansItsDefault() {
        onFx(() -> {
            editor.setTheme(EditorTheme.DARK);
            editor.setToolbarPosition(ToolbarPosition.NONE);
            SearchBar bar = new SearchBar(editor);
            root.setTop(bar);
            root.applyCss();
            bar.queryProperty().set(null);
            editor.promptTextProperty().set(null);
            editor.themeProperty().set(null);
            editor.toolbarContentsProperty().set(null);
            editor.toolbarStyleProperty().bind(new SimpleObjectProperty<>());
            editor.toolbarPositionProperty().bindBidirectional(new SimpleObjectProperty<>());
            assertThat(List.of(
                            bar.getQuery(),
                            editor.getPromptText(),
                            editor.getTheme(),
                            editor.getToolbarContents(),
                            editor.getToolbarStyle(),
                            editor.getToolbarPosition()))
                    .isEqualTo(List.of(
                            "",
                            "",
                            EditorTheme.AUTO,
                            ToolbarContents.DEFAULT,
                            ToolbarStyle.LABELED,
                            ToolbarPosition.TOP));
        });
        assertStillWorks();
        assertThat(fx(() -> editor.lookup(".action-bold"))).isNotNull();
    }

    @Test
    void nullInADocumentPropertyMeansAnEmptyDocument() {
        for (StringProperty property : fx(() -> List.of(editor.htmlProperty(), editor.markdownProperty()))) {
            load("<p>a|</p>");
            onFx(() -> property.set(null));
            expect("<p>|</p>");
        }
        assertStillWorks();
    }

    private static void assertRefused(String name, Runnable change) {
        assertThatNullPointerException().isThrownBy(change::run).withMessage(name + " must not hold null");
    }

    private static <E> void assertRefusesNull(String name, ObservableList<E> list) {
        List<E> before = List.copyOf(list);
        assertRefused(name, () -> list.add(null));
        assertRefused(name, () -> list.addAll(0, Collections.singletonList(null)));
        assertRefused(name, () -> list.setAll(Collections.singletonList(null)));
        assertThat(list).as(name).isEqualTo(before);
    }

    @Test
    void listsRefuseNullAndKeepWhatTheyHad() {
        onFx(() -> {
            assertRefusesNull("customActions", editor.getCustomActions());
            assertRefusesNull("userStylesheets", editor.getUserStylesheets());
            assertRefusesNull("userScripts", editor.getUserScripts());
            assertRefusesNull("extensions", editor.getExtensions());
            assertRefusesNull("textCheckers", editor.getTextCheckers());
            assertRefusesNull("spellCheckers", editor.getSpellCheckers());
            assertRefusesNull("palette", editor.getPalette());
            assertRefusesNull("fontFamilies", editor.getFontFamilies());
            assertRefusesNull("fontSizes", editor.getFontSizes());
            assertRefusesNull("editors", editor.getToolbar().getEditors());
            assertRefusesNull("editors", new MarkupMenu(editor).getEditors());
            assertRefusesNull("leftItems", editor.getToolbar().getLeftItems());
            assertRefusesNull("rightItems", editor.getToolbar().getRightItems());

            editor.getPalette().setAll(Color.RED);
            assertRefused("palette", () -> editor.getPalette().set(0, null));
            assertRefused("palette", () -> editor.getPalette().addAll(Color.BLUE, null));
            assertThat(editor.getPalette()).containsExactly(Color.RED);
        });
        assertStillWorks();
    }

    @Test
    void aListIsSortedInOneChange() {
        List<List<String>> seen = new ArrayList<>();
        onFx(() -> {
            ObservableList<String> families = editor.getFontFamilies();
            families.setAll("c", "a", "b");
            families.subscribe(() -> seen.add(List.copyOf(families)));
            families.sort(null);
        });
        assertThat(seen).containsExactly(List.of("a", "b", "c"));
    }

    @Test
    void setsAndMapsRefuseNull() {
        onFx(() -> {
            assertRefused("linkSchemes", () -> editor.getLinkSchemes().add(null));
            assertRefused("personalWords", () -> editor.getPersonalWords().add(null));
            assertThatNullPointerException()
                    .isThrownBy(() -> editor.getWritingAids().add(null));
            assertRefused(
                    "resources",
                    () -> editor.getResources().put(null, getClass().getResource("/editing.jsonl")));
            assertRefused(
                    "suggestionProviders", () -> editor.getSuggestionProviders().put('@', null));
            assertRefused("regionButtons", () -> editor.getRegionButtons().put(null, List.of()));
            assertRefused("regionButtons", () -> editor.getRegionButtons().put("a", null));
            assertRefused(
                    "regionButtons", () -> editor.getRegionButtons().put("a", Arrays.asList((RegionButton) null)));
            assertThat(List.<Map<?, ?>>of(
                            editor.getResources(), editor.getSuggestionProviders(), editor.getRegionButtons()))
                    .allMatch(Map::isEmpty);
        });
        assertStillWorks();
    }
}
