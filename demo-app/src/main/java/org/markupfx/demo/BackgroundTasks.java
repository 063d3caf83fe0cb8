package org.markupfx.demo;

import java.io.IOException;
import java.util.concurrent.Callable;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** Waits for work on another thread while the window goes on, and shows its progress if it takes more than a moment. */
final class BackgroundTasks {
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final Label caption = new Label();
    private final ProgressBar bar = new ProgressBar();
    private final HBox view = new HBox(8, caption, bar);
    private final PauseTransition moment = new PauseTransition(javafx.util.Duration.millis(150));

    BackgroundTasks() {
        // The theme's track has the colour of the status bar.
        bar.setStyle("-color-progress-bar-track: -color-border-default");
        view.setAlignment(Pos.CENTER_LEFT);
        view.setVisible(false);
        view.managedProperty().bind(view.visibleProperty());
        moment.setOnFinished(event -> view.setVisible(true));
    }

    /** For the status bar. */
    Node view() {
        return view;
    }

    /** The commands that wait here must not start each other meanwhile. */
    ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    <T> T run(String label, Callable<T> work) throws IOException {
        Task<T> task = new Task<>() {
            @Override
            protected T call() throws Exception {
                return work.call();
            }
        };
        new Thread(task, label).start();
        await(label, task);
        return task.getValue();
    }

    /** Takes a task that has just been started. */
    void await(String label, Task<?> task) throws IOException {
        caption.setText(label);
        // An empty bar would look as if nothing were happening.
        bar.progressProperty()
                .bind(task.progressProperty()
                        .map(done -> done.doubleValue() > 0 ? done : ProgressBar.INDETERMINATE_PROGRESS));
        task.stateProperty().addListener((unused, old, now) -> {
            if (now.compareTo(Worker.State.RUNNING) > 0) {
                Platform.runLater(() -> Platform.exitNestedEventLoop(task, null));
            }
        });
        busy.set(true);
        moment.play();
        Platform.enterNestedEventLoop(task);
        busy.set(false);
        // The progress bar stays if another task starts at once.
        Platform.runLater(() -> {
            if (!busy.get()) {
                moment.stop();
                bar.progressProperty().unbind();
                view.setVisible(false);
            }
        });
        if (task.getState() != Worker.State.SUCCEEDED) {
            Throwable cause = task.getException();
            throw cause instanceof IOException failure
                    ? failure
                    : new IOException(cause == null ? "It was cancelled." : cause.getMessage(), cause);
        }
    }
}
