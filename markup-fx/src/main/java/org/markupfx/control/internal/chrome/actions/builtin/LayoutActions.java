package org.markupfx.control.internal.chrome.actions.builtin;

import java.util.List;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

/** Spacing, list letters, page breaks, anchors, and the popovers for the layout of paragraphs, tables and the page. */
final class LayoutActions {
    static final List<ActionDefinition> ALL = List.of(
            form(MarkupAction.LINE_SPACING).enabledWhen(Conditions::outsideCode),
            form(MarkupAction.LIST_STYLE).enabledWhen(SelectionState::canIndent),
            form(MarkupAction.PARAGRAPH_LAYOUT).in(ActionGroup.LAYOUT_FORMS).enabledWhen(Conditions::outsideCode),
            form(MarkupAction.PAGE_LAYOUT).in(ActionGroup.LAYOUT_FORMS),
            ActionDefinition.command(MarkupAction.PAGE_BREAK, Commands::insertPageBreak)
                    .in(ActionGroup.LAYOUT_INSERTS)
                    .icon(MaterialDesignF.FORMAT_PAGE_BREAK),
            form(MarkupAction.ANCHOR)
                    .in(ActionGroup.LAYOUT_INSERTS)
                    .icon(MaterialDesignB.BOOKMARK_OUTLINE)
                    .enabledWhen(state -> !Conditions.startsInCodeBlock(state)),
            form(MarkupAction.TABLE_LAYOUT)
                    .in(ActionGroup.TABLE_CELLS)
                    .icon(MaterialDesignT.TABLE_COG)
                    .enabledWhen(state -> state.getTable().isPresent()),
            ActionDefinition.dialog(MarkupAction.IMAGE_LAYOUT, MarkupDialog.IMAGE)
                    .enabledWhen(state -> state.getImage().isPresent()));

    private LayoutActions() {}

    private static ActionDefinition form(MarkupAction id) {
        return ActionDefinition.action(id, targets -> targets.ownForms().accept(id));
    }
}
