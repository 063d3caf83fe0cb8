package org.markupfx.control.support;

import java.io.IOException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.transform.Scale;
import javafx.stage.Stage;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.ToolbarPosition;
import org.markupfx.core.Patience;

/** Draws a document in a process of its own, as the screen's scale is fixed when JavaFX starts. */
public final class ScaledScreen {
    private ScaledScreen() {}

    /** The number of horizontal lines that cross the middle of the page at a scale of 2. */
    public static int linesAcross(String html) throws IOException {
        Desktop.assumeX();
        Process process = Tools.java(ScaledScreen.class, html)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            return Integer.parseInt(process.inputReader()
                    .lines()
                    .filter(line -> line.matches("\\d+"))
                    .findFirst()
                    .orElseThrow());
        } finally {
            process.destroyForcibly();
        }
    }

    public static void main(String[] args) {
        System.setProperty("glass.gtk.uiScale", "2");
        try {
            MarkupEditorView editor = Fx.fx(() -> {
                MarkupEditorView view = new MarkupEditorView(args[0]);
                view.setToolbarPosition(ToolbarPosition.NONE);
                view.setPrefSize(400, 700);
                Stage stage = new Stage();
                stage.setScene(new Scene(new Group(view)));
                stage.show();
                return view;
            });
            Patience.until("the page to be drawn", () -> Fx.fx(() -> editor.isReady() && lines(editor) > 0));
            System.out.println(Fx.fx(() -> lines(editor)));
        } catch (RuntimeException | AssertionError e) {
            e.printStackTrace();
        } finally {
            System.exit(0);
        }
    }

    private static int lines(MarkupEditorView editor) {
        SnapshotParameters doubled = new SnapshotParameters();
        doubled.setTransform(new Scale(2, 2));
        Image picture = editor.lookup("WebView").snapshot(doubled, null);
        IntPredicate isInk = y -> picture.getPixelReader()
                        .getColor((int) picture.getWidth() / 2, y)
                        .getBrightness()
                < 0.95;
        return (int) IntStream.range(10, (int) picture.getHeight() - 10)
                .filter(y -> isInk.test(y) && !isInk.test(y - 1))
                .count();
    }
}
