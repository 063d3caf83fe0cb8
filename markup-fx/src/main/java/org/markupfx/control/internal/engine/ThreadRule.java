package org.markupfx.control.internal.engine;

import javafx.application.Platform;

/**
 * Which thread may use an editor. Like any control, one can be made and set up on any thread. A WebView cannot, so the page
 * starts only when the JavaFX thread first uses the editor. From then on no other thread may.
 */
public final class ThreadRule {
    private final Runnable start;
    private volatile boolean mayStart;
    private volatile boolean started;

    public ThreadRule(Runnable start) {
        this.start = start;
    }

    /** Until then the editor's parts are being put together, and their own calls start nothing. */
    public void allowStart() {
        mayStart = true;
    }

    public void check() {
        startIfOnFxThread();
        if (started && !Platform.isFxApplicationThread()) {
            throw new IllegalStateException("MarkupEditorView must be used on the JavaFX application thread, not on "
                    + Thread.currentThread().getName() + ", once that thread has made, shown or used it");
        }
    }

    public void startIfOnFxThread() {
        if (mayStart && !started && Platform.isFxApplicationThread()) {
            started = true;
            start.run();
        }
    }
}
