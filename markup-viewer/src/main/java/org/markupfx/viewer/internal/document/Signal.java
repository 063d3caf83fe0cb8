package org.markupfx.viewer.internal.document;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;

/** Tells its listeners each time that something has happened. */
public final class Signal implements Observable {
    private final List<InvalidationListener> listeners = new CopyOnWriteArrayList<>();

    @Override
    public void addListener(InvalidationListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(InvalidationListener listener) {
        listeners.remove(listener);
    }

    public void fire() {
        listeners.forEach(listener -> listener.invalidated(this));
    }
}
