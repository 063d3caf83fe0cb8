package org.markupfx.viewer.internal.pictures;

import static java.util.Objects.requireNonNullElse;

import java.net.URL;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.images.FileSources;
import org.markupfx.core.internal.images.ImageImport;
import org.markupfx.core.internal.images.ImageStore;

/**
 * Finds the URL to load for a picture's source, by the editor's rules.
 *
 * @param directory where relative sources lead; null if they lead nowhere
 */
public record PictureSources(@Nullable Path directory, boolean remoteAllowed, Map<String, URL> resources) {
    /** Empty where it may not or cannot be loaded. */
    Optional<String> urlOf(String src) {
        URL resource = resources.get(src);
        if (resource != null) {
            return Optional.of(resource.toExternalForm());
        }
        String address = src.startsWith("data:") ? src : src.strip().replaceFirst("^//", "https://");
        String scheme = requireNonNullElse(LinkPolicy.schemeOf(address), "");
        if (scheme.equals("data")) {
            return Optional.of(address);
        }
        if (scheme.equals("http") || scheme.equals("https")) {
            String url = scheme + address.substring(address.indexOf(':')).replace(" ", "%20");
            return remoteAllowed ? Optional.of(url) : Optional.empty();
        }
        return fileOf(src).map(path -> path.toUri().toString());
    }

    /** Without a directory this has only whole paths. */
    private ImageStore store() {
        return new ImageStore(requireNonNullElse(directory, Path.of("")));
    }

    private Optional<Path> fileOf(String src) {
        return directory == null ? FileSources.absolute(src, store().directory()) : store().resolve(src);
    }

    /** A file's picture is embedded. */
    public String forClipboard(String src) {
        return fileOf(src).isPresent() ? ImageImport.forClipboard(src, store()) : src;
    }
}
