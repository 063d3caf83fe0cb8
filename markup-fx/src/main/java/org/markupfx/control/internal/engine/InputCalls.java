package org.markupfx.control.internal.engine;

import org.jspecify.annotations.Nullable;

/** The engine's calls for keys and the pointer. Points are in CSS pixels; a boolean says whether the engine acted. */
public interface InputCalls {
    void focus();

    /** Scrolls to the selection, if none of it is in view. */
    void revealSelection();

    void type(String text);

    void compose(String committed, String composed, int caret);

    /** Keeps what an input method has composed so far, as text. */
    void endComposition();

    boolean pressTab(boolean backward);

    /** Tab in a read-only document, which goes to the next link or other thing that can be activated. */
    boolean tabToStop(boolean backward);

    /** Activates what that has reached. */
    boolean pressStop();

    /** Does what a click would on the footnote, element or range mark at the selection. */
    boolean activateAtSelection();

    /** Shows a key press to the host's scripts, and to nothing else in the page. */
    boolean offerKey(int keyCode, boolean shift, boolean control, boolean alt, boolean meta);

    boolean pressEscape();

    boolean stepSearch(boolean backward);

    @Nullable
    Integer positionAt(double x, double y);
    /** Whether a press here may start a drag. */
    boolean grab(double x, double y);
    /** Moves the selection to what a context menu is about. */
    void aim(double x, double y);

    void showDropCaret(double x, double y);

    void hideDropCaret();
}
