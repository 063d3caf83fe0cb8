package org.markupfx.core.internal.images;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Reads the local URLs that an editor or viewer is allowed to load, off the JavaFX thread. */
public final class ImageBytes {
    /** A browser leaves these signs as they are. */
    private static final Pattern NOT_IN_URIS = Pattern.compile("[|^`{}\\[\\]\\\\]|%(?!\\p{XDigit}{2})");

    /** The brackets of an IPv6 address must stay. */
    private static final Pattern SERVER = Pattern.compile("^https?://[^/?]*");

    private ImageBytes() {}

    public static boolean isRemote(String url) {
        return url.startsWith("http");
    }

    /** A data URI may have been cut anywhere. */
    public static ImageFile of(String url, FileReads files) {
        if (url.startsWith("data:")) {
            int characters = url.length() - url.indexOf(',') - 1;
            byte[] all = ImageData.decode(url, url.length() == RasterInfo.HEADER_BYTES ? characters & ~3 : characters);
            return most -> all.length > most ? Arrays.copyOf(all, most) : all;
        }
        if (url.startsWith("file:")) {
            return most -> files.read(fileOf(url), most);
        }
        return most -> {
            try (InputStream in = uriOf(url).toURL().openStream()) {
                return in.readNBytes(most);
            }
        };
    }

    /** A file's time and size. It is empty for what is no file. */
    public static String versionOf(String url) {
        if (!url.startsWith("file:")) {
            return "";
        }
        try {
            BasicFileAttributes file = Files.readAttributes(fileOf(url), BasicFileAttributes.class);
            return file.lastModifiedTime() + "-" + file.size();
        } catch (IOException | IllegalArgumentException missing) {
            return "";
        }
    }

    private static Path fileOf(String url) {
        return Path.of(uriOf(url.replaceFirst("\\?.*", "")));
    }

    public static URI uriOf(String url) {
        String whole = url.replaceFirst("#.*", "");
        String rest = SERVER.matcher(whole).replaceFirst("");
        return URI.create(whole.substring(0, whole.length() - rest.length())
                + NOT_IN_URIS
                        .matcher(rest)
                        .replaceAll(
                                sign -> "%%%02X".formatted((int) sign.group().charAt(0))));
    }
}
