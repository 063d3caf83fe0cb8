package org.markupfx.core.internal.mail;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.core.internal.images.ImageStore;

/** Gathers the images of one mail, each once. */
public final class MailImages {
    /** Anything else in a loaded mail's id could break the header that it goes into. */
    private static final Pattern PLAIN_CID = Pattern.compile("cid:[\\w.@$+=-]{1,200}");

    private final @Nullable ImageStore store;
    private final Map<String, URL> resources;
    private final Map<String, ImageData> parts = new LinkedHashMap<>();
    private final Map<String, MailPicture> attached = new HashMap<>();
    private final Map<String, String> sources = new HashMap<>();
    private final List<String> missing = new ArrayList<>();

    public MailImages(@Nullable Path directory, Map<String, URL> resources) {
        store = directory == null ? null : new ImageStore(directory);
        this.resources = resources;
    }

    /** Gives the source that the mail uses for an image. */
    public String attach(String src) {
        return sources.computeIfAbsent(src, this::decide);
    }

    private String decide(String src) {
        Optional<ImageData> image = read(src);
        if (image.isEmpty()) {
            if (!src.matches("(?is)(https?:)?//.*")) {
                missing.add(src);
            }
            return src;
        }
        String id = PLAIN_CID.matcher(src).matches() ? src.substring(4) : UUID.randomUUID() + "@markupfx";
        MailPicture picture = MailPicture.of(image.get());
        if (picture.photo() == null) {
            missing.add(src);
        }
        parts.put(id, picture.data());
        attached.put("cid:" + id, picture);
        return "cid:" + id;
    }

    /** A quoted mail is a stranger's, so its sources may reach no file outside the directory. */
    private Optional<ImageData> read(String src) {
        try {
            URL resource = resources.get(src);
            if (resource != null) {
                try (InputStream in = resource.openStream()) {
                    return Optional.of(ImageData.of(in.readNBytes((int) Limit.IMAGE_BYTES.max() + 1)));
                }
            }
            return store != null && store.resolveInside(src).isPresent() ? store.read(src) : ImageData.ofDataUri(src);
        } catch (IOException | Limit.Exceeded unusable) {
            return Optional.empty();
        }
    }

    /** By the sources that the mail uses. */
    Map<String, MailPicture> attached() {
        return attached;
    }

    public Map<String, ImageData> parts() {
        return parts;
    }

    public List<String> missing() {
        return List.copyOf(missing);
    }
}
