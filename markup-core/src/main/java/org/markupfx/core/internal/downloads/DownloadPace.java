package org.markupfx.core.internal.downloads;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Measures one download against its limits. It tells a slow connection, which is given time, from a server that only trickles. */
final class DownloadPace {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final DownloadLimits limits;
    private final LongSupplier nanoTime;
    private final long start;
    /** The time until which the minimum rate has been met. It is never in the future, so a fast start earns no credit. */
    private long keptUntil;

    private boolean isReceiving;

    DownloadPace(DownloadLimits limits, LongSupplier nanoTime) {
        this.limits = limits;
        this.nanoTime = nanoTime;
        start = nanoTime.getAsLong();
        keptUntil = start;
    }

    /** The rate counts from the first bytes on. Before them, the user may be typing a password for the host's authenticator. */
    synchronized void received(int bytes) {
        long earned = isReceiving ? bytes * SECOND / limits.leastBytesPerSecond() : Long.MAX_VALUE;
        keptUntil += Math.min(lag(), earned);
        isReceiving = true;
    }

    /** Whether it uses so little bandwidth that another download may start. */
    synchronized boolean isStalled() {
        return lag() > SECOND;
    }

    synchronized boolean isOverdue() {
        return (isReceiving && lag() > limits.silence().toNanos())
                || nanoTime.getAsLong() - start > limits.deadline().toNanos();
    }

    private long lag() {
        return nanoTime.getAsLong() - keptUntil;
    }
}
