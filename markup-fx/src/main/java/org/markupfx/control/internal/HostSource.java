package org.markupfx.control.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.TextFiles;

/** A host's style sheet or script: text, a URL, or neither for a resource that was not found. */
public record HostSource(
        String name, @Nullable String text, @Nullable URL url) {
    String read() throws IOException {
        return text != null ? text : TextFiles.decode(bytes(url), false);
    }

    static byte[] bytes(@Nullable URL url) throws IOException {
        if (url == null) {
            throw new IOException("no such resource");
        }
        try (InputStream in = url.openStream()) {
            return in.readAllBytes();
        }
    }
}
