package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.action;
import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.command;

import java.util.List;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.kordamp.ikonli.materialdesign2.MaterialDesignX;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

/** Undo and redo, selecting all, the source view, and moving the focus to the toolbar. */
final class EditActions {
    static final List<ActionDefinition> ALL = List.of(
            command(MarkupAction.UNDO, Commands::undo)
                    .in(ActionGroup.HISTORY)
                    .icon(MaterialDesignU.UNDO)
                    .keys("Shortcut+Z")
                    .enabledWhen(SelectionState::canUndo),
            command(MarkupAction.REDO, Commands::redo)
                    .in(ActionGroup.HISTORY)
                    .icon(MaterialDesignR.REDO)
                    .keys("Shortcut+Y", "Shortcut+Shift+Z")
                    .macKeys("Shortcut+Shift+Z")
                    .enabledWhen(SelectionState::canRedo),
            command(MarkupAction.SELECT_ALL, Commands::selectAll)
                    .keys("Shortcut+A")
                    .allowedWhenReadOnly(),
            action(MarkupAction.SOURCE_VIEW, targets -> targets.toggleSource().run())
                    .icon(MaterialDesignX.XML)
                    .keys("Shortcut+Shift+M")
                    .allowedWhenReadOnly(),
            action(MarkupAction.FOCUS_TOOLBAR, targets -> targets.focusToolbar().run())
                    .keys("F6", "Alt+F10")
                    .allowedWhenReadOnly());

    private EditActions() {}
}
