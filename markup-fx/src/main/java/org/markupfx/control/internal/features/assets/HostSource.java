package org.markupfx.control.internal.features.assets;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.coordinator.Delegate;
import org.markupfx.core.MarkupError;
import org.markupfx.core.internal.encoding.TextFiles;

/** A host's style sheet or script: text, a URL, or neither for a resource that was not found. */
public record HostSource(
        String name, @Nullable String text, @Nullable URL url) {
    /** What cannot be read is reported as a {@code kind}, such as "script". */
    Optional<String> read(String kind, Delegate delegate) {
        try {
            return Optional.of(text != null ? text : TextFiles.decodeAsset(bytes(url)));
        } catch (IOException e) {
            delegate.report(
                    MarkupError.Kind.RESOURCE, "Cannot read the " + kind + " " + name + ": " + e.getMessage(), e);
            return Optional.empty();
        }
    }

    public static byte[] bytes(@Nullable URL url) throws IOException {
        if (url == null) {
            throw new IOException("no such resource");
        }
        try (InputStream in = url.openStream()) {
            return in.readAllBytes();
        }
    }
}
