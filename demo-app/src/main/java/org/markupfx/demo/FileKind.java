package org.markupfx.demo;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The forms in which the demo reads and writes a file. */
enum FileKind {
    HTML("HTML", "html", "htm", "shtml"),
    XHTML("XHTML", "xhtml", "xht"),
    MARKDOWN("Markdown", "md", "markdown", "mdown", "mkd", "mkdn", "mkdown", "mdwn"),
    TEXT("Plain text", "txt", "text");

    private final String label;
    /** Without their dots, and the usual one first. */
    private final String extensions;

    FileKind(String label, String... extensions) {
        this.label = label;
        this.extensions = String.join(" ", extensions);
    }

    static Optional<FileKind> named(String fileName) {
        String extension = extensionOf(fileName);
        return Stream.of(values())
                .filter(kind -> kind.extensions().contains(extension))
                .findFirst();
    }

    /** In lower case, and empty for a name with no dot. */
    static String extensionOf(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    String label() {
        return label;
    }

    List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    boolean isPage() {
        return this == HTML || this == XHTML;
    }
}
