package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.ActionViews;
import org.markupfx.control.internal.features.settings.NonNullCollections;

/** For a toolbar, menu or search bar: follows whichever of its editors last had the focus, and lets go of disposed ones. */
final class ActiveEditorTracker implements ActionViews.ActionView {
    private final ObservableList<MarkupEditorView> editors = NonNullCollections.list("editors");
    private final ReadOnlyObjectWrapper<@Nullable MarkupEditorView> active = new ReadOnlyObjectWrapper<>();
    private final Map<MarkupEditorView, Runnable> unhooks = new HashMap<>();
    private ActionViews.@Nullable ActionView shownIn;

    ActiveEditorTracker() {
        editors.addListener((InvalidationListener) unused -> editorsChanged());
    }

    ObservableList<MarkupEditorView> editors() {
        return editors;
    }

    ReadOnlyObjectProperty<@Nullable MarkupEditorView> activeProperty() {
        return active.getReadOnlyProperty();
    }

    Optional<MarkupEditorView> active() {
        return Optional.ofNullable(active.get());
    }

    /** Sets the toolbar, menu or search bar that is told when the active editor's actions change. */
    void show(ActionViews.@Nullable ActionView watcher) {
        shownIn = watcher;
        actionsChanged();
    }

    private void editorsChanged() {
        List<MarkupEditorView> live = editors.stream()
                .filter(view -> !view.parts().engine.isDisposed())
                .toList();
        for (MarkupEditorView gone : List.copyOf(unhooks.keySet())) {
            if (!live.contains(gone)) {
                requireNonNull(unhooks.remove(gone)).run();
            }
        }
        live.forEach(view -> unhooks.computeIfAbsent(view, this::hook));
        MarkupEditorView kept = unhooks.containsKey(active.get())
                ? active.get()
                : live.stream().findFirst().orElse(null);
        activate(live.stream().filter(Node::isFocused).findFirst().orElse(kept));
    }

    private Runnable hook(MarkupEditorView view) {
        ChangeListener<Boolean> onFocus = (unused, old, focused) -> {
            if (focused) {
                activate(view);
            }
        };
        ChangeListener<Boolean> onDispose = (unused, old, disposed) -> editors.removeAll(view);
        view.focusedProperty().addListener(onFocus);
        view.parts().engine.disposedProperty().addListener(onDispose);
        return () -> {
            view.focusedProperty().removeListener(onFocus);
            view.parts().engine.disposedProperty().removeListener(onDispose);
        };
    }

    private void activate(@Nullable MarkupEditorView view) {
        if (view == active.get()) {
            return;
        }
        active().ifPresent(old -> old.parts().actionViews.remove(this));
        active.set(view);
        active().ifPresent(now -> now.parts().actionViews.add(this));
        actionsChanged();
    }

    @Override
    public void actionsChanged() {
        if (shownIn != null) {
            shownIn.actionsChanged();
        }
    }

    @Override
    public void textStylesChanged() {
        if (shownIn != null) {
            shownIn.textStylesChanged();
        }
    }

    @Override
    public void documentReplaced() {
        if (shownIn != null) {
            shownIn.documentReplaced();
        }
    }

    @Override
    public void stateChanged() {
        if (shownIn != null) {
            shownIn.stateChanged();
        }
    }

    @Override
    public boolean takeFocus() {
        return shownIn != null && shownIn.takeFocus();
    }

    @Override
    public void showReplace() {
        if (shownIn != null) {
            shownIn.showReplace();
        }
    }
}
