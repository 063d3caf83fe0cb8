package org.markupfx.control.internal.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.concurrent.Worker;
import javafx.scene.web.WebEngine;
import javafx.scene.web.WebView;
import netscape.javascript.JSObject;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.bridge.Json;
import org.markupfx.core.internal.bridge.Settings;
import org.markupfx.core.internal.bridge.Upcall;

/**
 * The WebView, and the calls in and out of it.
 *
 * <p>Messages from the page are queued, and handed on only when WebKit has returned: a listener may open a modal dialog
 * or dispose the editor, and WebKit survives neither from inside one of its own calls.
 */
public final class EnginePage {
    private static final String LOADED_WITHOUT_SCRIPT =
            "document.readyState === 'complete' && location.href !== 'about:blank' && !window.connectMarkupEngine";

    /** The one object that the page can reach. */
    public final class Bridge {
        private Bridge() {}

        public void post(String json) {
            inbox.add(json);
            if (depth == 0 && inbox.size() == 1) {
                Platform.runLater(EnginePage.this::deliver);
            }
        }
    }

    private final WebView webView = new WebView();
    /** WebKit holds the bridge weakly. */
    private final Bridge bridge = new Bridge();

    private final Queue<String> inbox = new ArrayDeque<>();
    private final Consumer<Upcall> receiver;
    private @Nullable JSObject engine;
    private int depth;
    private boolean closed;

    public EnginePage(Consumer<Upcall> receiver) {
        this.receiver = receiver;
        webView.setContextMenuEnabled(false);
        webView.getEngine().setCreatePopupHandler(null);
    }

    public WebView webView() {
        return webView;
    }

    public boolean isClosed() {
        return closed;
    }

    boolean isConnected() {
        return engine != null;
    }

    /** Loads the page and starts the engine. The stage is completed on the FX thread, and never before this returns. */
    public CompletionStage<Void> load(URL page, Supplier<Settings> settings) {
        CompletableFuture<Void> loaded = new CompletableFuture<>();
        WebEngine browser = webView.getEngine();
        // The script announces itself: when several pages load at once, the worker reports success before it has run.
        browser.setOnAlert(announcement -> Platform.runLater(() -> connect(page, settings, loaded)));
        browser.getLoadWorker().stateProperty().addListener((unused, old, state) -> {
            Throwable failure = browser.getLoadWorker().getException();
            if (state == Worker.State.FAILED && failure != null) {
                Platform.runLater(() -> fail(page, failure, loaded));
            } else if (state == Worker.State.SUCCEEDED) {
                Platform.runLater(() -> {
                    if (!loaded.isDone() && Boolean.TRUE.equals(browser.executeScript(LOADED_WITHOUT_SCRIPT))) {
                        fail(page, new IllegalStateException("its script did not run"), loaded);
                    }
                });
            }
        });
        browser.load(page.toExternalForm());
        return loaded;
    }

    private void connect(URL page, Supplier<Settings> settings, CompletableFuture<Void> loaded) {
        webView.getEngine().setOnAlert(null);
        if (closed) {
            return;
        }
        try {
            JSObject window = (JSObject) webView.getEngine().executeScript("window");
            engine = (JSObject)
                    invoke((JSObject) window.getMember("connectMarkupEngine"), bridge, Json.write(settings.get()));
            window.removeMember("connectMarkupEngine");
        } catch (RuntimeException e) {
            fail(page, e, loaded);
        }
        loaded.complete(null);
    }

    private static void fail(URL page, Throwable cause, CompletableFuture<Void> loaded) {
        loaded.completeExceptionally(
                new IOException("The editor's page did not load from " + page + ": " + cause.getMessage(), cause));
    }

    /** Calls the engine. Arguments are strings, numbers, booleans or null, and never become script text. */
    @Nullable
    Object call(String name, @Nullable Object[] args) {
        JSObject target = requireNonNull(engine, "the page is not connected");
        Object[] all = Stream.concat(Stream.of(name), Arrays.stream(args)).toArray();
        return inWebKit(() -> invoke(target, all));
    }

    /**
     * {@code JSObject.call} keeps its arguments where the page's garbage collector does not look, so a long one can get an
     * earlier one freed, which crashes the JVM or kills the bridge. In slots they are safe.
     */
    private static @Nullable Object invoke(JSObject receiver, @Nullable Object... arguments) {
        for (int slot = 0; slot < arguments.length; slot++) {
            receiver.setSlot(slot, arguments[slot]);
        }
        return receiver.call("invoke");
    }

    void runScript(String source) {
        inWebKit(() -> webView.getEngine().executeScript(source));
    }

    /** Runs something that enters WebKit, and then hands on the messages that it caused. */
    public <T> @Nullable T inWebKit(Supplier<@Nullable T> work) {
        depth++;
        try {
            return work.get();
        } finally {
            depth--;
            deliver();
        }
    }

    private void deliver() {
        while (depth == 0 && !closed && !inbox.isEmpty()) {
            // A listener may wait in a nested event loop, and what is left must not wait with it.
            if (inbox.size() > 1) {
                Platform.runLater(this::deliver);
            }
            receiver.accept(Json.read(inbox.remove(), Upcall.class));
        }
    }

    /** Frees the document now; the WebView itself goes when it is collected. */
    void close() {
        closed = true;
        engine = null;
        inbox.clear();
        Platform.runLater(() -> webView.getEngine().load(null));
    }
}
