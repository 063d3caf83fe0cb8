package org.markupfx.control.internal.features.page;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * How to compute one of the page's settings, and what it is computed from. A value is compared with the one last sent,
 * so it must not be a collection that changes later.
 */
public record Setting<T extends @Nullable Object>(Supplier<T> value, List<Observable> sources) {
    static <T extends @Nullable Object> Setting<T> of(Supplier<T> value, Observable... sources) {
        return new Setting<>(value, List.of(sources));
    }

    static <T> Setting<T> following(ObservableValue<T> source) {
        return of(source::getValue, source);
    }

    static <T> Setting<T> constant(T value) {
        return of(() -> value);
    }
}
