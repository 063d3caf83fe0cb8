package org.markupfx.control;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.concurrent.Task;
import javafx.scene.Scene;
import javafx.scene.web.WebView;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.control.internal.engine.ReadyWatch;
import org.markupfx.control.internal.engine.StartingFuture;
import org.markupfx.control.internal.engine.ThreadRule;
import org.markupfx.core.MarkupError;

/** Starts an editor's page, makes the editor ready or says why it cannot be, and ends it. */
final class EditorLife {
    final ThreadRule threads = new ThreadRule(this::start);

    private final MarkupEditorView view;
    private final EditorParts parts;
    private final Delegate delegate;
    private final ObjectProperty<@Nullable WebView> webView = new SimpleObjectProperty<>();
    private final CompletableFuture<MarkupEditorView> whenReady = new StartingFuture<>(this::startSoon);
    private final AtomicBoolean isWatched = new AtomicBoolean();
    private boolean isMade;
    private boolean wantsFocus;

    EditorLife(MarkupEditorView view, EditorParts parts, Delegate delegate) {
        this.view = view;
        this.parts = parts;
        this.delegate = delegate;
    }

    /** The last step of the editor's constructor. */
    void begin() {
        threads.allowStart();
        if (Platform.isFxApplicationThread()) {
            threads.startIfOnFxThread();
        } else {
            view.sceneProperty().addListener((unused, old, now) -> threads.startIfOnFxThread());
            // The scene may be made on the other thread too.
            view.sceneProperty()
                    .flatMap(Scene::windowProperty)
                    .flatMap(Window::showingProperty)
                    .addListener((unused, old, now) -> threads.startIfOnFxThread());
        }
        isMade = true;
    }

    /** Null until the editor has started. */
    ReadOnlyObjectProperty<@Nullable WebView> webViewProperty() {
        return webView;
    }

    CompletionStage<MarkupEditorView> whenReady() {
        threads.startIfOnFxThread();
        watch();
        return whenReady.copy();
    }

    /** A load ends only in an editor that is ready, so whoever starts one waits for that too. */
    Task<Void> load(String source, boolean isMarkdown) {
        watch();
        return parts.loads.start(source, isMarkdown);
    }

    /** For a caller that may go on to wait for the editor. */
    void watch() {
        if (!whenReady.isDone() && !isWatched.getAndSet(true)) {
            ReadyWatch.start(whenReady, threads);
        }
    }

    private void startSoon() {
        if (!whenReady.isDone()) {
            Platform.runLater(threads::startIfOnFxThread);
        }
    }

    private void start() {
        if (parts.engine.isDisposed()) {
            return;
        }
        try {
            webView.set(parts.createWebView());
        } catch (RuntimeException | LinkageError e) {
            // JavaFX could not load WebKit. A constructor can say so itself.
            if (!isMade) {
                throw e;
            }
            fail(e);
            return;
        }
        if (wantsFocus) {
            Platform.runLater(this::requestFocus);
        }
        parts.page.load(parts.pageSettings::current).thenRun(this::becomeReady).exceptionally(failure -> {
            fail(failure instanceof CompletionException ? Objects.requireNonNull(failure.getCause()) : failure);
            return null;
        });
    }

    void requestFocus() {
        WebView page = webView.get();
        if (page == null) {
            wantsFocus = view.getScene() != null;
            return;
        }
        // The page joins the scene with the skin, which is otherwise made only at the next pulse.
        if (view.getScene() != null && page.getScene() == null) {
            view.applyCss();
        }
        page.requestFocus();
    }

    /** The host hears of several of these steps, and may dispose the editor in any. */
    private void becomeReady() {
        List<Runnable> steps = List.of(
                delegate::willLoad,
                parts.styles::apply,
                parts.content::loadFirst,
                parts.scripts::runNew,
                parts.engine::runPending,
                this::showCaretIfFocused,
                parts.engine::setReady,
                delegate::didLoad,
                () -> whenReady.complete(view));
        for (Runnable step : steps) {
            if (!parts.engine.isDisposed()) {
                step.run();
            }
        }
    }

    private void showCaretIfFocused() {
        if (parts.page.webView().isFocused()) {
            parts.engine.now().focus();
        }
    }

    private void fail(Throwable cause) {
        if (parts.page.isClosed()) {
            return;
        }
        try {
            delegate.report(MarkupError.Kind.PAGE, String.valueOf(cause.getMessage()), cause);
        } finally {
            neverReady(cause);
        }
    }

    private void neverReady(Throwable cause) {
        whenReady.completeExceptionally(cause);
        parts.scripts.failWaitingCalls(cause);
        if (!parts.engine.isReady()) {
            parts.loads.dispose();
        }
    }

    void dispose() {
        if (!parts.engine.isDisposed()) {
            parts.dispose();
            neverReady(new IllegalStateException("The editor was disposed before it was ready"));
        }
    }
}
