package org.markupfx.core.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Alignment;

/**
 * The values that a paragraph or heading has for the {@link #ATTRIBUTES}, and its layout.
 *
 * <pre>{@code
 * Alignment alignment = paragraph.format().get(ParagraphFormat.ALIGNMENT);
 * }</pre>
 */
public record ParagraphFormat(Map<ParagraphAttribute<?>, Object> values, Layout layout) {
    public static final ParagraphAttribute<Alignment> ALIGNMENT = new AlignmentAttribute();
    public static final ParagraphAttribute<Direction> DIRECTION = new DirectionAttribute();

    /** In the order in which they are saved, which must be the order of the engine's features. */
    public static final List<ParagraphAttribute<?>> ATTRIBUTES = List.of(ALIGNMENT, DIRECTION);

    public static final ParagraphFormat NONE = new ParagraphFormat(Map.of(), Layout.NONE);

    /** Whether some attribute is saved as this CSS property. */
    public static boolean hasCssProperty(String property) {
        return ATTRIBUTES.stream().anyMatch(each -> each.isCss() && each.name().equals(property));
    }

    @SuppressWarnings("unchecked") // An attribute is only ever given a value of its own type.
    public <T> @Nullable T get(ParagraphAttribute<T> attribute) {
        return (T) values.get(attribute);
    }

    /** The value as it is saved. */
    public <T> @Nullable String write(ParagraphAttribute<T> attribute) {
        T value = get(attribute);
        return value == null ? null : attribute.write(value);
    }

    /** Null takes the attribute away. */
    public <T> ParagraphFormat with(ParagraphAttribute<T> attribute, @Nullable T value) {
        if (Objects.equals(get(attribute), value)) {
            return this;
        }
        Map<ParagraphAttribute<?>, Object> changed = new HashMap<>(values);
        changed.compute(attribute, (unused, old) -> value);
        return new ParagraphFormat(Map.copyOf(changed), layout);
    }

    public ParagraphFormat with(Layout other) {
        return other.equals(layout) ? this : new ParagraphFormat(values, other);
    }

    /** The format inside an element, where this is the format around it. */
    public ParagraphFormat inside(ParagraphAttribute.Element element) {
        ParagraphFormat inner = this;
        for (ParagraphAttribute<?> attribute : ATTRIBUTES) {
            inner = inner.read(attribute, element);
        }
        return inner;
    }

    private <T> ParagraphFormat read(ParagraphAttribute<T> attribute, ParagraphAttribute.Element element) {
        return with(attribute, attribute.read(element, get(attribute)));
    }

    public ParagraphFormat withoutDefaults() {
        ParagraphFormat rest = this;
        for (ParagraphAttribute<?> attribute : values.keySet()) {
            rest = isDefault(attribute) ? rest.with(attribute, null) : rest;
        }
        return rest;
    }

    private <T> boolean isDefault(ParagraphAttribute<T> attribute) {
        T value = get(attribute);
        return value != null && attribute.isDefault(value, this);
    }
}
