package org.markupfx.demo;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Looks at a file again and again, and reports its version whenever two looks in a row agree, so that a write that is
 * under way is not reported. A {@code WatchService} would miss network drives, links and folders that are replaced.
 */
final class FileWatcher {
    /** The pause is at least this many times as long as the look, so that a large file does not keep the disk busy. */
    private static final int REST = 20;

    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "Watching the file");
        thread.setDaemon(true);
        return thread;
    });
    private final Duration pause;
    private final Executor caller;
    private final Consumer<FileVersion> listener;
    private int round;

    /** The listener runs on the given executor, and {@link #watch} must be called there too. */
    FileWatcher(Duration pause, Executor caller, Consumer<FileVersion> listener) {
        this.pause = pause;
        this.caller = caller;
        this.listener = listener;
    }

    /** Starts anew, or stops. Nothing that was seen before this call is reported after it. */
    void watch(@Nullable Path file) {
        round++;
        if (file != null) {
            look(file, round, FileVersion.UNKNOWN, pause.toNanos());
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A file that cannot be read is a version, and no exception.
    private void look(Path file, int itsRound, FileVersion before, long delay) {
        worker.schedule(
                () -> {
                    long start = System.nanoTime();
                    FileVersion now = FileVersion.of(file);
                    long nextDelay = Math.max(pause.toNanos(), REST * (System.nanoTime() - start));
                    caller.execute(() -> {
                        if (itsRound == round) {
                            look(file, itsRound, now, Math.min(nextDelay, REST * pause.toNanos()));
                            if (now.equals(before)) {
                                listener.accept(now);
                            }
                        }
                    });
                },
                delay,
                TimeUnit.NANOSECONDS);
    }
}
