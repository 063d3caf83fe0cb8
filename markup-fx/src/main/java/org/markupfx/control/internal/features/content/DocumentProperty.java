package org.markupfx.control.internal.features.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The document, as HTML or Markdown, in a lazy property. It keeps two-way bindings apart from other listeners, as they write to the host's data. */
final class DocumentProperty extends SimpleStringProperty {
    interface Document {
        String text();

        /** Shows another document, with the caret left in place. */
        void replace(String text);

        /** Forgets the history, and goes to the top. */
        void restart();
    }

    private final Document document;
    private final List<InvalidationListener> twoWayBindings = new ArrayList<>();
    /** Whether the document has not changed since it was set, as it is just before a two-way binding starts to listen. */
    private boolean isAsSet;

    /** Whether something has been added that reads each new value. */
    private final BooleanProperty watched = new SimpleBooleanProperty();

    DocumentProperty(Object bean, String name, Document document) {
        super(bean, name);
        this.document = document;
    }

    @Override
    public String get() {
        return document.text();
    }

    @Override
    public void set(@Nullable String value) {
        if (isBound()) {
            throw new IllegalStateException(getName() + " is bound, and cannot be set");
        }
        follow(value);
        isAsSet = true;
    }

    @Override
    protected void invalidated() {
        if (isBound()) {
            follow(super.get());
        }
    }

    /** A value that only echoes the document must not restart it, which would lose the history. */
    private void follow(@Nullable String value) {
        if (!get().equals(value)) {
            document.replace(Objects.requireNonNullElse(value, ""));
        }
    }

    @Override
    public void bind(ObservableValue<? extends String> source) {
        // The base class tells of a new source only while its own value counts as read.
        super.get();
        super.bind(source);
        document.restart();
    }

    /** {@code Bindings.bindBidirectional} calls no method that could be overridden, so a binding is known by its listener. */
    @Override
    public void addListener(InvalidationListener listener) {
        if (!listener.getClass().getName().startsWith("com.sun.javafx.binding.BidirectionalBinding")) {
            super.addListener(listener);
            return;
        }
        twoWayBindings.add(listener);
        watched.set(true);
        // Otherwise it is the other property that has taken this one's value, as a source pane does.
        if (isAsSet) {
            document.restart();
        }
    }

    @Override
    public void addListener(ChangeListener<? super String> listener) {
        super.addListener(listener);
        watched.set(true);
    }

    ObservableBooleanValue watched() {
        return watched;
    }

    @Override
    public void removeListener(InvalidationListener listener) {
        if (!twoWayBindings.remove(listener)) {
            super.removeListener(listener);
        }
    }

    /** Tells of an edit, or of a document that the host has set. */
    void fireChange() {
        isAsSet = false;
        for (InvalidationListener binding : List.copyOf(twoWayBindings)) {
            try {
                binding.invalidated(this);
            } catch (RuntimeException e) {
                // As JavaFX does for the other listeners.
                Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
            }
        }
        fireValueChangedEvent();
    }

    /** Tells that what was set before the editor was ready has been cleaned, which must not overwrite the original. */
    void fireCleaned() {
        fireValueChangedEvent();
    }
}
