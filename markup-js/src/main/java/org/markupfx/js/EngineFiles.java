package org.markupfx.js;

import java.net.URL;

/** Finds the engine's files, which only a class of this module can do on the module path. */
public final class EngineFiles {
    private EngineFiles() {}

    /** The location of a file such as {@code markup.html}. */
    public static URL locate(String name) {
        URL url = EngineFiles.class.getResource(name);
        if (url == null) {
            throw new IllegalStateException(name + " is missing from the markup-js jar");
        }
        return url;
    }
}
