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

/** Starts an editor's page, makes the editor ready or reports why it cannot be, and disposes it. */
final class EditorLifecycle {
    final ThreadRule threads = new ThreadRule(this::start);

    private final MarkupEditorView view;
    private final EditorParts parts;
    private final Delegate delegate;
    private final ObjectProperty<@Nullable WebView> webView = new SimpleObjectProperty<>();
    private final CompletableFuture<MarkupEditorView> whenReady = new StartingFuture<>(this::startSoon);
    private final AtomicBoolean isWatched = new AtomicBoolean();
    private boolean isConstructed;
    private boolean wantsFocus;

    EditorLifecycle(MarkupEditorView view, EditorParts parts, Delegate delegate) {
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
        isConstructed = true;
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

    /** A background load cannot finish before the editor is ready, so this also makes sure that the editor starts. */
    Task<Void> load(String source, boolean isMarkdown) {
        watch();
        return parts.loads.start(source, isMarkdown);
    }

    /** Call this when the caller may go on to block until the editor is ready, which would otherwise never start. */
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
            webView.set(createWebView());
        } catch (RuntimeException | LinkageError e) {
            // JavaFX could not load WebKit. While the editor's constructor is running, it throws that itself.
            if (!isConstructed) {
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

    private WebView createWebView() {
        WebView made = parts.page.createWebView();
        parts.pageSettings.attach(made);
        parts.scaledImages.setUserAgent(made.getEngine().getUserAgent());
        parts.input.attach(made);
        return made;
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

    /** Several of these steps call the host, which may dispose the editor during any of them. */
    private void becomeReady() {
        List<Runnable> steps = List.of(
                delegate::willLoad,
                parts.styles::apply,
                parts.loader::loadFirst,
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
        if (parts.accessibility.hasFocus()) {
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
        if (parts.engine.isDisposed()) {
            return;
        }
        parts.source.dispose();
        parts.loads.dispose();
        parts.properties.keepLastValue();
        parts.dialogs.hideAll();
        parts.assist.dispose();
        parts.actions.dispose();
        parts.input.inputMethod.dispose();
        parts.scaledImages.dispose();
        parts.engine.dispose();
        neverReady(new IllegalStateException("The editor was disposed before it was ready"));
    }
}
