package org.markupfx.core.internal.bridge;

import org.markupfx.core.RangeMark;

/** A {@link RangeMark} as it crosses the bridge. */
public record PageRangeMark(int from, int to, String styleClass, String id, String tooltip) {
    public static PageRangeMark of(RangeMark mark) {
        return new PageRangeMark(mark.getFrom(), mark.getTo(), mark.getStyleClass(), mark.getId(), mark.getTooltip());
    }

    public RangeMark toRangeMark() {
        return RangeMark.of(from, to, styleClass).withId(id).withTooltip(tooltip);
    }
}
