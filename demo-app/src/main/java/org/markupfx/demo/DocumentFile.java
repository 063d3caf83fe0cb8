package org.markupfx.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Where a document is kept, and in which form. */
record DocumentFile(Path path, FileKind kind) {
    DocumentFile {
        path = path.toAbsolutePath().normalize();
    }

    /** With the kind that its name shows. Any other name is plain text, as reading it so changes nothing. */
    static DocumentFile named(Path path) {
        return new DocumentFile(
                path, FileKind.named(String.valueOf(path.getFileName())).orElse(FileKind.TEXT));
    }

    String name() {
        return String.valueOf(Objects.requireNonNullElse(path.getFileName(), path));
    }

    Path folder() {
        return Objects.requireNonNullElse(path.getParent(), path);
    }

    /** Also by way of a link, or in other letter case where the system ignores that. */
    boolean isAt(Path other) {
        try {
            return Files.isSameFile(path, other.toAbsolutePath().normalize());
        } catch (IOException oneIsMissing) {
            return false;
        }
    }
}
