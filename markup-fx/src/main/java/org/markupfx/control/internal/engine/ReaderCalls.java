package org.markupfx.control.internal.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.CaretBounds;
import org.markupfx.core.internal.bridge.Reading;

/**
 * The engine's calls for a screen reader. That gets the document as plain text, with a line for each block and a
 * description for each picture. Offsets count in that text, and points are in CSS pixels of the page.
 */
public interface ReaderCalls {
    /** Since the last such call; the first is from an empty text. */
    Reading.@Nullable Replacement readerTextChange();

    Reading.@Nullable Selected readerSelection();

    void readerSelect(int anchor, int head);

    /** Replaces what differs from this text, as one undo step. */
    void readerSetText(String text);

    /** The number of the line, as it is drawn. */
    @Nullable
    Integer readerLineAt(int offset);

    Reading.@Nullable Line readerLine(int index);

    /** A box for each line. */
    @Nullable
    List<CaretBounds> readerBounds(int start, int end);

    @Nullable
    Integer readerOffsetAt(double x, double y);

    void readerReveal(int offset);

    Reading.@Nullable CaretFont readerFont();

    /** What the caret is in, from the outside in. */
    @Nullable
    List<Reading.Surrounding> readerSurroundings();

    /** Has the page look and act as if it had the focus. */
    void setReaderFocus(boolean hasFocus);
}
