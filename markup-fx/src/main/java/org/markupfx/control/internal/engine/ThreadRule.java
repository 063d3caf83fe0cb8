package org.markupfx.control.internal.engine;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;

/**
 * Which thread may use an editor. Like any control, one can be made and set up on any thread. A WebView cannot, so the page
 * starts only when the JavaFX thread first uses the editor. From then on no other thread may.
 */
public final class ThreadRule {
    private final Runnable start;
    private final AtomicBoolean wasUsed = new AtomicBoolean();
    private volatile boolean mayStart;
    private volatile boolean started;

    public ThreadRule(Runnable start) {
        this.start = start;
    }

    /** Call once the editor is assembled. Calls that its parts make before then do not start the page. */
    public void allowStart() {
        mayStart = true;
    }

    /** Whether there has been a call to the editor since this was last asked. */
    boolean takeWasUsed() {
        return wasUsed.getAndSet(false);
    }

    public void check() {
        wasUsed.set(true);
        startIfOnFxThread();
        if (started && !Platform.isFxApplicationThread()) {
            throw new IllegalStateException("MarkupEditorView must be used on the JavaFX application thread, not on "
                    + Thread.currentThread().getName()
                    + ", once it has begun to load. To read its document from any thread, use takeSnapshotAsync()");
        }
    }

    public void startIfOnFxThread() {
        if (mayStart && !started && Platform.isFxApplicationThread()) {
            started = true;
            start.run();
        }
    }
}
