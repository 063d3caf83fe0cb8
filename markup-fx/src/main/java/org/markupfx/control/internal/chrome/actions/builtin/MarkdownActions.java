package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.action;
import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.command;
import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.dialog;

import java.util.List;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;
import org.markupfx.core.internal.html.MarkdownElement;

/** The elements that come from GitHub's Markdown: footnotes, details, keys, front matter, formulas and alerts. */
final class MarkdownActions {
    static final List<ActionDefinition> ALL = List.of(
            command(MarkupAction.FOOTNOTE, Commands::footnote)
                    .in(ActionGroup.MORE_INSERTS)
                    .enabledWhen(Conditions::outsideCode),
            command(MarkupAction.DETAILS, Commands::toggleDetails)
                    .makingBlock()
                    .in(ActionGroup.MORE_INSERTS)
                    .selectedWhen(state -> MarkdownElement.DETAILS.in(state).isPresent()),
            command(MarkupAction.KEY, Commands::toggleKbd)
                    .in(ActionGroup.MORE_INSERTS)
                    .enabledWhen(Conditions::outsideCode)
                    .selectedWhen(state -> MarkdownElement.KBD.in(state).isPresent()),
            command(MarkupAction.FRONT_MATTER, Commands::editFrontMatter).in(ActionGroup.MORE_INSERTS),
            dialog(MarkupAction.FORMULA, MarkupDialog.SOURCE)
                    .in(ActionGroup.FORMULAS)
                    .enabledWhen(Conditions::outsideCode),
            command(MarkupAction.FORMULA_BLOCK, Commands::insertFormulaBlock)
                    .makingBlock()
                    .in(ActionGroup.FORMULAS),
            action(MarkupAction.EDIT_SOURCE, MarkdownActions::editSource)
                    .keys("F2")
                    .keysAreFallbacks()
                    .enabledWhen(state ->
                            hasSource(state) || MarkdownElement.BOX.in(state).isPresent()),
            alert(MarkupAction.ALERT_NOTE, "note"),
            alert(MarkupAction.ALERT_TIP, "tip"),
            alert(MarkupAction.ALERT_IMPORTANT, "important"),
            alert(MarkupAction.ALERT_WARNING, "warning"),
            alert(MarkupAction.ALERT_CAUTION, "caution"));

    private MarkdownActions() {}

    private static void editSource(ActionTargets targets) {
        if (hasSource(targets.selections().current())) {
            targets.dialogs().accept(MarkupDialog.SOURCE);
        } else {
            targets.ownForms().accept(MarkupAction.EDIT_SOURCE);
        }
    }

    private static boolean hasSource(SelectionState state) {
        return MarkdownElement.SOURCE
                .in(state)
                .or(() -> MarkdownElement.FORMULA.in(state))
                .isPresent();
    }

    private static ActionDefinition alert(MarkupAction id, String kind) {
        return command(id, commands -> commands.toggleAlert(kind))
                .makingBlock()
                .in(ActionGroup.ALERTS)
                .selectedWhen(state -> MarkdownElement.ALERT
                        .in(state)
                        .filter(alert -> kind.equals(alert.attributes().get("data-kind")))
                        .isPresent());
    }
}
