package org.markupfx.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Takes a document's images along when it is saved in another folder. */
final class DocumentImages {
    /** Where the document has been, for an image that undo brings back after Save As. */
    private final Set<Path> earlierFolders = new LinkedHashSet<>();

    void forgetFolders() {
        earlierFolders.clear();
    }

    void rememberFolder(Path folder) {
        earlierFolders.add(folder);
    }

    /** Fetches an image that the document's present folder lacks. */
    void fetch(Path image, Path folder) throws IOException {
        for (Path earlier : earlierFolders) {
            if (!Files.exists(image)) {
                copy(earlier.resolve(folder.relativize(image)), image);
            }
        }
    }

    static void copyAll(List<Path> images, Path from, Path to) throws IOException {
        for (Path image : images) {
            copy(image, to.resolve(from.relativize(image)));
        }
    }

    private static void copy(Path image, Path copy) throws IOException {
        if (!Files.isRegularFile(image) || (Files.exists(copy) && Files.mismatch(image, copy) < 0)) {
            return;
        }
        if (Files.exists(copy)) {
            throw new IOException(
                    "The document's image " + image.getFileName() + " would replace another file, " + copy);
        }
        Files.createDirectories(copy.resolveSibling(".").normalize());
        Files.copy(image, copy);
    }
}
