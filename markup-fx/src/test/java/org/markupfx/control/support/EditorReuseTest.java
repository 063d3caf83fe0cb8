package org.markupfx.control.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.PageSource;
import org.markupfx.core.FindDirection;
import org.markupfx.core.Format;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

@NewEditor
class EditorReuseTest extends EditorFixture {
    @Test
    void anEditorThatWasOnlyWrittenInIsEmptiedAndUsedAgain() {
        onFx(() -> {
            EditorReuse reuse = new EditorReuse(editor);
            editor.setTextStylesAllowed(true);
            editor.insertText("a");
            editor.toggleFormat(Format.BOLD);
            editor.setEditable(false);
            assertThat(reuse.reset()).isTrue();
            assertThat(editor.getSelectionState()).returns(false, SelectionState::canUndo);
            editor.insertText("b");
        });
        expect("<p>b|</p>");
    }

    @Test
    void anyOtherChangeRulesItOut() {
        Map<String, Consumer<MarkupEditorView>> changes = Map.of(
                "a setting", view -> view.setZoom(2),
                "a node's property", view -> view.setMaxWidth(300),
                "a collection", view -> view.getLinkSchemes().add("file"),
                "a script", view -> view.getUserScripts().add(PageSource.ofText("")),
                "a shortcut", view -> view.setShortcuts(MarkupAction.CUT),
                "the toolbar", view -> view.getToolbar().getLeftItems().add(new Label()),
                "a binding", view -> view.htmlProperty().bind(new SimpleStringProperty("")),
                "a search",
                        view -> {
                            view.insertText("a");
                            view.search("a", FindDirection.FORWARD);
                        },
                "the search bar", view -> view.perform(MarkupAction.FIND),
                "disposal", MarkupEditorView::dispose);
        changes.forEach((name, change) -> {
            open(MarkupEditorView::new);
            EditorReuse reuse = fx(() -> new EditorReuse(editor));
            assertThat(fx(reuse::reset)).as("before " + name).isTrue();
            onFx(() -> change.accept(editor));
            assertThat(fx(reuse::reset)).as("after " + name).isFalse();
        });
    }
}
