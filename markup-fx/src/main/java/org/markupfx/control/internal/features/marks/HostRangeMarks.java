package org.markupfx.control.internal.features.marks;

import java.util.List;
import java.util.stream.Stream;
import org.markupfx.control.internal.coordinator.EditorState;
import org.markupfx.control.internal.engine.Engine;
import org.markupfx.core.RangeMark;
import org.markupfx.core.internal.bridge.PageRangeMark;

/** The marks that the host puts at positions. */
public record HostRangeMarks(Engine engine, EditorState state) {
    public void set(String group, List<RangeMark> marks) {
        List<PageRangeMark> placed = marks.stream().map(PageRangeMark::of).toList();
        engine.runWhenReady(() -> {
            for (PageRangeMark mark : placed) {
                if (mark.to() > state.size()) {
                    throw new IllegalArgumentException(
                            mark.toRangeMark() + " is outside the document (0 to " + state.size() + ")");
                }
            }
            engine.now().placeMarks(group, placed);
        });
    }

    public List<RangeMark> get(String group) {
        return Stream.ofNullable(engine.now().placedMarks(group))
                .flatMap(List::stream)
                .map(PageRangeMark::toRangeMark)
                .toList();
    }
}
