package org.markupfx.control.internal.chrome.dialogs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Paths from Windows's Explorer, typed or pasted into a field for an address. */
final class TypedPaths {
    private static final String PATH = "(?:[A-Za-z]:[/\\\\]|\\\\\\\\).*";
    private static final Pattern QUOTED = Pattern.compile("^\"(" + PATH + ")\"$");

    private TypedPaths() {}

    /** Explorer's "Copy as path" adds quotes. */
    static String unquoted(String typed) {
        return QUOTED.matcher(typed.strip()).replaceFirst("$1");
    }

    static boolean isPath(String typed) {
        return typed.matches(PATH);
    }

    /** For a relative path, as in {@code ..\a.md}. In a URL a backslash is no part of a name. */
    static String withSlashes(String typed) {
        return typed.matches("[^:?#\\\\][^:?#]*") ? typed.replace('\\', '/') : typed;
    }

    /** A relative address for a file under the directory, which then survives a move of both; else a file URL. */
    static String toAddress(String path, Path directory) {
        String file = path.replace('\\', '/');
        String folder = directory.toString().replace('\\', '/').replaceFirst("/?$", "/");
        if (file.length() > folder.length() && file.regionMatches(true, 0, folder, 0, folder.length())) {
            return encode(file.substring(folder.length()));
        }
        return file.startsWith("//")
                ? "file:" + encode(file)
                : "file:///" + file.substring(0, 2) + encode(file.substring(2));
    }

    private static String encode(String path) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }
}
