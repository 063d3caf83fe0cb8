package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.command;

import java.util.List;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.Format;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.SelectionState;

/** Bold, italic and the other formats of text. */
final class FormatActions {
    static final List<ActionDefinition> ALL = List.of(
            format(MarkupAction.BOLD, Format.BOLD)
                    .icon(MaterialDesignF.FORMAT_BOLD)
                    .keys("Shortcut+B"),
            format(MarkupAction.ITALIC, Format.ITALIC)
                    .icon(MaterialDesignF.FORMAT_ITALIC)
                    .keys("Shortcut+I"),
            format(MarkupAction.UNDERLINE, Format.UNDERLINE)
                    .icon(MaterialDesignF.FORMAT_UNDERLINE)
                    .keys("Shortcut+U"),
            format(MarkupAction.STRIKE, Format.STRIKE)
                    .icon(MaterialDesignF.FORMAT_STRIKETHROUGH_VARIANT)
                    .keys("Shortcut+Shift+X"),
            format(MarkupAction.CODE, Format.CODE)
                    .icon(MaterialDesignC.CODE_TAGS)
                    .keys("Shortcut+E"),
            format(MarkupAction.SUBSCRIPT, Format.SUBSCRIPT)
                    .icon(MaterialDesignF.FORMAT_SUBSCRIPT)
                    .keys("Shortcut+Comma")
                    .fallbackLetter("B"),
            format(MarkupAction.SUPERSCRIPT, Format.SUPERSCRIPT)
                    .icon(MaterialDesignF.FORMAT_SUPERSCRIPT)
                    .keys("Shortcut+Period")
                    .fallbackLetter("P"),
            command(MarkupAction.CLEAR_FORMATTING, Commands::clearFormatting)
                    .in(ActionGroup.FORMATS)
                    .icon(MaterialDesignF.FORMAT_CLEAR)
                    .keys("Shortcut+Back Slash")
                    .fallbackLetter("N")
                    .enabledWhen(Conditions::outsideCode),
            command(MarkupAction.FORMAT_PAINTER, Commands::toggleFormatPainter)
                    .in(ActionGroup.FORMATS)
                    .icon(MaterialDesignF.FORMAT_PAINT)
                    .keys("Shortcut+Shift+F")
                    .keysAreFallbacks()
                    .enabledWhen(state -> state.isPaintingFormat() || Conditions.outsideCode(state))
                    .selectedWhen(SelectionState::isPaintingFormat));

    private FormatActions() {}

    private static ActionDefinition format(MarkupAction id, Format format) {
        return command(id, commands -> commands.toggleFormat(format))
                .in(ActionGroup.FORMATS)
                .enabledWhen(Conditions::outsideCode)
                .selectedWhen(state -> state.getFormats().contains(format));
    }
}
