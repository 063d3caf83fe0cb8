package org.markupfx.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;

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
            copyIfMissing(earlier.resolve(folder.relativize(image)), image);
        }
    }

    /** Copies none if any would replace another file. */
    static void copyAll(List<Path> images, Path from, Path to) throws IOException {
        for (Path image : images) {
            Path copy = to.resolve(from.relativize(image));
            if (Files.isRegularFile(image) && Files.exists(copy) && Files.mismatch(image, copy) >= 0) {
                throw new IOException(
                        "The document's image " + image.getFileName() + " would replace another file, " + copy);
            }
        }
        for (Path image : images) {
            copyIfMissing(image, to.resolve(from.relativize(image)));
        }
    }

    /** The sources, such as {@code ../a.png}, that are not copied along and lead to no file from the other folder. */
    static List<String> leftBehind(String html, Path from, Path to) {
        return Jsoup.parseBodyFragment(html).select("img").eachAttr("src").stream()
                .filter(src -> src.contains("../") && isFile(from, src) && !isFile(to, src))
                .filter(src -> !resolve(from, src).startsWith(from))
                .distinct()
                .toList();
    }

    private static boolean isFile(Path folder, String src) {
        try {
            return Files.isRegularFile(resolve(folder, src));
        } catch (IllegalArgumentException noPath) {
            return false;
        }
    }

    private static Path resolve(Path folder, String src) {
        return folder.resolve(URLDecoder.decode(src.replaceFirst("[?#].*", "").replace("+", "%2B"), UTF_8))
                .normalize();
    }

    private static void copyIfMissing(Path image, Path copy) throws IOException {
        if (Files.isRegularFile(image) && !Files.exists(copy)) {
            Files.createDirectories(copy.resolveSibling(".").normalize());
            Files.copy(image, copy);
        }
    }
}
