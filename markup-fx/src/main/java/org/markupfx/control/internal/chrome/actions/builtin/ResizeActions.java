package org.markupfx.control.internal.chrome.actions.builtin;

import java.util.List;
import org.markupfx.core.MarkupAction;

/** What dragging an image's corner or a column's border does, for the keyboard. */
final class ResizeActions {
    /** In CSS pixels. */
    private static final int STEP = 16;

    static final List<ActionDefinition> ALL =
            List.of(resize(MarkupAction.WIDEN, STEP, "Right"), resize(MarkupAction.NARROW, -STEP, "Left"));

    private ResizeActions() {}

    /** On macOS, Option with an arrow moves by a word. */
    private static ActionDefinition resize(MarkupAction id, int pixels, String arrow) {
        return ActionDefinition.action(id, targets -> widen(targets, pixels))
                .in(ActionGroup.RESIZES)
                .keys("Alt+" + arrow)
                .macKeys("Ctrl+Shift+" + arrow)
                .keysAreFallbacks()
                .enabledWhen(state -> state.getImage().isPresent()
                        || state.getTable().filter(table -> !table.isLayout()).isPresent());
    }

    private static void widen(ActionTargets targets, int pixels) {
        if (targets.selections().current().getImage().isPresent()) {
            targets.commands().widenImage(pixels);
        } else {
            targets.commands().widenColumn(pixels);
        }
    }
}
