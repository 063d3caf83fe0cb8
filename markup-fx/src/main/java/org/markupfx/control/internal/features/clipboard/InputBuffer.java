package org.markupfx.control.internal.features.clipboard;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import javafx.event.Event;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Holds input back during a paste. GTK handles events while it waits for the clipboard, so later keys would come first. */
public final class InputBuffer {
    private final Supplier<? extends Node> page;
    private @Nullable Queue<Event> held;

    public InputBuffer(Supplier<? extends Node> page) {
        this.page = page;
    }

    void during(Runnable work) {
        if (held != null) {
            work.run();
            return;
        }
        Queue<Event> events = new ArrayDeque<>();
        held = events;
        try {
            work.run();
        } finally {
            held = null;
            events.forEach(page.get()::fireEvent);
        }
    }

    /** Keeps an event for after the clipboard's work, if there is any going on. */
    public boolean hold(Event event) {
        return held != null && held.add(event);
    }
}
