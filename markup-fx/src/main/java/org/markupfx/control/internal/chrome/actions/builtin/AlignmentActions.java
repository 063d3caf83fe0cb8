package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.action;
import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.command;

import java.util.List;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.markupfx.core.Alignment;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

/** A paragraph's alignment and direction. */
final class AlignmentActions {
    static final List<ActionDefinition> ALL = List.of(
            align(MarkupAction.ALIGN_LEFT, Alignment.LEFT)
                    .icon(MaterialDesignF.FORMAT_ALIGN_LEFT)
                    .keys("Shortcut+Shift+L"),
            align(MarkupAction.ALIGN_CENTER, Alignment.CENTER)
                    .icon(MaterialDesignF.FORMAT_ALIGN_CENTER)
                    .keys("Shortcut+Shift+E"),
            align(MarkupAction.ALIGN_RIGHT, Alignment.RIGHT)
                    .icon(MaterialDesignF.FORMAT_ALIGN_RIGHT)
                    .keys("Shortcut+Shift+R"),
            align(MarkupAction.ALIGN_JUSTIFY, Alignment.JUSTIFY)
                    .icon(MaterialDesignF.FORMAT_ALIGN_JUSTIFY)
                    .keys("Shortcut+Shift+J"),
            action(MarkupAction.RIGHT_TO_LEFT, AlignmentActions::toggleDirection)
                    .icon(MaterialDesignF.FORMAT_PILCROW_ARROW_LEFT)
                    .enabledWhen(Conditions::outsideCode)
                    .selectedWhen(SelectionState::isRightToLeft));

    private AlignmentActions() {}

    private static ActionDefinition align(MarkupAction id, Alignment alignment) {
        return command(id, commands -> commands.setAlignment(alignment))
                .in(ActionGroup.ALIGNMENTS)
                .enabledWhen(Conditions::outsideCode)
                .selectedWhen(state -> state.getAlignment() == alignment);
    }

    private static void toggleDirection(ActionTargets targets) {
        targets.commands().setRightToLeft(!targets.selections().current().isRightToLeft());
    }
}
