package org.markupfx.control.internal.chrome.actions.builtin;

import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.command;
import static org.markupfx.control.internal.chrome.actions.builtin.ActionDefinition.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.SelectionState;

/** Paragraph styles, quotes, indentation, and moving blocks. */
final class BlockActions {
    static final List<ActionDefinition> ALL = List.of(
            style(MarkupAction.PARAGRAPH, ParagraphStyle.P).keys("Shortcut+0"),
            style(MarkupAction.HEADING_1, ParagraphStyle.H1).keys("Shortcut+1"),
            style(MarkupAction.HEADING_2, ParagraphStyle.H2).keys("Shortcut+2"),
            style(MarkupAction.HEADING_3, ParagraphStyle.H3).keys("Shortcut+3"),
            style(MarkupAction.HEADING_4, ParagraphStyle.H4).keys("Shortcut+4"),
            style(MarkupAction.HEADING_5, ParagraphStyle.H5).keys("Shortcut+5"),
            style(MarkupAction.HEADING_6, ParagraphStyle.H6).keys("Shortcut+6"),
            style(MarkupAction.CODE_BLOCK, ParagraphStyle.PRE).keys("Shortcut+Shift+C"),
            command(MarkupAction.QUOTE, Commands::toggleQuote)
                    .makingBlock()
                    .in(ActionGroup.STYLES)
                    .icon(MaterialDesignF.FORMAT_QUOTE_CLOSE)
                    .enabledWhen(SelectionState::canIndent)
                    .selectedWhen(SelectionState::isQuoted),
            dialog(MarkupAction.CODE_LANGUAGE, MarkupDialog.CODE_LANGUAGE).enabledWhen(Conditions::startsInCodeBlock),
            command(MarkupAction.OUTDENT, Commands::outdent)
                    .in(ActionGroup.INDENTS)
                    .icon(MaterialDesignF.FORMAT_INDENT_DECREASE)
                    .keys("Shortcut+Open Bracket")
                    .fallbackLetter("O")
                    .enabledWhen(SelectionState::canOutdent),
            command(MarkupAction.INDENT, Commands::indent)
                    .makingBlock()
                    .in(ActionGroup.INDENTS)
                    .icon(MaterialDesignF.FORMAT_INDENT_INCREASE)
                    .keys("Shortcut+Close Bracket")
                    .fallbackLetter("I")
                    .enabledWhen(SelectionState::canIndent),
            move(MarkupAction.MOVE_UP, Commands::moveUp, "Up").icon(MaterialDesignA.ARROW_UP),
            move(MarkupAction.MOVE_DOWN, Commands::moveDown, "Down").icon(MaterialDesignA.ARROW_DOWN));

    private BlockActions() {}

    private static ActionDefinition style(MarkupAction id, ParagraphStyle style) {
        return command(id, commands -> commands.setParagraphStyle(style))
                .makingBlock()
                .in(ActionGroup.STYLES)
                .selectedWhen(state -> state.getParagraphStyle().equals(Optional.of(style)));
    }

    /** Alt+Shift with an arrow is not enough: Openbox keeps it for itself, and on macOS it selects text. */
    private static ActionDefinition move(MarkupAction id, Consumer<Commands> run, String arrow) {
        return command(id, run)
                .in(ActionGroup.MOVES)
                .keys("Alt+Shift+" + arrow, "Alt+" + arrow)
                .macKeys("Ctrl+Shift+" + arrow)
                .keysAreFallbacks()
                .enabledWhen(SelectionState::canIndent);
    }
}
