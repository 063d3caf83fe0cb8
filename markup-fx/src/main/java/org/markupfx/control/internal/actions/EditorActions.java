package org.markupfx.control.internal.actions;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.control.internal.MarkupCoordinator;
import org.markupfx.control.internal.Platforms;
import org.markupfx.control.internal.look.Icons;
import org.markupfx.control.internal.look.Labels;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

/** The actions that one editor offers, with its labels and keys. */
public final class EditorActions {
    /** Something that shows the actions. */
    public interface Watcher {
        /** Actions, labels, keys or the toolbar's style have changed. */
        void offerChanged();

        /** Actions may have been enabled, disabled or toggled. */
        void stateChanged();

        /** Takes the keyboard focus if it is a toolbar that is showing. */
        boolean takeFocus();
    }

    private final MarkupCoordinator editor;
    private final Supplier<List<Action>> custom;
    private final Map<MarkupAction, List<KeyCombination>> rebound = new EnumMap<>(MarkupAction.class);
    private final List<Watcher> watchers = new CopyOnWriteArrayList<>();
    private @Nullable String justRunByKey;

    public EditorActions(MarkupCoordinator editor, Supplier<List<Action>> custom) {
        this.editor = editor;
        this.custom = custom;
        MarkupEditorView view = editor.view();
        for (ObservableValue<?> offer : List.of(
                view.toolbarContentsProperty(),
                view.toolbarStyleProperty(),
                view.labelsProperty(),
                view.themeProperty(),
                editor.settings().darkProperty())) {
            offer.addListener((unused, old, now) -> offerChanged());
        }
        for (ObservableValue<?> state : List.of(
                editor.selectionStateProperty(),
                editor.searchStatusProperty(),
                editor.modifiedProperty(),
                view.editableProperty())) {
            state.addListener((unused, old, now) -> stateChanged());
        }
    }

    public List<Watcher> watchers() {
        return watchers;
    }

    public void offerChanged() {
        watchers.forEach(Watcher::offerChanged);
    }

    public void stateChanged() {
        watchers.forEach(Watcher::stateChanged);
    }

    void focusToolbar() {
        for (Watcher watcher : watchers) {
            if (watcher.takeFocus()) {
                return;
            }
        }
    }

    public List<KeyCombination> shortcuts(MarkupAction action) {
        return rebound.getOrDefault(action, ActionTable.row(action).keys);
    }

    public void rebind(MarkupAction action, List<KeyCombination> keys) {
        for (MarkupAction other : MarkupAction.values()) {
            rebound.put(
                    other,
                    other == action
                            ? keys
                            : shortcuts(other).stream()
                                    .filter(key -> keys.stream().noneMatch(taken -> sameKeys(key, taken)))
                                    .toList());
        }
        offerChanged();
    }

    /** Shortcut+B and Ctrl+B are not equal, but may be the same keys. */
    private static boolean sameKeys(KeyCombination first, KeyCombination second) {
        return first.getDisplayText().equals(second.getDisplayText());
    }

    public List<Action> custom() {
        return custom.get();
    }

    /** The actions among these that the host offers. */
    public List<Action> offered(List<MarkupAction> actions) {
        return actions.stream().flatMap(action -> find(action).stream()).toList();
    }

    public Optional<Action> find(MarkupAction action) {
        MarkupEditorView view = editor.view();
        if (!view.getToolbarContents().offers(action)) {
            return Optional.empty();
        }
        ActionTable.Row row = ActionTable.row(action);
        Ikon icon = row.icon;
        Predicate<SelectionState> selected = row.selected;
        String name = action.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return Optional.of(new Action(
                name,
                Labels.get(view, "action." + name),
                icon == null ? null : () -> Icons.create(icon),
                shortcuts(action),
                () -> !editor.disposedProperty().get()
                        && (!row.edits || view.isEditable())
                        && row.enabled.test(view.getSelectionState()),
                selected == null ? null : () -> selected.test(view.getSelectionState()),
                () -> row.run.accept(editor)));
    }

    /** The offered action that has this key. */
    public Optional<Action> withShortcut(KeyEvent key) {
        Predicate<List<KeyCombination>> matches = keys -> keys.stream().anyMatch(combination -> combination.match(key));
        return custom().stream()
                .filter(action -> matches.test(action.shortcuts()))
                .findFirst()
                .or(() -> Stream.of(MarkupAction.values())
                        .filter(action -> matches.test(shortcuts(action)))
                        .findFirst()
                        .flatMap(this::find));
    }

    public void runFromKey(Action action) {
        justRunByKey = action.label();
        Platform.runLater(() -> justRunByKey = null);
        editor.currentSelection();
        action.perform();
    }

    /** On macOS the system menu bar can fire for a key that the editor has already consumed. */
    public void runFromMenu(Action action) {
        if (!Platforms.MAC || !action.label().equals(justRunByKey)) {
            action.perform();
        }
    }
}
