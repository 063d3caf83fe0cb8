package org.markupfx.core.internal.html;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.ExistingElement;
import org.markupfx.core.Extension;

/** How an extension's elements stand in the host's own documents. */
public record HostMarkup(
        Map<String, Function<ExistingElement, Optional<Map<String, String>>>> elements,
        @Nullable Function<String, Optional<Map<String, String>>> comments,
        @Nullable BiFunction<Map<String, String>, String, String> writer) {
    /** Set by {@link Extension}, whose public methods do not give this. */
    private static volatile Function<Extension, HostMarkup> access = extension -> {
        throw new IllegalStateException();
    };

    public static void accessBy(Function<Extension, HostMarkup> function) {
        access = function;
    }

    public static HostMarkup of(Extension extension) {
        return access.apply(extension);
    }

    public boolean adopts() {
        return !elements.isEmpty() || comments != null;
    }
}
