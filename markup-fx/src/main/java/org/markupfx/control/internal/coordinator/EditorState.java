package org.markupfx.control.internal.coordinator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.markupfx.core.SearchStatus;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.bridge.Upcall;

/** What the page last said about its document. */
public final class EditorState {
    private final ReadOnlyBooleanWrapper modified;
    final ReadOnlyBooleanWrapper empty;
    final ReadOnlyObjectWrapper<SelectionState> selection;
    final ReadOnlyObjectWrapper<SearchStatus> search;
    final ReadOnlyDoubleWrapper contentHeight = new ReadOnlyDoubleWrapper();
    final ReadOnlyObjectWrapper<Upcall.FontShown> font = new ReadOnlyObjectWrapper<>(new Upcall.FontShown(null, null));
    final List<Runnable> editListeners = new ArrayList<>();
    final List<Runnable> reportListeners = new ArrayList<>();
    final List<Consumer<Upcall>> messageListeners = new ArrayList<>();
    long edits;
    int size;
    private boolean isDocumentModified;
    private boolean hasRefusedSource;

    public EditorState(Object bean) {
        modified = new ReadOnlyBooleanWrapper(bean, "modified");
        empty = new ReadOnlyBooleanWrapper(bean, "empty", true);
        selection = new ReadOnlyObjectWrapper<>(bean, "selectionState", SelectionState.INITIAL);
        search = new ReadOnlyObjectWrapper<>(bean, "searchStatus", SearchStatus.NONE);
    }

    public ReadOnlyBooleanProperty modifiedProperty() {
        return modified.getReadOnlyProperty();
    }

    void setDocumentModified(boolean value) {
        isDocumentModified = value;
        modified.set(isDocumentModified || hasRefusedSource);
    }

    /** Text in the source view that the document has not taken is unsaved work too. */
    public void setRefusedSource(boolean value) {
        hasRefusedSource = value;
        setDocumentModified(isDocumentModified);
    }

    public ReadOnlyBooleanProperty emptyProperty() {
        return empty.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<SelectionState> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    public SelectionState selection() {
        return selection.get();
    }

    public ReadOnlyObjectProperty<SearchStatus> searchProperty() {
        return search.getReadOnlyProperty();
    }

    /** It is reported only while the font or its size can be chosen. */
    public ReadOnlyObjectProperty<Upcall.FontShown> fontProperty() {
        return font.getReadOnlyProperty();
    }

    /** In pixels of the scene. */
    public ReadOnlyDoubleProperty contentHeightProperty() {
        return contentHeight.getReadOnlyProperty();
    }

    /** The document's last position. */
    public int size() {
        return size;
    }

    /** The number of edits so far. It rises before any listener hears of one, so a cache can tell that it is stale. */
    public long edits() {
        return edits;
    }

    /** The listener runs after the properties have changed, and before the delegate is told. */
    public void onEdit(Runnable listener) {
        editListeners.add(listener);
    }

    /** The listener runs after each of the page's reports, which follow every transaction and scroll. */
    public void onReport(Runnable listener) {
        reportListeners.add(listener);
    }

    /** Listens for a kind of message that the coordinator does not handle itself. */
    public <T extends Upcall> void on(Class<T> kind, Consumer<T> listener) {
        messageListeners.add(message -> {
            if (kind.isInstance(message)) {
                listener.accept(kind.cast(message));
            }
        });
    }
}
