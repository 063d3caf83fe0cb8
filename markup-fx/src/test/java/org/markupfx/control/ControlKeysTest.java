package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.control.support.Fx;
import org.markupfx.core.MarkupAction;

/** The link card, the popovers and the toolbar, without a mouse. */
class ControlKeysTest extends EditorFixture {
    private static final String LINK = "<p>a <a href=\"https://example.org\">l|ink</a></p>";

    private void showCard() {
        onFx(() -> editor.getWritingAids().add(WritingAid.LINK_CARD));
        load(LINK.replace("l|i", "li|"));
        Desktop.keys("Left");
        expect(LINK);
        find(".link-card");
    }

    @ParameterizedTest
    @ValueSource(strings = {"F6 Return", "F6 space", "F6 Right Right Right Return"})
    void theCardOpensItsLink(String keys) {
        showCard();
        Desktop.keys(keys);
        assertThat(heard.all("link")).containsExactly("https://example.org");
        expect(LINK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            F6 Tab Return End x Return; <p>a <a href="https://example.orgx">link</a></p>
            F6 End space;               <p>a link</p>
            F6 shift+Tab Return;        <p>a link</p>
            F6 Right Escape x;          <p>a <a href="https://example.org">lxink</a></p>
            F6 x;                       <p>a <a href="https://example.org">lxink</a></p>
            F6 F6 Return x;             <p>a <a href="https://example.org">l<strong>x</strong>ink</a></p>
            """)
    void theCardTakesTheKeysAndGivesThemBack(String keys, String expected) {
        showCard();
        Desktop.keys(keys);
        expect(expected);
    }

    @Test
    void arrowsMixAColour() {
        onFx(() -> editor.setTextStylesAllowed(true));
        load("<p>|<span style=\"color: #fe0000\">a</span>|</p>");
        onFx(() -> editor.perform(MarkupAction.TEXT_COLOR));
        Desktop.keys("shift+Tab Return");
        TextField code = find(".color-code");
        Desktop.keys("shift+Tab" + " shift+Right".repeat(5));
        assertThat(fx(() -> code.getText())).isEqualTo("#00fefe");
        Desktop.keys("shift+Tab Up Up" + " shift+Down".repeat(2) + " shift+Left".repeat(10) + " Return");
        expect("<p>|<span style=\"color: #cccccc\">a</span>|</p>");
    }

    @ParameterizedTest
    @CsvSource({"LEFT_TO_RIGHT, Right", "RIGHT_TO_LEFT, Left"})
    void arrowsFollowTheDirectionOfTheToolbarAndTheTableGrid(NodeOrientation orientation, String forward) {
        load("<p>|</p>");
        onFx(() -> root.setNodeOrientation(orientation));
        Desktop.keys("F6 " + forward);
        assertThat(fx(() -> editor.lookup(".action-italic").isFocused())).isTrue();
        Desktop.keys("Escape");
        onFx(() -> editor.perform(MarkupAction.TABLE));
        Desktop.keys(forward + " Up Return");
        assertThat(List.of(count("tr"), count("td, th"))).containsExactly(1, 3);
    }

    @Test
    void theOverflowMenuIsLeftOrChosenFrom() {
        onFx(() -> editor.setMaxWidth(200));
        Fx.awaitLayout(stage.getScene());
        Desktop.keys("F6 End Return");
        MenuButton more = find(".overflow-menu");
        assertThat(fx(more::isShowing)).isTrue();
        Desktop.keys("Escape Escape x");
        expect("<p>x|</p>");
        Desktop.keys("F6 End Return Up Return");
        await(() -> assertThat(editor.lookup(".markup-search-bar")).isNotNull());
    }

    @Test
    void aFontBoxTakesTyping() {
        onFx(() -> {
            editor.setTextStylesAllowed(true);
            editor.getToolbar().setWrapping(true);
        });
        load("<p>|a|</p>");
        Fx.awaitLayout(stage.getScene());
        Node box = find(".font-size-menu");
        Desktop.keys("F6");
        for (int presses = 0; presses < 40 && !fx(box::isFocused); presses++) {
            Desktop.keys("Right");
        }
        Desktop.keys("1 7 Return");
        expect("<p>|<span style=\"font-size: 17pt\">a</span>|</p>");
        assertThat(fx(editor::isFocused)).isTrue();
    }

    @Test
    void theContextMenuResizesAColumn() {
        load("<table><tr><td><p>a|</p></td><td><p>b</p></td></tr></table>");
        Desktop.keys("shift+F10");
        for (String label : List.of("Table", "Column Width", "Wider")) {
            await(() -> assertThat(letterOf(label)).isNotEmpty());
            Desktop.keys(fx(() -> letterOf(label)));
        }
        await(() -> assertThat(editor.getHtml()).contains("data-colwidth"));
    }

    /** The mnemonic of an item in an open menu. */
    private static String letterOf(String label) {
        return Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .flatMap(menu -> ((ContextMenu) menu).getItems().stream())
                .map(item -> Objects.toString(item.getText(), ""))
                .filter(text -> text.replace("_", "").equals(label))
                .map(text -> text.replaceFirst(".*_(.).*", "$1").toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse("");
    }

    @Test
    void theSourceViewCanBeLeftInBothDirections() {
        TextField before = fx(TextField::new);
        onFx(() -> {
            root.setTop(before);
            editor.setSourceViewAllowed(true);
        });
        Desktop.keys("ctrl+shift+m");
        await(() -> assertThat(editor.lookup(".markup-source-view > .markup-editor-view"))
                .isNotNull()
                .matches(Node::isFocused));
        Desktop.keys("ctrl+Tab");
        assertThat(fx(other::isFocused)).isTrue();
        Desktop.keys("shift+Tab Escape shift+Tab");
        assertThat(fx(before::isFocused)).isTrue();
    }
}
