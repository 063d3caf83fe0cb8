package org.markupfx.control.internal.engine;

import java.io.IOException;
import java.net.URL;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.concurrent.Worker;
import javafx.scene.web.WebEngine;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.files.PrivateFile;

/** Loads the page, without the engine, into a WebView. The load always succeeds or fails, on the JavaFX thread. */
final class PageLoad {
    private static final String PAGE = "markup.html";
    private static final String IS_LOADED = "document.readyState === 'complete' && location.href !== 'about:blank'";

    /** Counted only while the JavaFX thread answers, as a page cannot load while it is busy or in a debugger. */
    private static final int PATIENCE_SECONDS = 120;

    private final WebEngine browser;
    private final CompletableFuture<Void> loaded = new CompletableFuture<>();
    private @Nullable IOException notCopied;
    private boolean announced;

    private PageLoad(WebEngine browser) {
        this.browser = browser;
    }

    /** The result is never complete before this returns. Cancel it to give up. */
    static CompletableFuture<Void> start(WebEngine browser, PageAssets assets) {
        PageLoad load = new PageLoad(browser);
        try {
            load.open(load.address(assets));
        } catch (IOException | RuntimeException e) {
            Platform.runLater(() -> load.loaded.completeExceptionally(e));
        }
        return load.loaded;
    }

    /** On most JavaFX releases, only a page that is a file may show local images. */
    private String address(PageAssets assets) throws IOException {
        byte[] page = assets.bytes(PAGE);
        try {
            PrivateFile file = PrivateFile.write(page, ".html", assets.folders());
            loaded.whenComplete((unused, failure) -> file.delete());
            return file.path().toUri().toASCIIString();
        } catch (IOException nowhere) {
            // The latest updates of JavaFX treat a page in a jar as they do a file.
            URL original = assets.locator().apply(PAGE);
            if (!original.toExternalForm().matches("(jar:)?file:.*")) {
                throw nowhere;
            }
            notCopied = nowhere;
            return original.toExternalForm();
        }
    }

    private void open(String address) {
        // The page announces itself: when several load at once, the worker reports success too early.
        browser.setOnAlert(announcement -> {
            announced = true;
            Platform.runLater(this::finish);
        });
        Worker<Void> worker = browser.getLoadWorker();
        worker.stateProperty().addListener((unused, old, state) -> {
            if (state == Worker.State.FAILED) {
                Throwable cause = Objects.requireNonNullElse(worker.getException(), new IOException(address));
                Platform.runLater(() -> loaded.completeExceptionally(cause));
            }
        });
        browser.load(address);
        watch(PATIENCE_SECONDS);
    }

    private void finish() {
        browser.setOnAlert(null);
        // WebKit calls a page secure when it takes it for a local one.
        if (notCopied != null && !Boolean.TRUE.equals(browser.executeScript("isSecureContext"))) {
            loaded.completeExceptionally(notCopied);
        }
        loaded.complete(null);
    }

    private void watch(int secondsLeft) {
        if (loaded.isDone() || announced) {
            return;
        }
        if (secondsLeft == 0) {
            loaded.completeExceptionally(new IOException("WebView gave no answer in " + PATIENCE_SECONDS + " seconds"));
        } else if (secondsLeft < PATIENCE_SECONDS && Boolean.TRUE.equals(browser.executeScript(IS_LOADED))) {
            loaded.completeExceptionally(new IOException("WebView did not run its script"));
        } else {
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Platform::runLater)
                    .execute(() -> watch(secondsLeft - 1));
        }
    }
}
