package org.markupfx.bench;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.web.WebView;
import javafx.stage.Stage;

/** One window, and the clock. */
final class Bench {
    private final Stage stage;
    private final StackPane root = new StackPane();

    Bench() {
        Platform.startup(() -> {});
        stage = fx(() -> {
            Stage window = new Stage();
            window.setScene(new Scene(root, 900, 600));
            window.show();
            return window;
        });
        // On GTK, a process's first window can fall back to 200 by 200 while it is being shown.
        do {
            settle();
            run(stage::sizeToScene);
            settle();
        } while (fx(root::getWidth) < 800 || !fx(stage::isFocused));
    }

    static <T> T fx(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    static void run(Runnable work) {
        CompletableFuture.runAsync(work, Platform::runLater).join();
    }

    /** Lets two frames be drawn, so that one measurement does not pay for the one before. */
    void settle() {
        for (int i = 0; i < 2; i++) {
            CompletableFuture<Boolean> pulsed = new CompletableFuture<>();
            Runnable listener = () -> pulsed.complete(true);
            run(() -> {
                stage.getScene().addPostLayoutPulseListener(listener);
                Platform.requestNextPulse();
            });
            pulsed.join();
            run(() -> stage.getScene().removePostLayoutPulseListener(listener));
        }
    }

    /** Milliseconds from the start of the work, through what it defers, to the end of layout. */
    double time(Supplier<Subject> subject, Supplier<CompletionStage<?>> work) {
        return timeToLayout(work, () -> subject.get().layOut());
    }

    double timeToLayout(Supplier<CompletionStage<?>> work) {
        return timeToLayout(work, () -> {});
    }

    /** Until the frame with the work's result has been drawn, which the pulse after it waits for. */
    double timeToFrame(Supplier<CompletionStage<?>> work) {
        settle();
        long start = System.nanoTime();
        fx(work).toCompletableFuture().join();
        settle();
        run(() -> {});
        return (System.nanoTime() - start) / 1e6;
    }

    /** In place of all that the window had. */
    void show(Node node) {
        root.getChildren().setAll(node);
    }

    private double timeToLayout(Supplier<CompletionStage<?>> work, Runnable ownLayout) {
        settle();
        return fx(() -> {
                    long start = System.nanoTime();
                    return work.get()
                            .thenApplyAsync(
                                    done -> {
                                        root.applyCss();
                                        root.layout();
                                        ownLayout.run();
                                        return (System.nanoTime() - start) / 1e6;
                                    },
                                    Platform::runLater);
                })
                .toCompletableFuture()
                .join();
    }

    double time(Subject subject, Runnable work) {
        return time(() -> subject, () -> {
            work.run();
            return CompletableFuture.completedFuture(true);
        });
    }

    /** Shows a new editor beside any that are there, and gives the time until it was ready. */
    double open(String name, List<Subject> opened) {
        return time(() -> opened.get(opened.size() - 1), () -> {
            Subject subject = Subject.create(name);
            opened.add(subject);
            root.getChildren().add(subject.node());
            return subject.ready();
        });
    }

    void showBareWebView() {
        CompletableFuture<Boolean> loaded = new CompletableFuture<>();
        run(() -> {
            WebView page = new WebView();
            root.getChildren().add(page);
            page.getEngine().documentProperty().addListener((unused, old, document) -> loaded.complete(true));
            page.getEngine().loadContent("<p contenteditable>text</p>");
        });
        loaded.join();
        settle();
    }

    void close(List<Subject> opened) {
        run(() -> {
            root.getChildren().clear();
            opened.forEach(Subject::close);
        });
        opened.clear();
    }

    void press(KeyCode code, String character) {
        Node target = stage.getScene().getFocusOwner();
        target.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", character, code, false, false, false, false));
        target.fireEvent(
                new KeyEvent(KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, false, false, false));
        target.fireEvent(new KeyEvent(KeyEvent.KEY_RELEASED, "", character, code, false, false, false, false));
    }

    /** On the screen: the window without the editors' toolbars and scroll bars. */
    Bounds textArea() {
        return fx(() -> root.localToScreen(new BoundingBox(0, 80, root.getWidth() - 20, root.getHeight() - 80)));
    }
}
