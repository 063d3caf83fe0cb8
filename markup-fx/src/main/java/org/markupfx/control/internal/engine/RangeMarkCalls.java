package org.markupfx.control.internal.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.bridge.PageRangeMark;
import org.markupfx.core.internal.bridge.TextSpan;

/** The engine's calls for range marks. A checker is known there by a number. */
public interface RangeMarkCalls {
    void placeMarks(String group, List<PageRangeMark> marks);

    @Nullable
    List<PageRangeMark> placedMarks(String group);

    void setCheckers(List<Integer> ids);

    void checkAgain(int checker);

    /** Answers {@code CheckWanted}, with a list for each text. */
    void takeFindings(int checker, List<List<PageRangeMark>> marks);

    @Nullable
    TextSpan proseAtSelection();
}
