package org.markupfx.viewer.internal.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.css.CssMetaData;
import javafx.css.StyleConverter;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;

/** Declares a styleable property of a view. */
final class CssProperty<N extends Styleable, V> extends CssMetaData<N, V> {
    private final Function<N, StyleableProperty<V>> property;

    CssProperty(
            String name,
            StyleConverter<?, V> converter,
            V initial,
            boolean inherits,
            Function<N, StyleableProperty<V>> property) {
        super(name, converter, initial, inherits);
        this.property = property;
    }

    @SafeVarargs
    static List<CssMetaData<? extends Styleable, ?>> join(
            List<CssMetaData<? extends Styleable, ?>> inherited, CssMetaData<? extends Styleable, ?>... own) {
        List<CssMetaData<? extends Styleable, ?>> all = new ArrayList<>(inherited);
        for (CssMetaData<? extends Styleable, ?> each : own) {
            all.add(each);
        }
        return List.copyOf(all);
    }

    @Override
    public boolean isSettable(N node) {
        return true;
    }

    @Override
    public StyleableProperty<V> getStyleableProperty(N node) {
        return property.apply(node);
    }
}
