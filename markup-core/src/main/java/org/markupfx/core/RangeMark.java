package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A range of text that is drawn with a style class and a tooltip, and is no part of the document. Immutable.
 *
 * <pre>{@code
 * RangeMark.of(selection.from(), selection.to(), "comment").withId("c1").withTooltip("Is this still true?");
 * }</pre>
 */
public final class RangeMark {
    private static final Pattern CLASS_NAME = Pattern.compile("-?[\\p{L}_][\\p{L}\\p{N}_-]*");

    private final int from;
    private final int to;
    private final String styleClass;
    private final String id;
    private final String tooltip;

    private RangeMark(int from, int to, String styleClass, String id, String tooltip) {
        this.from = from;
        this.to = to;
        this.styleClass = styleClass;
        this.id = id;
        this.tooltip = tooltip;
    }

    /**
     * A mark with no id and no tooltip. Its ends are positions as in {@link Selection}, or for a {@link TextChecker}
     * indices in the text.
     *
     * @throws IllegalArgumentException if the range is empty or negative, or the class is not one CSS name
     */
    public static RangeMark of(int from, int to, String styleClass) {
        if (from < 0 || to <= from) {
            throw new IllegalArgumentException("A mark needs 0 <= from < to, and not " + from + " and " + to);
        }
        if (!CLASS_NAME.matcher(requireNonNull(styleClass, "styleClass")).matches()) {
            throw new IllegalArgumentException("styleClass must be one CSS name, and not \"" + styleClass + '"');
        }
        return new RangeMark(from, to, styleClass, "", "");
    }

    /** The same mark with something for the host to know it by. */
    public RangeMark withId(String value) {
        return new RangeMark(from, to, styleClass, requireNonNull(value, "id"), tooltip);
    }

    /** The same mark with plain text that shows while the pointer rests on it. */
    public RangeMark withTooltip(String value) {
        return new RangeMark(from, to, styleClass, id, requireNonNull(value, "tooltip"));
    }

    /** Where it starts. */
    public int getFrom() {
        return from;
    }

    /** Where it ends. */
    public int getTo() {
        return to;
    }

    /** The class for the editor's user style sheets. */
    public String getStyleClass() {
        return styleClass;
    }

    /** Empty unless the host gave one. */
    public String getId() {
        return id;
    }

    /** Empty when there is none. */
    public String getTooltip() {
        return tooltip;
    }

    private List<?> values() {
        return List.of(from, to, styleClass, id, tooltip);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RangeMark that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "RangeMark[" + from + " to " + to + ", " + styleClass + (id.isEmpty() ? "" : ", " + id) + "]";
    }
}
