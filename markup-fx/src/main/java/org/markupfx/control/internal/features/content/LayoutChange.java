package org.markupfx.control.internal.features.content;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.internal.model.LayoutProperty;

/** Gathers new values for the layout at the selection, which are then set as one undo step. */
public final class LayoutChange {
    /** What a value is for. */
    public enum Target {
        PAGE,
        PARAGRAPH,
        TABLE,
        COLUMN,
        ROW,
        /** The selected ones. */
        CELL,
        /** All of the table's. */
        CELLS;

        private String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Map<String, Map<String, String>> current;
    private final Map<String, Map<String, String>> changes = new HashMap<>();

    /** Takes the engine's layouts, or null if they are not needed. */
    public LayoutChange(@Nullable Map<String, Map<String, String>> current) {
        this.current = current == null ? Map.of() : current;
    }

    /** The value that it has now; empty for none. */
    public String old(Target target, LayoutProperty property) {
        return current.getOrDefault((target == Target.CELLS ? Target.CELL : target).key(), Map.of())
                .getOrDefault(property.cssName(), "");
    }

    /** The value that it will have. */
    public String get(Target target, LayoutProperty property) {
        return changes.getOrDefault(target.key(), Map.of()).getOrDefault(property.cssName(), old(target, property));
    }

    public boolean isSet(Target target, LayoutProperty property) {
        return changes.getOrDefault(target.key(), Map.of()).containsKey(property.cssName());
    }

    /**
     * An empty value takes the property away.
     *
     * @throws IllegalArgumentException if the value cannot be saved
     */
    public LayoutChange set(Target target, LayoutProperty property, String value) {
        String normal = value.isEmpty() ? "" : property.normalize(value);
        if (normal == null) {
            throw new IllegalArgumentException("\"" + value + "\" cannot be a " + property.cssName());
        }
        changes.computeIfAbsent(target.key(), unused -> new HashMap<>()).put(property.cssName(), normal);
        return this;
    }

    public void clear() {
        changes.clear();
    }

    public void apply(Commands commands) {
        if (!changes.isEmpty()) {
            commands.setLayouts(changes);
        }
    }
}
