package org.markupfx.control.internal.features.images;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.Photo;

/** Opens the URLs that the page was allowed to load, off the JavaFX thread. The last downloads are kept for their copies. */
final class ImageBytes {
    /** A browser leaves these signs as they are. */
    private static final Pattern NOT_IN_URIS = Pattern.compile("[|^`{}\\[\\]\\\\]|%(?!\\p{XDigit}{2})");

    private static final int TIMEOUT_MILLIS = 15_000;
    private static final int MOST_KEPT_BYTES = 32 << 20;

    private final Supplier<String> userAgent;
    private final BooleanSupplier remoteAllowed;
    private final Map<String, byte[]> downloads = new LinkedHashMap<>(16, 0.75f, true);

    ImageBytes(Supplier<String> userAgent, BooleanSupplier remoteAllowed) {
        this.userAgent = userAgent;
        this.remoteAllowed = remoteAllowed;
    }

    static boolean isRemote(String url) {
        return url.startsWith("http");
    }

    InputStream open(String url) throws IOException {
        if (url.startsWith("data:")) {
            // The start of one may have been cut within a group of four characters.
            int characters = url.length() - url.indexOf(',') - 1;
            return new ByteArrayInputStream(
                    ImageData.decode(url, url.length() == Photo.HEADER_BYTES ? characters & ~3 : characters));
        }
        if (isRemote(url)) {
            return new ByteArrayInputStream(download(url));
        }
        if (!url.startsWith("file:")) {
            return uriOf(url).toURL().openStream();
        }
        Path file = fileOf(url);
        // Opening a pipe would wait for ever.
        if (!Files.isRegularFile(file)) {
            throw new IOException("it is not a file");
        }
        return Files.newInputStream(file);
    }

    /** A file's time and size. It is empty for what is no file. */
    static String versionOf(String url) {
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

    private static URI uriOf(String url) {
        return URI.create(NOT_IN_URIS
                .matcher(url.replaceFirst("#.*", ""))
                .replaceAll(sign -> "%%%02X".formatted((int) sign.group().charAt(0))));
    }

    /** Throws {@link Limit.Exceeded} for one that is too large. */
    byte[] download(String url) throws IOException {
        synchronized (downloads) {
            byte[] kept = downloads.get(url);
            if (kept != null) {
                return kept;
            }
        }
        if (!remoteAllowed.getAsBoolean()) {
            throw new IOException("remote images are no longer allowed");
        }
        URLConnection connection = uriOf(url).toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setRequestProperty("User-Agent", userAgent.get());
        connection.setRequestProperty("Accept", "image/png, image/jpeg, image/gif, image/svg+xml, */*;q=0.5");
        try (InputStream in = connection.getInputStream()) {
            byte[] bytes = in.readNBytes((int) Limit.IMAGE_BYTES.most() + 1);
            Limit.IMAGE_BYTES.check(bytes.length);
            keep(url, bytes);
            return bytes;
        }
    }

    private void keep(String url, byte[] bytes) {
        synchronized (downloads) {
            downloads.put(url, bytes);
            while (downloads.size() > 1
                    && downloads.values().stream()
                                    .mapToLong(each -> each.length)
                                    .sum()
                            > MOST_KEPT_BYTES) {
                downloads.remove(downloads.keySet().iterator().next());
            }
        }
    }

    void forget() {
        synchronized (downloads) {
            downloads.clear();
        }
    }
}
