package org.markupfx.core.internal.model;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.CssColor;
import org.markupfx.core.internal.css.Length;

/**
 * Where a block, picture or link stands, and the look of its box. It is saved as the element's {@code style}.
 *
 * @param values each as {@link LayoutProperty#normalize} gives it
 */
public record Layout(Map<LayoutProperty, String> values) {
    public static final Layout NONE = new Layout(Map.of());

    /** A paragraph with these is a single-spaced line, and is saved as a {@code div}. */
    public static final Layout NO_SPACING =
            NONE.with(LayoutProperty.MARGIN_TOP, "0").with(LayoutProperty.MARGIN_BOTTOM, "0");

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public boolean has(LayoutProperty property) {
        return values.containsKey(property);
    }

    /** Empty if it has none. */
    public String get(LayoutProperty property) {
        return values.getOrDefault(property, "");
    }

    /** Null also for a word, such as {@code auto}. */
    public @Nullable Length length(LayoutProperty property) {
        return has(property) ? Length.parse(get(property)) : null;
    }

    public @Nullable CssColor background() {
        return has(LayoutProperty.BACKGROUND_COLOR) ? new CssColor(get(LayoutProperty.BACKGROUND_COLOR)) : null;
    }

    public boolean hasBorder() {
        return has(LayoutProperty.BORDER)
                || LayoutProperty.BORDER_SIDES.stream().anyMatch(this::has);
    }

    public boolean hasNoSpacing() {
        return get(LayoutProperty.MARGIN_TOP).equals("0")
                && get(LayoutProperty.MARGIN_BOTTOM).equals("0");
    }

    /** Null, or a value that is not kept, takes the property away. */
    public Layout with(LayoutProperty property, @Nullable String value) {
        String normal = value == null ? null : property.normalize(value);
        return normal == null ? where((each, unused) -> each != property) : with(new Layout(Map.of(property, normal)));
    }

    /** The other's values win. */
    public Layout with(Layout other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        Map<LayoutProperty, String> both = new EnumMap<>(values);
        both.putAll(other.values);
        return new Layout(Collections.unmodifiableMap(both));
    }

    public Layout only(Collection<LayoutProperty> properties) {
        return where((property, unused) -> properties.contains(property));
    }

    public Layout without(Collection<LayoutProperty> properties) {
        return where((property, unused) -> !properties.contains(property));
    }

    public Layout where(BiPredicate<LayoutProperty, String> isKept) {
        if (isEmpty()) {
            return this;
        }
        Map<LayoutProperty, String> kept = new EnumMap<>(values);
        kept.entrySet().removeIf(entry -> !isKept.test(entry.getKey(), entry.getValue()));
        return kept.isEmpty() ? NONE : new Layout(Collections.unmodifiableMap(kept));
    }

    public String css() {
        if (isEmpty()) {
            return "";
        }
        return new EnumMap<>(values)
                .entrySet().stream()
                        .map(entry -> entry.getKey().cssName() + ": " + entry.getValue())
                        .collect(joining("; "));
    }
}
