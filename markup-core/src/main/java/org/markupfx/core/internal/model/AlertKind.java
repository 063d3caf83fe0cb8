package org.markupfx.core.internal.model;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** GitHub's kinds of alert, as in {@code > [!NOTE]}. */
public enum AlertKind {
    NOTE,
    TIP,
    IMPORTANT,
    WARNING,
    CAUTION;

    /** As HTML has it, in lower case. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<AlertKind> withId(String id) {
        return Stream.of(values()).filter(kind -> kind.id().equals(id)).findFirst();
    }
}
