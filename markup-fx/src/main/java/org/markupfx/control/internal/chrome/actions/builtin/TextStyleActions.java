package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.action;
import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.dialog;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.internal.features.content.TextStyles;
import org.markupfx.control.internal.features.settings.UsedColors;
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
                    .icon(MaterialDesignF.FORMAT_COLOR_HIGHLIGHT),
            lastColor(
                            MarkupAction.LAST_TEXT_COLOR,
                            MarkupDialog.TEXT_COLOR,
                            used -> used.lastText,
                            TextStyles::setTextColor)
                    .icon(MaterialDesignF.FORMAT_COLOR_TEXT),
            lastColor(
                            MarkupAction.LAST_HIGHLIGHT,
                            MarkupDialog.HIGHLIGHT,
                            used -> used.lastHighlight,
                            TextStyles::setHighlight)
                    .icon(MaterialDesignF.FORMAT_COLOR_HIGHLIGHT));

    private TextStyleActions() {}

    private static ActionDefinition style(MarkupAction id, MarkupDialog chooser) {
        return dialog(id, chooser).enabledWhen(state -> !Conditions.startsInCodeBlock(state));
    }

    private static ActionDefinition lastColor(
            MarkupAction id,
            MarkupDialog palette,
            Function<UsedColors, ObjectProperty<@Nullable Color>> last,
            BiConsumer<TextStyles, Color> apply) {
        return action(id, targets -> {
                    Color color = last.apply(targets.textStyles().usedColors()).get();
                    if (color == null) {
                        targets.dialogs().accept(palette);
                    } else {
                        apply.accept(targets.textStyles(), color);
                    }
                })
                .enabledWhen(state -> !Conditions.startsInCodeBlock(state));
    }
}
