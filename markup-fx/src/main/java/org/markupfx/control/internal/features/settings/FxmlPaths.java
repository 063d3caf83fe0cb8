package org.markupfx.control.internal.features.settings;

import java.net.URI;
import java.nio.file.Path;

/** Paths as FXML gives them. */
public final class FxmlPaths {
    private FxmlPaths() {}

    /** A location that starts with {@code @} comes as a URL, with its spaces as they were written. */
    public static Path of(Object given) {
        if (given instanceof Path path) {
            return path;
        }
        String location = given.toString();
        if (location.startsWith("file:")) {
            return Path.of(URI.create(location.replace(" ", "%20"))).normalize();
        }
        if (location.matches("(jar|jrt|https?):.*")) {
            throw new IllegalArgumentException(location + " is no folder on the disk");
        }
        return Path.of(location);
    }
}
