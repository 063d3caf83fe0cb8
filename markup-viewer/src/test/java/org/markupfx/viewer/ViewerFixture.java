package org.markupfx.viewer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Fx;
import org.markupfx.control.support.TidyDesktop;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.RandomDocuments;

/** A viewer in a real window. Places in its text are found as a screen reader finds them. */
@ExtendWith(TidyDesktop.class)
abstract class ViewerFixture {
    static final DocumentFormat OPEN =
            RandomDocuments.ALL.toBuilder().formulasAllowed(true).build();

    final MarkupViewer viewer = fx(MarkupViewer::new);
    Stage stage;

    @AfterEach
    void closeWindow() {
        onFx(() -> {
            List.copyOf(Window.getWindows()).forEach(Window::hide);
            Application.setUserAgentStylesheet(Application.STYLESHEET_MODENA);
        });
        Fx.checkNothingUncaught();
    }

    void show(Callable<Parent> root) {
        stage = fx(() -> {
            Stage window = new Stage();
            window.setScene(new Scene(root.call()));
            window.setX(100);
            window.setY(150);
            window.setWidth(500);
            window.setHeight(400);
            return window;
        });
        Desktop.show(stage);
    }

    /** The viewer fills the window, and has the focus. */
    void showMarkdown(String markdown) {
        onFx(() -> viewer.setMarkdown(markdown));
        show(() -> new StackPane(viewer));
    }

    void showHtml(String html) {
        onFx(() -> {
            viewer.setDocumentFormat(OPEN);
            viewer.setHtml(html);
        });
        show(() -> new StackPane(viewer));
    }

    /** Runs it on the JavaFX thread, and waits for the next frame. */
    void change(Fx.Work work) {
        onFx(work);
        Fx.awaitLayout(stage.getScene());
    }

    /** In every seventh the text is far longer, so that guessed heights are wrong. */
    static String paragraphs(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "Paragraph p" + i + "x " + (i % 7 == 3 ? "WWW MMM ".repeat(20) : "is short.") + "\n\n")
                .collect(joining());
    }

    static String spoken(MarkupViewer of) {
        return (String) of.queryAccessibleAttribute(AccessibleAttribute.TEXT);
    }

    /** On the screen; null where it is not built. */
    static Bounds boundsOf(MarkupViewer of, String words) {
        return fx(() -> {
            int at = spoken(of).indexOf(words);
            assertThat(at).as(words).isNotNegative();
            Bounds[] boxes = (Bounds[])
                    of.queryAccessibleAttribute(AccessibleAttribute.BOUNDS_FOR_RANGE, at, at + words.length() - 1);
            return boxes.length == 0 ? null : boxes[0];
        });
    }

    Bounds boundsOf(String words) {
        return boundsOf(viewer, words);
    }

    Point2D startOf(String words) {
        return new Point2D(boundsOf(words).getMinX() + 1, boundsOf(words).getCenterY());
    }

    Point2D endOf(String words) {
        return new Point2D(boundsOf(words).getMaxX() - 1, boundsOf(words).getCenterY());
    }

    Point2D middleOf(String words) {
        return middleOf(viewer, words);
    }

    static Point2D middleOf(MarkupViewer of, String words) {
        return new Point2D(boundsOf(of, words).getCenterX(), boundsOf(of, words).getCenterY());
    }

    boolean isInView(MarkupViewer of, String words) {
        Bounds box = boundsOf(of, words);
        return box != null
                && fx(() -> onScreen(stage.getScene().getRoot()).contains(box.getCenterX(), box.getCenterY()));
    }

    boolean isInView(String words) {
        return isInView(viewer, words);
    }

    static Bounds onScreen(Node node) {
        return node.localToScreen(node.getLayoutBounds());
    }

    String selected() {
        return fx(viewer::getSelectedText);
    }

    static Stream<Node> nodesIn(Node node) {
        return Stream.concat(
                Stream.of(node),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(ViewerFixture::nodesIn)
                        : Stream.empty());
    }

    List<Node> all(String styleClass) {
        return fx(() -> nodesIn(viewer)
                .filter(node -> node.getStyleClass().contains(styleClass))
                .toList());
    }

    static List<Text> textsIn(Node node) {
        return fx(() -> nodesIn(node)
                .filter(each -> each instanceof Text && each.isVisible())
                .map(Text.class::cast)
                .toList());
    }

    Text text(String words) {
        return fx(() -> textsIn(viewer).stream()
                .filter(each -> each.getText().contains(words))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Not drawn: " + words)));
    }

    static String drawn(Node node) {
        return fx(() -> textsIn(node).stream().map(Text::getText).collect(joining()));
    }

    /** Each node's classes, place and text: what two viewers that show the same agree in. */
    static List<String> pictureOf(MarkupViewer of) {
        return fx(() -> nodesIn(of)
                .skip(1)
                .filter(node -> node.isVisible() && node.isManaged() && !(node instanceof Pane))
                .map(node -> {
                    Bounds box = of.sceneToLocal(node.localToScene(node.getLayoutBounds()));
                    return "%s %.0f %.0f %.0f %s"
                            .formatted(
                                    node.getStyleClass(),
                                    box.getMinX(),
                                    box.getMinY(),
                                    box.getHeight(),
                                    node instanceof Text text ? text.getText() : "");
                })
                .sorted()
                .toList());
    }

    void wheel(int notches) {
        Desktop.move(Desktop.center(stage.getScene().getRoot()));
        Desktop.send("click", "--repeat", "" + Math.abs(notches), "--delay", "2", notches > 0 ? "5" : "4");
        Fx.awaitLayout(stage.getScene());
    }

    static String clipboardText() {
        return fx(() -> Clipboard.getSystemClipboard().getString());
    }
}
