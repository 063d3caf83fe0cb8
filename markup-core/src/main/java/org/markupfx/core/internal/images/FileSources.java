package org.markupfx.core.internal.images;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.markupfx.core.internal.html.LinkPolicy;

/** Finds the file that an image's source names, by the rules that the page shows it by: see sources.ts. */
public final class FileSources {
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
    private static final Pattern DRIVE_PATH = Pattern.compile("(?is)[a-z]:([/\\\\]|%5c).*");

    private FileSources() {}

    /** For {@code a.png} or {@code ..\a.png}. */
    static Optional<Path> relative(String src, Path directory) {
        String path = pathIn(src);
        return LinkPolicy.schemeOf(path) != null || path.isEmpty() || path.startsWith("/")
                ? Optional.empty()
                : toPath(path).map(directory::resolve).map(Path::normalize);
    }

    /** For {@code /a.png}, {@code C:\a.png} or a file URL. A look at another host is a request, so only the directory may be on one. */
    public static Optional<Path> absolute(String src, Path directory) {
        String path = pathIn(src.strip().replaceFirst("(?i)^file:([/\\\\]{2}(localhost)?(?=[/\\\\]|[a-z]:))?", ""))
                .replaceFirst("^/+(?=[A-Za-z]:)", "");
        // On Windows a path without a drive is on the directory's. Elsewhere one with a drive has no root.
        return toPath(path)
                .filter(found -> found.getRoot() != null)
                .map(directory::resolve)
                .map(Path::normalize)
                .filter(file -> path.matches("(?s)([A-Za-z]:/|/(?!/)).*") || file.startsWith(directory));
    }

    /** In a path from Windows, "#" is part of a name. */
    private static String pathIn(String src) {
        String address = src.strip();
        return decode(DRIVE_PATH.matcher(address).matches() ? address : address.replaceFirst("(?s)[?#].*", ""))
                .replace('\\', '/');
    }

    private static Optional<Path> toPath(String path) {
        try {
            return Optional.of(Path.of(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Undoes percent-encoding. A percent sign that starts no character, as in {@code 100%.png}, stands for itself. */
    public static String decode(String text) {
        return ESCAPES.matcher(text).replaceAll(escapes -> {
            try {
                byte[] bytes = HexFormat.of().withPrefix("%").parseHex(escapes.group());
                return Matcher.quoteReplacement(
                        UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
            } catch (CharacterCodingException notUtf8) {
                return "$0";
            }
        });
    }
}
