package org.markupfx.control.internal.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.bridge.PageMark;
import org.markupfx.core.internal.bridge.Passage;

/** The engine's calls for range marks. A checker is known there by a number. */
public interface MarkCalls {
    void placeMarks(String group, List<PageMark> marks);

    @Nullable
    List<PageMark> placedMarks(String group);

    void setCheckers(List<Integer> ids);

    void checkAgain(int checker);

    /** Answers {@code CheckWanted}, with a list for each text. */
    void takeFindings(int checker, List<List<PageMark>> marks);

    @Nullable
    Passage proseAtSelection();
}
