package org.markupfx.core;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Waits for what another process or thread brings about. */
public final class Patience {
    public static final int SECONDS = Integer.getInteger("markupfx.patience", 60);

    private static final int REPEAT_SECONDS = 6;
    private static final long POLL_NANOS = 10_000_000;

    private Patience() {}

    public static void until(String what, Callable<Boolean> condition) {
        if (!within(SECONDS, condition)) {
            throw new AssertionError("Waited in vain for " + what);
        }
    }

    /** For what may have been missed, such as a key that comes as a window gets the focus. */
    public static void repeating(String what, Runnable attempt, Callable<Boolean> condition) {
        until(what, () -> {
            attempt.run();
            return within(REPEAT_SECONDS, condition);
        });
    }

    public static boolean within(int seconds, Callable<Boolean> condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        try {
            while (!condition.call()) {
                LockSupport.parkNanos(POLL_NANOS);
                if (System.nanoTime() > end || Thread.currentThread().isInterrupted()) {
                    return false;
                }
            }
            return true;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
