package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.dialog;

import java.util.List;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.markupfx.control.MarkupDialog;
import org.markupfx.core.MarkupAction;

/** Fonts and colours. */
final class TextStyleActions {
    static final List<ActionDefinition> ALL = List.of(
            style(MarkupAction.FONT_FAMILY, MarkupDialog.FONT_FAMILY),
            style(MarkupAction.FONT_SIZE, MarkupDialog.FONT_SIZE),
            style(MarkupAction.TEXT_COLOR, MarkupDialog.TEXT_COLOR)
                    .in(ActionGroup.COLORS)
                    .icon(MaterialDesignF.FORMAT_COLOR_TEXT),
            style(MarkupAction.HIGHLIGHT, MarkupDialog.HIGHLIGHT)
                    .in(ActionGroup.COLORS)
                    .icon(MaterialDesignF.FORMAT_COLOR_HIGHLIGHT));

    private TextStyleActions() {}

    private static ActionDefinition style(MarkupAction id, MarkupDialog chooser) {
        return dialog(id, chooser).enabledWhen(state -> !Conditions.startsInCodeBlock(state));
    }
}
