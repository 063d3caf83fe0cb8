package org.markupfx.control.internal.features.clipboard;

import java.util.ArrayDeque;
import java.util.Queue;
import javafx.event.Event;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** GTK handles further events while it waits for the clipboard, and keys typed ahead would overtake a paste. */
public final class HeldInput {
    private final Node page;
    private @Nullable Queue<Event> held;

    public HeldInput(Node page) {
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
            events.forEach(page::fireEvent);
        }
    }

    /** Keeps an event for after the clipboard's work, if there is any going on. */
    public boolean hold(Event event) {
        return held != null && held.add(event);
    }
}
