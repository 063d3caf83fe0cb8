package org.markupfx.core.internal;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Threads for work that the JavaFX thread must not wait for. */
public final class Workers {
    private Workers() {}

    /** Runs one thing at a time, in order. Its thread ends when there is nothing to do, and never keeps the JVM alive. */
    public static ExecutorService single(String purpose) {
        return pool(purpose, 1);
    }

    public static ExecutorService pool(String purpose, int threads) {
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(threads, threads, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                    Thread thread = new Thread(work, "MarkupFX " + purpose);
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }
}
