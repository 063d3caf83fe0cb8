package org.markupfx.js;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the engine's files, which only a class of this module can do on the module path. */
public final class EngineFiles {
    private static final List<String> PAGE_FILES =
            List.of("markup.html", "markup.js", "highlighter.js", "typesetter.js", "typesetter.css");

    /** As in build-emoji.js. */
    private static final int EMOJI_FILES = 64;

    private static @Nullable Path copies;

    private EngineFiles() {}

    /** The location of a file such as {@code markup.html}. */
    public static URL locate(String name) {
        URL url = EngineFiles.class.getResource(name);
        if (url == null) {
            throw new IllegalStateException(name + " is missing from the markup-js jar");
        }
        return url;
    }

    /**
     * The page to load. WebView lets only a page from a file or a jar run its script and show local images, so from
     * anywhere else, such as a runtime image, it is first copied to a temporary folder.
     */
    public static synchronized URL page() {
        URL page = locate("markup.html");
        if (page.getProtocol().equals("file") || page.getProtocol().equals("jar")) {
            return page;
        }
        try {
            // The system may have cleared its temporary folder since the last editor was made.
            if (copies == null || !PAGE_FILES.stream().map(copies::resolve).allMatch(Files::exists)) {
                copies = copyPage();
            }
            return copies.resolve("markup.html").toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot copy the editor's page to a temporary folder", e);
        }
    }

    /** The file that has the picture of an emoji with this first code point: a line with its name, a space and SVG. */
    public static URL emojiStartingWith(int codePoint) {
        return locate("emoji-" + codePoint % EMOJI_FILES + ".txt");
    }

    private static Path copyPage() throws IOException {
        Path folder = Files.createTempDirectory("markupfx-page");
        folder.toFile().deleteOnExit();
        for (String name : PAGE_FILES) {
            try (InputStream file = locate(name).openStream()) {
                Files.copy(file, folder.resolve(name));
            }
            folder.resolve(name).toFile().deleteOnExit();
        }
        return folder;
    }
}
