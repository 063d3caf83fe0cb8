package org.markupfx.viewer.internal.input;

import java.util.function.DoubleToIntFunction;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.control.Control;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.viewer.internal.document.Document;
import org.markupfx.viewer.internal.document.Range;
import org.markupfx.viewer.internal.document.Target;
import org.markupfx.viewer.internal.document.TextSteps;
import org.markupfx.viewer.internal.layout.Cells;
import org.markupfx.viewer.internal.layout.Page;
import org.markupfx.viewer.internal.layout.Revealer;
import org.markupfx.viewer.internal.layout.Viewport;

/** The keys of a read-only text area, and Tab and Enter for links and the like. A key that does nothing here goes on to the host. */
public final class KeyInput implements EventHandler<KeyEvent> {
    private final Control control;
    private final Document document;
    private final Page page;
    private final Revealer revealer;
    private final Targets targets;
    private final Host host;
    private final boolean isMac;
    private final TextSteps steps;
    private final CaretMoves moves;

    /** Up and Down aim for the same place across in short lines too, while the caret is where the last of them left it. */
    private double goalX;

    private int goalCaret = -1;

    public KeyInput(
            Control control,
            Document document,
            Page page,
            Viewport viewport,
            Targets targets,
            Host host,
            OperatingSystem system) {
        this.control = control;
        this.document = document;
        this.page = page;
        revealer = new Revealer(document, page, viewport);
        this.targets = targets;
        this.host = host;
        isMac = system == OperatingSystem.MAC;
        steps = new TextSteps(document);
        moves = new CaretMoves(document, page, viewport);
    }

    @Override
    public void handle(KeyEvent key) {
        // A host's node within the document keeps its own keys.
        if (key.getTarget() == control && (runsCommand(key) || movesCaret(key))) {
            key.consume();
        }
    }

    private boolean runsCommand(KeyEvent key) {
        boolean isPlain = !key.isControlDown() && !key.isMetaDown() && !key.isAltDown();
        boolean isShortcut = (isMac ? key.isMetaDown() : key.isControlDown()) && !key.isAltDown() && !key.isShiftDown();
        KeyCode code = key.getCode();
        if (code == KeyCode.COPY || (isShortcut && (code == KeyCode.C || code == KeyCode.INSERT))) {
            host.copy();
            return !document.selection().isEmpty();
        }
        if (isShortcut && code == KeyCode.A) {
            targets.focus(null);
            document.select(0, document.length());
            return true;
        }
        if (isPlain && code == KeyCode.TAB) {
            return tab(!key.isShiftDown());
        }
        Target target = code == KeyCode.ENTER ? targets.current() : code == KeyCode.SPACE ? page.focused() : null;
        if (isPlain && target != null) {
            targets.activate(target);
        }
        return isPlain && target != null;
    }

    private boolean tab(boolean forward) {
        page.setKeysInUse(true);
        if (page.focused() == null) {
            moves.bringIntoView();
        }
        if (targets.focusNext(forward)) {
            return true;
        }
        if (document.selection().isEmpty()) {
            document.select(0, 0);
        }
        return false;
    }

    private boolean movesCaret(KeyEvent key) {
        if (!key.getCode().isNavigationKey() || (!isMac && (key.isAltDown() || key.isMetaDown()))) {
            return false;
        }
        boolean isPaging = key.getCode() == KeyCode.PAGE_UP || key.getCode() == KeyCode.PAGE_DOWN;
        if (isPaging && key.isControlDown()) {
            return false;
        }
        moves.bringIntoView();
        Range before = document.selection();
        int caret = destinationOf(key);
        page.setKeysInUse(true);
        targets.focus(null);
        document.select(key.isShiftDown() ? document.anchor() : caret, caret);
        revealer.reveal(caret, false);
        // At an end of the text, a list around the viewer can move on.
        return !document.selection().equals(before) || key.isShiftDown() || Cells.around(control) == null;
    }

    private int destinationOf(KeyEvent key) {
        int caret = document.caret();
        boolean toEdge = isMac && key.isMetaDown();
        return switch (key.getCode()) {
            case LEFT, KP_LEFT -> sideways(key, moves.runsFromRight(caret));
            case RIGHT, KP_RIGHT -> sideways(key, !moves.runsFromRight(caret));
            case UP, KP_UP -> toEdge ? 0 : vertically(x -> moves.line(caret, x, false));
            case DOWN, KP_DOWN -> toEdge ? end() : vertically(x -> moves.line(caret, x, true));
            case PAGE_UP -> vertically(x -> moves.page(caret, x, false));
            case PAGE_DOWN -> vertically(x -> moves.page(caret, x, true));
            case HOME -> isMac || key.isControlDown() ? 0 : moves.edgeOfLine(caret, false);
            default -> isMac || key.isControlDown() ? end() : moves.edgeOfLine(caret, true);
        };
    }

    private int end() {
        return steps.settled(document.length(), false);
    }

    private int sideways(KeyEvent key, boolean forward) {
        int caret = document.caret();
        Range selection = document.selection();
        if (isMac && key.isMetaDown()) {
            return moves.edgeOfLine(caret, forward);
        } else if (isMac ? key.isAltDown() : key.isControlDown()) {
            return steps.word(caret, forward);
        } else if (!key.isShiftDown() && !selection.isEmpty()) {
            return steps.settled(forward ? selection.to() : selection.from(), false);
        }
        return steps.character(caret, forward);
    }

    private int vertically(DoubleToIntFunction move) {
        Bounds caret = revealer.caretAt(document.caret());
        goalX = document.caret() == goalCaret || caret == null ? goalX : caret.getMinX();
        goalCaret = steps.settled(move.applyAsInt(goalX), false);
        return goalCaret;
    }
}
