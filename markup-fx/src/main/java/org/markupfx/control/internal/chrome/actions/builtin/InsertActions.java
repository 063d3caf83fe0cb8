package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.action;
import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.command;
import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.dialog;

import java.util.List;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

/** Links, images, new tables, rules and line breaks. */
final class InsertActions {
    static final List<ActionDefinition> ALL = List.of(
            dialog(MarkupAction.LINK, MarkupDialog.LINK)
                    .in(ActionGroup.INSERTS)
                    .icon(MaterialDesignL.LINK_VARIANT)
                    .keys("Shortcut+K")
                    .enabledWhen(Conditions::outsideCode),
            action(MarkupAction.OPEN_LINK, InsertActions::openLink)
                    .keys("Alt+Enter")
                    .enabledWhen(state -> state.getLink().isPresent())
                    .allowedWhenReadOnly(),
            command(MarkupAction.REMOVE_LINK, Commands::removeLink).enabledWhen(SelectionState::canRemoveLink),
            dialog(MarkupAction.IMAGE, MarkupDialog.IMAGE)
                    .in(ActionGroup.INSERTS)
                    .icon(MaterialDesignI.IMAGE_OUTLINE),
            dialog(MarkupAction.IMAGE_SIZE, MarkupDialog.IMAGE)
                    .enabledWhen(state -> state.getImage().isPresent()),
            action(MarkupAction.TABLE, InsertActions::showTableDialog)
                    .in(ActionGroup.INSERTS)
                    .icon(MaterialDesignT.TABLE),
            command(MarkupAction.HORIZONTAL_RULE, Commands::insertHorizontalRule)
                    .makingBlock()
                    .in(ActionGroup.INSERTS)
                    .icon(MaterialDesignM.MINUS),
            command(MarkupAction.LINE_BREAK, Commands::insertLineBreak));

    private InsertActions() {}

    private static void openLink(ActionTargets targets) {
        targets.selections().current().getLink().ifPresent(targets.commands()::activateLink);
    }

    private static void showTableDialog(ActionTargets targets) {
        boolean isInTable = targets.selections()
                .current()
                .getTable()
                .filter(table -> !table.isLayout())
                .isPresent();
        targets.dialogs().accept(isInTable ? MarkupDialog.TABLE_ACTIONS : MarkupDialog.TABLE_SIZE);
    }
}
