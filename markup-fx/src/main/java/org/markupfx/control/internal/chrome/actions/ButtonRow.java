package org.markupfx.control.internal.chrome.actions;

import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;

/** The keys that move the focus in a row of buttons, such as the toolbar. */
public final class ButtonRow {
    private ButtonRow() {}

    /** The index that a key leads to, going round at the ends, or -1 for any other key. */
    public static int target(KeyEvent key, int at, int count) {
        int toRight = key.getTarget() instanceof Node button
                        && button.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT
                ? -1
                : 1;
        return switch (key.getCode()) {
            case LEFT -> Math.floorMod(at - toRight, count);
            case RIGHT -> Math.floorMod(at + toRight, count);
            case TAB -> Math.floorMod(at + (key.isShiftDown() ? -1 : 1), count);
            case HOME -> 0;
            case END -> count - 1;
            default -> -1;
        };
    }
}
