package org.markupfx.control.internal.chrome.toolbar;

import java.util.List;
import java.util.stream.Stream;
import org.markupfx.core.MarkupAction;

/** Which buttons stay in a narrow toolbar. The lowest rank stays longest. */
final class Ranks {
    private static final List<MarkupAction> ESSENTIAL = List.of(
            // It is the way back, too.
            MarkupAction.SOURCE_VIEW,
            MarkupAction.BOLD,
            MarkupAction.ITALIC,
            MarkupAction.PARAGRAPH,
            MarkupAction.HEADING_1,
            MarkupAction.HEADING_2,
            MarkupAction.HEADING_3,
            MarkupAction.BULLET_LIST,
            MarkupAction.NUMBER_LIST,
            MarkupAction.LINK,
            MarkupAction.UNDO,
            MarkupAction.IMAGE,
            MarkupAction.TABLE,
            MarkupAction.UNDERLINE);

    /** These come after the host's own actions, which it has added because its users need them. */
    private static final List<MarkupAction> OTHERS = List.of(
            MarkupAction.TEXT_COLOR,
            MarkupAction.FONT_SIZE,
            MarkupAction.FONT_FAMILY,
            MarkupAction.HIGHLIGHT,
            MarkupAction.ALIGN_CENTER,
            MarkupAction.REDO,
            MarkupAction.FOOTNOTE,
            MarkupAction.TASK_LIST,
            MarkupAction.FIND,
            MarkupAction.INDENT,
            MarkupAction.OUTDENT,
            MarkupAction.LINE_SPACING,
            MarkupAction.FORMAT_PAINTER,
            MarkupAction.CLEAR_FORMATTING,
            MarkupAction.QUOTE,
            MarkupAction.STRIKE,
            MarkupAction.HORIZONTAL_RULE,
            MarkupAction.CODE,
            MarkupAction.SUPERSCRIPT,
            MarkupAction.SUBSCRIPT);

    private final List<MarkupAction> order;
    private final int customActions;

    Ranks(List<MarkupAction> hostsPriority, int customActions) {
        this.customActions = customActions;
        order = Stream.of(hostsPriority, ESSENTIAL, OTHERS)
                .flatMap(List::stream)
                .toList();
    }

    /** The rank of a button or drop-down for these actions. */
    int of(List<MarkupAction> actions) {
        int index = actions.stream()
                .mapToInt(order::indexOf)
                .filter(found -> found >= 0)
                .min()
                .orElse(order.size());
        return index < firstCustom() ? index : index + customActions;
    }

    int ofCustomAction(int index) {
        return firstCustom() + index;
    }

    private int firstCustom() {
        return order.size() - OTHERS.size();
    }
}
