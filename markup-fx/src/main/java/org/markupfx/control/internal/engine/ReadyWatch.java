package org.markupfx.control.internal.engine;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a wait for an editor from hanging. It starts an editor that another thread has made and stopped using. It fails
 * the wait once JavaFX has exited, because {@code runLater} then silently drops its work.
 */
public final class ReadyWatch {
    private static final int TICKS_A_SECOND = 4;
    private static final int MAX_TICKS = 120 * TICKS_A_SECOND;
    private static final Executor NEXT_TICK =
            CompletableFuture.delayedExecutor(1000 / TICKS_A_SECOND, TimeUnit.MILLISECONDS);

    private final CompletableFuture<?> ready;
    private final ThreadRule threads;
    private final Thread asker = Thread.currentThread();
    private volatile @Nullable Thread fxThread;
    private int ticksUnused;
    private int ticksIdle;

    private ReadyWatch(CompletableFuture<?> ready, ThreadRule threads) {
        this.ready = ready;
        this.threads = threads;
    }

    /** For the thread that has asked when the editor is ready. */
    public static void start(CompletableFuture<?> ready, ThreadRule threads) {
        ReadyWatch watch = new ReadyWatch(ready, threads);
        if (Platform.isFxApplicationThread()) {
            watch.fxThread = Thread.currentThread();
        } else {
            Platform.runLater(() -> watch.fxThread = Thread.currentThread());
        }
        NEXT_TICK.execute(watch::tick);
    }

    private void tick() {
        if (ready.isDone()) {
            return;
        }
        boolean used = threads.takeWasUsed();
        Thread.State state = asker.getState();
        ticksUnused = used ? 0 : ticksUnused + 1;
        ticksIdle = used || state == Thread.State.RUNNABLE || state == Thread.State.BLOCKED ? 0 : ticksIdle + 1;
        Thread fx = fxThread;
        if (fx == null ? ticksUnused > MAX_TICKS : !fx.isAlive()) {
            ready.completeExceptionally(new IllegalStateException("JavaFX stopped before the editor was ready"));
            return;
        }
        if (state == Thread.State.TERMINATED || ticksIdle == TICKS_A_SECOND || ticksUnused == MAX_TICKS) {
            Platform.runLater(threads::startIfOnFxThread);
        }
        NEXT_TICK.execute(this::tick);
    }
}
