package viewing;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.markupfx.viewer.MarkupViewer;

/** Shows a document that needs the viewer's style sheet, labels and emoji, and says what was drawn. */
public class Smoke extends Application {
    @Override
    public void start(Stage stage) {
        MarkupViewer viewer = new MarkupViewer();
        viewer.appendMarkdown("> [!TIP]\n> A [link](a) \uD83D\uDC4D");
        stage.setScene(new Scene(viewer, 300, 200));
        stage.show();
        viewer.layout();
        System.out.println(((Text) viewer.lookup(".markup-caption .markup-text")).getText()
                + ", link " + ((Text) viewer.lookup(".markup-link")).getFill()
                + ", emoji " + viewer.lookupAll(".markup-emoji").size()
                + ", WebView " + ModuleLayer.boot().findModule("javafx.web").isPresent());
    }
}
