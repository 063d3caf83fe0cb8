package org.markupfx.control.support;

import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.scene.Scene;
import org.markupfx.core.Patience;
import org.testfx.api.FxToolkit;

/** Runs test code on the JavaFX thread, and waits for conditions there. */
public final class Fx {
    private static final int TIMEOUT_SECONDS = 60;
    private static final Queue<Throwable> UNCAUGHT = new ConcurrentLinkedQueue<>();

    public interface Work {
        void run() throws Exception;
    }

    static {
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new IllegalStateException(e);
        }
        Platform.setImplicitExit(false);
        Platform.runLater(() -> Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> UNCAUGHT.add(e)));
    }

    private Fx() {}

    public static <T> T fx(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        if (Platform.isFxApplicationThread()) {
            task.run();
        } else {
            Platform.runLater(task);
        }
        try {
            return task.get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e.getCause());
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("The JavaFX thread did not answer", e);
        }
    }

    public static void onFx(Work work) {
        fx(() -> {
            work.run();
            return null;
        });
    }

    /** Repeats assertions on the JavaFX thread until they hold. */
    public static void await(Work assertions) {
        AtomicReference<AssertionError> last = new AtomicReference<>();
        boolean held = Patience.within(Patience.SECONDS, () -> {
            try {
                onFx(assertions);
                return true;
            } catch (AssertionError notYet) {
                last.set(notYet);
                return false;
            }
        });
        if (!held) {
            throw new AssertionError(last.get().getMessage(), last.get());
        }
    }

    /** Waits until the scene has been laid out and what that caused has run. */
    public static void awaitLayout(Scene scene) {
        for (int pulse = 0; pulse < 2; pulse++) {
            CompletableFuture<Void> done = new CompletableFuture<>();
            Runnable listener = () -> done.complete(null);
            onFx(() -> {
                scene.addPostLayoutPulseListener(listener);
                Platform.requestNextPulse();
            });
            done.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
            onFx(() -> scene.removePostLayoutPulseListener(listener));
        }
    }

    /** Fails if anything was thrown on the JavaFX thread with nobody to catch it. */
    public static void checkNothingUncaught() {
        Throwable thrown = fx(UNCAUGHT::poll);
        UNCAUGHT.clear();
        if (thrown != null) {
            throw new AssertionError("Uncaught on the JavaFX thread", thrown);
        }
    }
}
