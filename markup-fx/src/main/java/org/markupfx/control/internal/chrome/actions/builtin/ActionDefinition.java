package org.markupfx.control.internal.chrome.actions.builtin;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.bridge.OperatingSystem;

/**
 * What a built-in action does, when it applies, and how it is shown. Its label is {@code action.<name>} in the label files.
 *
 * <pre>{@code
 * command(MarkupAction.INDENT, Commands::indent)
 *         .in(ActionGroup.INDENTS)
 *         .icon(MaterialDesignF.FORMAT_INDENT_INCREASE)
 *         .keys("Shortcut+Close Bracket")
 *         .enabledWhen(SelectionState::canIndent)
 * }</pre>
 *
 * <p>All editors share the definitions. Only this package can change one, which it does while declaring it.
 */
public final class ActionDefinition {
    private final MarkupAction id;
    private final Consumer<ActionTargets> run;
    /** By identity, because an equal key that the host binds itself is never a fallback. */
    private final Set<KeyCombination> fallbackKeys = Collections.newSetFromMap(new IdentityHashMap<>());

    private @Nullable ActionGroup group;
    private @Nullable Ikon icon;
    private List<KeyCombination> keys = List.of();
    private @Nullable List<KeyCombination> macKeys;
    private boolean edits = true;
    private boolean makesBlock;
    private Predicate<SelectionState> enabled = state -> true;
    private @Nullable Predicate<SelectionState> selected;

    private ActionDefinition(MarkupAction id, Consumer<ActionTargets> run) {
        this.id = id;
        this.run = run;
    }

    /** An action that runs one of the engine's commands. */
    static ActionDefinition command(MarkupAction id, Consumer<Commands> run) {
        return action(id, targets -> run.accept(targets.commands()));
    }

    static ActionDefinition dialog(MarkupAction id, MarkupDialog dialog) {
        return action(id, targets -> targets.dialogs().accept(dialog));
    }

    static ActionDefinition action(MarkupAction id, Consumer<ActionTargets> run) {
        return new ActionDefinition(id, run);
    }

    /** Without a group, an action is shown only where a toolbar or menu names it. */
    ActionDefinition in(ActionGroup value) {
        group = value;
        return this;
    }

    ActionDefinition icon(Ikon value) {
        icon = value;
        return this;
    }

    /** Tooltips and menus show the first. */
    ActionDefinition keys(String... names) {
        keys = Stream.of(names).map(KeyCombination::valueOf).toList();
        return this;
    }

    ActionDefinition macKeys(String... names) {
        macKeys = Stream.of(names).map(KeyCombination::valueOf).toList();
        return this;
    }

    /** Adds Shortcut+Shift with a letter as a fallback key, for keyboards that lack the punctuation of the first key. */
    ActionDefinition fallbackLetter(String letter) {
        KeyCombination second = KeyCombination.valueOf("Shortcut+Shift+" + letter);
        fallbackKeys.add(second);
        keys = Stream.concat(keys.stream(), Stream.of(second)).toList();
        return this;
    }

    /**
     * The keys given so far run the action only if the host does not use them. A key that is new in a release needs this,
     * because a host may already have it.
     */
    ActionDefinition keysAreFallbacks() {
        Stream.of(OperatingSystem.values()).map(this::keysOn).forEach(fallbackKeys::addAll);
        return this;
    }

    ActionDefinition allowedWhenReadOnly() {
        edits = false;
        return this;
    }

    /** Markdown mode disables such an action in a cell, where the result would need an HTML table. */
    ActionDefinition makingBlock() {
        makesBlock = true;
        return this;
    }

    ActionDefinition enabledWhen(Predicate<SelectionState> test) {
        enabled = test;
        return this;
    }

    /** Makes the action a toggle. */
    ActionDefinition selectedWhen(Predicate<SelectionState> test) {
        selected = test;
        return this;
    }

    public MarkupAction id() {
        return id;
    }

    public boolean isIn(ActionGroup wanted) {
        return group == wanted;
    }

    public @Nullable Ikon icon() {
        return icon;
    }

    public List<KeyCombination> keysOn(OperatingSystem system) {
        return system == OperatingSystem.MAC && macKeys != null ? macKeys : keys;
    }

    public boolean isFallback(KeyCombination bound) {
        return fallbackKeys.contains(bound);
    }

    public boolean edits() {
        return edits;
    }

    public boolean isEnabled(SelectionState state, boolean isMarkdownMode) {
        return enabled.test(state) && !(makesBlock && isMarkdownMode && Conditions.startsInCellText(state));
    }

    /** Null unless the action is a toggle. */
    public @Nullable Predicate<SelectionState> selected() {
        return selected;
    }

    public void run(ActionTargets targets) {
        run.accept(targets);
    }
}
