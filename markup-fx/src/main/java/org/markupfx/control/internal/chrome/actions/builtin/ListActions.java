package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.ListType;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

/** Lists, their numbering, and ticking off tasks. */
final class ListActions {
    static final List<ActionDefinition> ALL = List.of(
            list(MarkupAction.BULLET_LIST, ListType.BULLET)
                    .icon(MaterialDesignF.FORMAT_LIST_BULLETED)
                    .keys("Shortcut+Shift+8"),
            list(MarkupAction.NUMBER_LIST, ListType.NUMBER)
                    .icon(MaterialDesignF.FORMAT_LIST_NUMBERED)
                    .keys("Shortcut+Shift+7"),
            list(MarkupAction.TASK_LIST, ListType.TASK)
                    .icon(MaterialDesignF.FORMAT_LIST_CHECKS)
                    .keys("Shortcut+Shift+9"),
            command(MarkupAction.TASK_DONE, Commands::toggleTaskDone)
                    .keys("Shortcut+Shift+Enter")
                    .enabledWhen(isIn(ListType.TASK)),
            command(MarkupAction.RESTART_NUMBERING, Commands::restartNumbering)
                    .in(ActionGroup.NUMBERING)
                    .enabledWhen(SelectionState::canRestartNumbering),
            command(MarkupAction.CONTINUE_NUMBERING, Commands::continueNumbering)
                    .in(ActionGroup.NUMBERING)
                    .enabledWhen(SelectionState::canContinueNumbering));

    private ListActions() {}

    private static ActionDefinition list(MarkupAction id, ListType type) {
        return command(id, commands -> commands.toggleList(type))
                .makingBlock()
                .in(ActionGroup.LISTS)
                .enabledWhen(SelectionState::canIndent)
                .selectedWhen(isIn(type));
    }

    private static Predicate<SelectionState> isIn(ListType type) {
        return state -> state.getListType().equals(Optional.of(type));
    }
}
