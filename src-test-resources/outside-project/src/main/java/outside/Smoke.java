package outside;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.markupfx.control.MarkupDelegate;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.PageSource;
import org.markupfx.core.MarkupError;

/** Waits for a key from outside, and then prints what the editor holds and shows. */
public final class Smoke {
    private static final String WATCHER = """
            const watch = setInterval(() => {
              const width = document.querySelector(".markup-image img").naturalWidth;
              const drawn = [".hljs-keyword", "math"].every((part) => document.querySelector(part));
              if (MU.getText().includes("\u0b17") && !document.querySelector(".markup-shaped")) return;
              if (!width || !drawn || !MU.getText().includes("x")) return;
              clearInterval(watch);
              MU.postMessage(`image ${width}, colour ${getComputedStyle(document.querySelector("p")).color}`);
            }, 20);
            """;

    private Smoke() {}

    public static void main(String[] args) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setTitle("Smoke");
            stage.setScene(scene());
            stage.show();
        });
    }

    public static Scene scene() {
        // The first editors of a process load their pages side by side.
        List<MarkupEditorView> others = List.of(new MarkupEditorView(), new MarkupEditorView());
        MarkupEditorView editor = new MarkupEditorView();
        editor.setFormulasAllowed(true);
        editor.setMarkdown("![](bild%20ä.png)\n\n```java\nreturn\n```\n\n$a^2$" + (Boolean.getBoolean("latinOnly") ? "" : " \u0b17\u0b3f"));
        editor.setBaseDirectory(Path.of(""));
        editor.getUserStylesheets().add(PageSource.ofUrl(Smoke.class.getResource("host.css")));
        editor.getUserScripts().add(PageSource.ofText(WATCHER));
        editor.setDelegate(new MarkupDelegate() {
            @Override
            public void markupDidLoad(MarkupEditorView view) {
                view.requestFocus();
                others.get(0).whenReady().runAfterBoth(others.get(1).whenReady(), () -> System.out.println("ready"));
            }

            @Override
            public void markupMessage(MarkupEditorView view, String message) {
                String font = ((Text) view.lookup(".markup-icon")).getFont().getFamily();
                view.selectAll();
                System.out.println(view.getSelectedText().charAt(0) + ", " + message + ", " + font + ", JavaFX "
                        + System.getProperty("javafx.version"));
            }

            @Override
            public void markupError(MarkupEditorView view, MarkupError error) {
                System.out.println(error);
            }
        });
        return new Scene(editor);
    }
}
