package org.markupfx.control.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.function.Function;
import org.markupfx.core.internal.files.PrivateFile;
import org.markupfx.js.EngineFiles;

/** Where the page and its scripts come from, by their names, and the folders that the page may be copied to. */
public record PageAssets(Function<String, URL> locator, List<String> folders) {
    public static PageAssets standard() {
        return new PageAssets(EngineFiles::locate, PrivateFile.standardFolders());
    }

    byte[] bytes(String name) throws IOException {
        try (InputStream in = locator.apply(name).openStream()) {
            return in.readAllBytes();
        }
    }

    String script(String name) throws IOException {
        return new String(bytes(name + ".js"), UTF_8);
    }
}
