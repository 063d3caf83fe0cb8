package org.markupfx.bench;

import java.util.concurrent.CompletableFuture;

/** Finds the longest time for which the JavaFX thread did not answer. It waits for painting, so that is in it too. */
final class Stalls {
    private static final double ASK_EVERY_MILLIS = 2;

    private Stalls() {}

    static double longestDuring(Runnable work) {
        CompletableFuture<Void> done = CompletableFuture.runAsync(work, each -> new Thread(each).start());
        long longest = 0;
        while (!done.isDone()) {
            long asked = System.nanoTime();
            Bench.run(() -> {});
            longest = Math.max(longest, System.nanoTime() - asked);
            Desk.pause(ASK_EVERY_MILLIS);
        }
        done.join();
        return longest / 1e6;
    }
}
