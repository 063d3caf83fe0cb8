package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.actions.Action;

/**
 * An action of the host's. Added to {@link MarkupEditorView#getCustomActions()}, it gets a toolbar button, an item in the
 * Edit menu, and its shortcut.
 *
 * <pre>{@code
 * CustomAction.builder("Insert date", editor -> editor.insertText(LocalDate.now().toString()))
 *         .shortcut(KeyCombination.valueOf("Shortcut+D"))
 *         .build();
 * }</pre>
 */
public final class CustomAction {
    private final String label;
    private final Consumer<MarkupEditorView> handler;
    private final @Nullable Supplier<? extends Node> icon;
    private final @Nullable KeyCombination shortcut;
    private final Predicate<MarkupEditorView> condition;
    private final BooleanProperty disabled = new SimpleBooleanProperty(this, "disabled");

    private CustomAction(Builder builder) {
        label = builder.label;
        handler = builder.handler;
        icon = builder.icon;
        shortcut = builder.shortcut;
        condition = builder.condition;
    }

    /** Starts an action with its label and what it does to the editor that it is run in. */
    public static Builder builder(String label, Consumer<MarkupEditorView> handler) {
        return new Builder(requireNonNull(label, "label"), requireNonNull(handler, "handler"));
    }

    /** Switches the action off for reasons outside the editor. */
    public BooleanProperty disabledProperty() {
        return disabled;
    }

    public boolean isDisabled() {
        return disabled.get();
    }

    public void setDisabled(boolean value) {
        disabled.set(value);
    }

    Action bindTo(MarkupEditorView view) {
        return new Action(
                "custom",
                label,
                icon,
                shortcut == null ? List.of() : List.of(shortcut),
                () -> !isDisabled() && condition.test(view),
                null,
                () -> handler.accept(view));
    }

    /** Builds a {@link CustomAction}. */
    public static final class Builder {
        private final String label;
        private final Consumer<MarkupEditorView> handler;
        private @Nullable Supplier<? extends Node> icon;
        private @Nullable KeyCombination shortcut;
        private Predicate<MarkupEditorView> condition = MarkupEditorView::isEditable;

        private Builder(String label, Consumer<MarkupEditorView> handler) {
            this.label = label;
            this.handler = handler;
        }

        /** Makes a new icon for each place that shows the action. Without one, the button shows the label. */
        public Builder icon(Supplier<? extends Node> factory) {
            icon = requireNonNull(factory, "factory");
            return this;
        }

        /** The key, which wins over a built-in action's. */
        public Builder shortcut(KeyCombination keys) {
            shortcut = requireNonNull(keys, "keys");
            return this;
        }

        /** When the action applies, asked whenever the selection changes. By default: while the editor is editable. */
        public Builder enabledWhen(Predicate<MarkupEditorView> test) {
            condition = requireNonNull(test, "test");
            return this;
        }

        /** The action. */
        public CustomAction build() {
            return new CustomAction(this);
        }
    }
}
