package outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.testfx.util.WaitForAsyncUtils.asyncFx;

import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.markupfx.control.MarkupEditorView;
import org.testfx.framework.junit5.ApplicationTest;

class HeadlessTest extends ApplicationTest {
    private MarkupEditorView editor;
    private CompletionStage<MarkupEditorView> ready;

    @Override
    public void start(Stage stage) {
        editor = new MarkupEditorView();
        ready = editor.whenReady();
        stage.setScene(new Scene(editor));
        stage.show();
    }

    @Test
    void typesInBold() throws Exception {
        ready.toCompletableFuture().get(60, TimeUnit.SECONDS);
        clickOn(editor).write("Hello ").push(KeyCode.SHORTCUT, KeyCode.B).write("you");
        assertEquals("<p>Hello <strong>you</strong></p>", asyncFx(editor::getHtml).get());
    }
}
