package org.markupfx.control.internal.engine;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A future that starts its work when a thread blocks on it or on a stage that follows it, so that none waits for ever. */
public final class StartingFuture<T> extends CompletableFuture<T> {
    private final Runnable start;

    public StartingFuture(Runnable start) {
        this.start = start;
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
        return new StartingFuture<>(start);
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
        start.run();
        return super.get();
    }

    @Override
    public T get(long timeout, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
        start.run();
        return super.get(timeout, unit);
    }

    @Override
    public T join() {
        start.run();
        return super.join();
    }
}
