package org.markupfx.control.internal.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.web.WebEngine;
import javafx.scene.web.WebView;
import netscape.javascript.JSObject;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.bridge.Json;
import org.markupfx.core.internal.bridge.Shaping;
import org.markupfx.core.internal.bridge.Upcall;

/**
 * The WebView, and the calls in and out of it.
 *
 * <p>Messages from the page are queued, and handed on only when WebKit has returned: a listener may open a modal dialog
 * or dispose the editor, and WebKit survives neither from inside one of its own calls.
 */
public final class EnginePage {
    /** The one object that the page can reach. */
    public final class Bridge implements Shaping {
        private Bridge() {}

        public void post(String json) {
            inbox.add(json);
            if (depth == 0 && inbox.size() == 1) {
                Platform.runLater(EnginePage.this::deliver);
            }
        }

        // The page waits for these, so they must call neither it nor the host.
        @Override
        public String defineFont(String font) {
            return shaping.defineFont(font);
        }

        @Override
        public String shape(String request) {
            return shaping.shape(request);
        }

        @Override
        public String takeFonts() {
            return shaping.takeFonts();
        }

        @Override
        public void reset() {
            shaping.reset();
        }
    }

    /** WebKit holds the bridge weakly. */
    private final Bridge bridge = new Bridge();

    private final Queue<String> inbox = new ArrayDeque<>();
    private final Consumer<Upcall> receiver;
    private final PageAssets assets;
    private final Shaping shaping;
    private @Nullable WebView webView;
    private @Nullable CompletableFuture<Void> loading;
    private @Nullable JSObject engine;
    private int depth;
    private boolean closed;

    public EnginePage(PageAssets assets, Consumer<Upcall> receiver, Shaping shaping) {
        this.shaping = shaping;
        this.assets = assets;
        this.receiver = receiver;
    }

    /** Only the JavaFX thread can do this. */
    public WebView createWebView() {
        WebView made = new WebView();
        made.setContextMenuEnabled(false);
        made.getEngine().setCreatePopupHandler(null);
        webView = made;
        return made;
    }

    /** For what runs only once the editor has started. */
    public WebView webView() {
        return requireNonNull(webView, "the editor has not started");
    }

    public Optional<WebView> webViewIfStarted() {
        return Optional.ofNullable(webView);
    }

    public boolean isClosed() {
        return closed;
    }

    boolean isConnected() {
        return engine != null;
    }

    /** Loads the page and starts the engine. The stage is completed on the FX thread, and never before this returns. */
    public CompletionStage<Void> load(Supplier<Map<String, @Nullable Object>> settings) {
        loading = PageLoad.start(webView().getEngine(), assets);
        return loading.thenRun(() -> connect(settings)).exceptionallyCompose(failure -> {
            Throwable cause = failure instanceof CompletionException ? requireNonNull(failure.getCause()) : failure;
            String reason = cause instanceof IOException ? cause.getMessage() : cause.toString();
            return CompletableFuture.failedStage(new IOException("The editor's page did not load: " + reason, cause));
        });
    }

    private void connect(Supplier<Map<String, @Nullable Object>> settings) {
        runBundle("markup");
        WebEngine browser = webView().getEngine();
        JSObject window = (JSObject) browser.executeScript("window");
        engine = (JSObject)
                invoke((JSObject) window.getMember("connectMarkupEngine"), bridge, Json.write(settings.get()));
        window.removeMember("connectMarkupEngine");
    }

    /** Runs one of the engine's scripts. They are never written to a file, where they could be changed or cleared away. */
    void runBundle(String name) {
        try {
            runScript(assets.script(name));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + name + ".js: " + e.getMessage(), e);
        }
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
        inWebKit(() -> webView().getEngine().executeScript(source));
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
        shaping.reset();
        if (loading != null) {
            loading.cancel(false);
            Platform.runLater(() -> webView().getEngine().load(null));
        }
    }
}
