package org.markupfx.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.ReaderBridge;

class ReaderTest extends ViewerFixture {
    private Object ask(AccessibleAttribute attribute, Object... parameters) {
        return fx(() -> viewer.queryAccessibleAttribute(attribute, parameters));
    }

    @Test
    void itAnswersAsAReadOnlyTextAreaDoes() {
        String text = "One\ntwo words\n\nA dog";
        TextArea area = fx(() -> new TextArea(text));
        onFx(() -> {
            area.setEditable(false);
            viewer.setHtml("<h1>One</h1><p>two words</p><p></p><p>A <img src=a.png alt=dog></p>");
        });
        show(() -> new VBox(viewer, area));
        onFx(() -> List.of(viewer, area)
                .forEach(each -> each.executeAccessibleAction(AccessibleAction.SET_TEXT_SELECTION, 7, 2)));
        for (String name : List.of("ROLE", "TEXT", "EDITABLE", "SELECTION_START", "SELECTION_END", "CARET_OFFSET")) {
            AccessibleAttribute attribute = AccessibleAttribute.valueOf(name);
            assertThat(ask(attribute)).as(name).isEqualTo(fx(() -> area.queryAccessibleAttribute(attribute)));
        }
        assertThat(IntStream.of(0, 3, 4, 14, 15, 20).mapToObj(at -> ask(AccessibleAttribute.LINE_FOR_OFFSET, at)))
                .containsExactly(0, 0, 1, 2, 3, 3);
        assertThat(List.of(ask(AccessibleAttribute.LINE_START, 1), ask(AccessibleAttribute.LINE_END, 1)))
                .containsExactly(4, 14);
        assertThat(ask(AccessibleAttribute.LINE_START, 4)).isNull();
        assertThat(ask(AccessibleAttribute.OFFSET_AT_POINT, startOf("words"))).isEqualTo(8);
        onFx(() -> viewer.executeAccessibleAction(AccessibleAction.SET_TEXT, "gone"));
        assertThat(ask(AccessibleAttribute.TEXT)).isEqualTo(text);
    }

    @Test
    void itHasTheTextThatIsNotBuiltAndScrollsToIt() {
        showMarkdown(paragraphs(500));
        int last = ((String) ask(AccessibleAttribute.TEXT)).indexOf("p499x");
        onFx(() -> viewer.executeAccessibleAction(AccessibleAction.SET_TEXT_SELECTION, last, last));
        assertThat(isInView("p499x")).isTrue();
        assertThat(ask(AccessibleAttribute.LINE_START, ask(AccessibleAttribute.LINE_FOR_OFFSET, last)))
                .isEqualTo(last - "Paragraph ".length());
    }

    @Test
    void itTellsOfTheCaretTheTextAndWhatTabReaches() {
        onFx(() -> viewer.setOnTaskToggled(event -> viewer.setMarkdown(event.getDocument())));
        showMarkdown("A [link](b)\n\n- [ ] Milk");
        ReaderBridge bridge = fx(() -> new ReaderBridge(viewer));
        Desktop.keys("Right");
        onFx(() -> viewer.appendMarkdown("!"));
        assertThat(bridge.heard).contains("CARET_OFFSET", "TEXT");
        Desktop.keys("Tab");
        assertThat(focusedItem()).isEqualTo("HYPERLINK link false");
        Desktop.keys("Tab");
        onFx(() -> ReaderBridge.focused(stage.getScene()).executeAccessibleAction(AccessibleAction.FIRE));
        assertThat(focusedItem()).isEqualTo("CHECK_BOX Milk! true");
    }

    private String focusedItem() {
        return fx(() -> {
            Node item = ReaderBridge.focused(stage.getScene());
            return item.getAccessibleRole() + " " + item.queryAccessibleAttribute(AccessibleAttribute.TEXT) + " "
                    + item.queryAccessibleAttribute(AccessibleAttribute.SELECTED);
        });
    }
}
