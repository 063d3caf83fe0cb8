package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.action;
import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.dialog;

import java.util.List;
import java.util.function.Consumer;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.markupfx.control.MarkupDialog;
import org.markupfx.core.FindDirection;
import org.markupfx.core.MarkupAction;

/** Finding and replacing. */
final class SearchActions {
    static final List<ActionDefinition> ALL = List.of(
            dialog(MarkupAction.FIND, MarkupDialog.SEARCH)
                    .in(ActionGroup.SEARCH)
                    .icon(MaterialDesignM.MAGNIFY)
                    .keys("Shortcut+F")
                    .allowedWhenReadOnly(),
            action(MarkupAction.REPLACE, SearchActions::showReplace)
                    .in(ActionGroup.SEARCH)
                    .keys("Shortcut+H")
                    .macKeys("Shortcut+Shift+H")
                    .keysAreFallbacks(),
            findAgain(MarkupAction.FIND_NEXT, FindDirection.FORWARD)
                    .keys("F3", "Shortcut+G")
                    .macKeys("Shortcut+G", "F3")
                    .keysAreFallbacks(),
            findAgain(MarkupAction.FIND_PREVIOUS, FindDirection.BACKWARD)
                    .keys("Shift+F3", "Shortcut+Shift+G")
                    .macKeys("Shortcut+Shift+G", "Shift+F3")
                    .keysAreFallbacks());

    private SearchActions() {}

    private static void showReplace(ActionTargets targets) {
        targets.dialogs().accept(MarkupDialog.SEARCH);
        targets.showReplace().run();
    }

    /** Opens the search bar when there is no earlier search to repeat. */
    private static ActionDefinition findAgain(MarkupAction id, FindDirection direction) {
        Consumer<ActionTargets> run = targets -> {
            if (!targets.findAgain().test(direction)) {
                targets.dialogs().accept(MarkupDialog.SEARCH);
            }
        };
        return action(id, run).in(ActionGroup.SEARCH).allowedWhenReadOnly();
    }
}
