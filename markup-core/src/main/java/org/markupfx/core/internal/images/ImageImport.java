package org.markupfx.core.internal.images;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.html.LinkPolicy;

/**
 * Decides what becomes of the images in one paste or drop. Files are written only by {@link #commit}, so a paste that is
 * refused leaves none behind.
 */
public final class ImageImport {
    /** On the clipboard a local image is a data URI, with its source in this parameter. */
    private static final Pattern COPIED_FROM = Pattern.compile("data:image/[\\w+]+;markupfx-src=([^;,]*);");

    /** Under the home folder. Office on a Mac is in a sandbox, and has no other. */
    private static final String MAC_OFFICE_FOLDER =
            "Library/Group Containers/UBF8T346G9.Office/TemporaryItems/msohtmlclip";

    private final ImageStore store;
    private final boolean asFiles;
    private final OperatingSystem system;
    private final Map<String, ImageData> pending = new LinkedHashMap<>();
    private final Map<String, Optional<String>> decided = new HashMap<>();

    /** Without {@code asFiles}, images are embedded. */
    public ImageImport(ImageStore store, boolean asFiles, OperatingSystem system) {
        this.system = system;
        this.store = store;
        this.asFiles = asFiles;
    }

    /** The source to put on the clipboard, which other programs and editors with another folder can use. */
    public static String forClipboard(String src, ImageStore store) {
        return store.read(src)
                .map(image -> image.dataUri(
                        ";markupfx-src=" + URLEncoder.encode(src, UTF_8).replace("+", "%20")))
                .orElse(src);
    }

    /** Gives the source that the document will use for the image. */
    public String add(ImageData image) {
        if (!asFiles) {
            return image.dataUri("");
        }
        String name = ImageStore.newName(image);
        pending.put(name, image);
        return name;
    }

    /** The source for an image of pasted HTML; empty to drop it. */
    public Optional<String> rewrite(String src, boolean fromEditor) {
        return decided.computeIfAbsent(src, unused -> decide(src, fromEditor));
    }

    private Optional<String> decide(String src, boolean fromEditor) {
        Matcher copied = COPIED_FROM.matcher(src);
        if (copied.lookingAt()) {
            String original = FileSources.decode(copied.group(1));
            return ImageData.ofDataUri(src)
                    .map(image -> store.read(original)
                                    .filter(here -> Arrays.equals(here.bytes(), image.bytes()))
                                    .isPresent()
                            ? original
                            : add(image));
        }
        String scheme = LinkPolicy.schemeOf(src);
        if (fromEditor || scheme == null) {
            return Optional.of(src);
        }
        // It names a part of some other mail.
        if (scheme.equals("cid")) {
            return Optional.empty();
        }
        if (scheme.equals("file") || scheme.length() == 1) {
            return readTemporary(src).map(this::add);
        }
        return asFiles ? ImageData.ofDataUri(src).map(this::add).or(() -> Optional.of(src)) : Optional.of(src);
    }

    /** Office suites put a copy's images in the temporary folder. Pasted HTML may not pull in any other file. */
    private Optional<ImageData> readTemporary(String src) {
        // Word writes a slash too many, which would name another host only on Windows.
        String address = system == OperatingSystem.MAC ? src.replaceFirst("^file:////+", "file:///") : src;
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        // Word does not escape the names in a path.
        Optional<Path> named = FileSources.absolute(address.replace("#", "%23"), temporary);
        if (named.isEmpty()) {
            return Optional.empty();
        }
        try {
            Path file = named.get().toRealPath();
            return isUnder(file, temporary)
                            || (system == OperatingSystem.MAC
                                    && isUnder(file, Path.of(System.getProperty("user.home"), MAC_OFFICE_FOLDER)))
                    ? Optional.of(ImageData.read(file))
                    : Optional.empty();
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    private static boolean isUnder(Path file, Path folder) throws IOException {
        return Files.isDirectory(folder) && file.startsWith(folder.toRealPath());
    }

    public void commit() throws IOException {
        for (Map.Entry<String, ImageData> image : pending.entrySet()) {
            store.write(image.getKey(), image.getValue());
        }
    }
}
