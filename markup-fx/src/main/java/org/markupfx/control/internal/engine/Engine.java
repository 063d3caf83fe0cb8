package org.markupfx.control.internal.engine;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import netscape.javascript.JSException;
import org.jspecify.annotations.Nullable;

/** Typed calls into the page, and the queue that holds them until it is ready. */
public final class Engine {
    /** Told of a failed call whose exception has no caller to go to. */
    public interface Failures {
        void failed(String message, RuntimeException cause);
    }

    private final EnginePage page;
    private final ThreadRule threads;
    private final Failures failures;
    private final Queue<Runnable> pending = new ArrayDeque<>();
    private final ReadOnlyBooleanWrapper ready;
    private final ReadOnlyBooleanWrapper disposed = new ReadOnlyBooleanWrapper();
    private final Calls now = TypedCalls.implement(Calls.class, this::send);
    private final Commands queued = TypedCalls.implement(Commands.class, (name, arguments) -> {
        runWhenReady(() -> send(name, arguments));
        return null;
    });

    public Engine(Object bean, EnginePage page, ThreadRule threads, Failures failures) {
        this.threads = threads;
        this.page = page;
        this.failures = failures;
        ready = new ReadOnlyBooleanWrapper(bean, "ready");
    }

    /** See {@link ThreadRule}. */
    public void checkThread() {
        threads.check();
    }

    /** Commands that run at once, or in their turn when the page is ready. */
    public Commands commands() {
        return queued;
    }

    /** Calls that never wait. With no page, as before it has loaded and after disposal, they give null or false. */
    public Calls now() {
        return now;
    }

    /** Calls whose {@link JSException} the caller deals with. The page must be connected. */
    public Calls throwing() {
        return TypedCalls.implement(Calls.class, page::call);
    }

    /** Runs now, or in its turn once the page is ready. */
    public void runWhenReady(Runnable work) {
        if (ready.get()) {
            work.run();
        } else if (!disposed.get()) {
            pending.add(work);
        }
    }

    public boolean hasPendingCalls() {
        return !pending.isEmpty();
    }

    public boolean isConnected() {
        return page.isConnected();
    }

    public void runScript(String source) {
        if (page.isConnected()) {
            page.runScript(source);
        }
    }

    public void runBundle(String name) {
        try {
            page.runBundle(name);
        } catch (UncheckedIOException | JSException e) {
            failures.failed("The " + name + " did not load: " + e.getMessage(), e);
        }
    }

    /** Runs the queued calls, including any that they add. */
    public void runPending() {
        while (!pending.isEmpty()) {
            try {
                pending.remove().run();
            } catch (RuntimeException e) {
                failures.failed("A call made before the editor was ready failed: " + e.getMessage(), e);
            }
        }
    }

    public void setReady() {
        ready.set(true);
    }

    public void dispose() {
        pending.clear();
        page.close();
        disposed.set(true);
        ready.set(false);
    }

    public ReadOnlyBooleanProperty readyProperty() {
        return ready.getReadOnlyProperty();
    }

    public boolean isReady() {
        return ready.get();
    }

    public ReadOnlyBooleanProperty disposedProperty() {
        return disposed.getReadOnlyProperty();
    }

    public boolean isDisposed() {
        return disposed.get();
    }

    private @Nullable Object send(String name, @Nullable Object[] arguments) {
        try {
            return page.isConnected() ? page.call(name, arguments) : null;
        } catch (JSException e) {
            failures.failed(name + " failed: " + e.getMessage(), e);
            return null;
        }
    }
}
