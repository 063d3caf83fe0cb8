package org.markupfx.control.internal.coordinator;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableDoubleValue;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.markupfx.core.CaretBounds;
import org.markupfx.core.MarkupError;
import org.markupfx.core.SearchStatus;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.bridge.Upcall;

/** Turns the page's messages into observable state, and then into calls of the delegate. */
public final class MarkupCoordinator {
    private final EditorState state;
    private final Delegate delegate;
    private final ObservableDoubleValue zoom;
    private Upcall.State latest =
            new Upcall.State(false, false, false, true, List.of(), 0, SelectionState.INITIAL, SearchStatus.NONE);
    private double cssHeight;

    public MarkupCoordinator(EditorState state, Delegate delegate, ObservableDoubleValue zoom) {
        this.state = state;
        this.delegate = delegate;
        this.zoom = zoom;
        zoom.addListener((unused, old, now) -> updateHeight());
    }

    public void receive(Upcall upcall) {
        if (upcall instanceof Upcall.State changed) {
            stateChanged(changed);
        } else if (upcall instanceof Upcall.Height height) {
            cssHeight = height.height();
            updateHeight();
        } else if (upcall instanceof Upcall.FontShown font) {
            state.font.set(font);
        } else if (upcall instanceof Upcall.Clicked) {
            delegate.clicked();
        } else if (upcall instanceof Upcall.ElementClicked click) {
            delegate.elementClicked(click.element(), bounds(click.bounds()));
        } else if (upcall instanceof Upcall.MarkClicked click) {
            delegate.rangeMarkClicked(click.mark().toRangeMark(), bounds(click.bounds()));
        } else if (upcall instanceof Upcall.ButtonPressed press) {
            delegate.regionButtonPressed(press.region(), press.button(), bounds(press.bounds()));
        } else if (upcall instanceof Upcall.MaxLengthReached) {
            delegate.maxLengthReached();
        } else if (upcall instanceof Upcall.LinkActivated link) {
            delegate.linkActivated(link.href());
        } else if (upcall instanceof Upcall.UserMessage message) {
            delegate.message(message.message());
        } else if (upcall instanceof Upcall.LimitReached reached) {
            delegate.report(
                    MarkupError.Kind.LIMIT,
                    String.valueOf(reached.limit().toLimit().exceeded().getMessage()),
                    null);
        } else if (upcall instanceof Upcall.ScriptError error) {
            delegate.report(MarkupError.Kind.SCRIPT, error.message(), null);
        } else if (upcall instanceof Upcall.Console console) {
            log(console);
            delegate.error(new MarkupError(MarkupError.Kind.CONSOLE, console.message(), null));
        } else {
            state.messageListeners.forEach(listener -> listener.accept(upcall));
        }
    }

    /** SLF4J 1.7 has no call that takes a level. */
    private static void log(Upcall.Console console) {
        String line = "Console: " + console.message();
        switch (console.level()) {
            case ERROR -> Delegate.LOG.error(line);
            case WARN -> Delegate.LOG.warn(line);
            case DEBUG -> Delegate.LOG.debug(line);
            default -> Delegate.LOG.info(line);
        }
    }

    private static Bounds bounds(CaretBounds box) {
        return new BoundingBox(box.x(), box.y(), box.width(), box.height());
    }

    private void stateChanged(Upcall.State changed) {
        boolean wasSearching = latest.search().active();
        latest = changed;
        state.size = changed.size();
        state.edits += changed.edited() ? 1 : 0;

        // A listener may run a command, so each property is set from the newest message.
        setIfChanged(state.selection, latest.selection());
        setIfChanged(state.search, latest.search());
        state.setDocumentModified(latest.modified());
        state.empty.set(latest.empty());
        state.reportListeners.forEach(Runnable::run);
        if (changed.edited()) {
            state.editListeners.forEach(Runnable::run);
            delegate.input();
            changed.editedRegions().forEach(delegate::regionEdited);
        }
        if (changed.selectionChanged()) {
            delegate.selectionChanged();
        }
        if (changed.search().active() != wasSearching) {
            delegate.searchActiveChanged(!wasSearching);
        }
    }

    private static <T> void setIfChanged(ObjectProperty<T> property, T value) {
        if (!value.equals(property.get())) {
            property.set(value);
        }
    }

    private void updateHeight() {
        double height = cssHeight * zoom.get();
        if (height != state.contentHeight.get()) {
            state.contentHeight.set(height);
            delegate.heightChanged(height);
        }
    }
}
