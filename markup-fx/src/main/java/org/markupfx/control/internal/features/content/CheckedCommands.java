package org.markupfx.control.internal.features.content;

import static java.util.Objects.requireNonNull;

import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.internal.bridge.PictureChange;
import org.markupfx.core.internal.cleaner.Attributes;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.images.ImageData;

/** The commands whose text comes from a host or a form. Each throws IllegalArgumentException for what cannot be saved. */
public final class CheckedCommands {
    private final Commands commands;
    private final Supplier<LinkPolicy> links;

    public CheckedCommands(Commands commands, Supplier<LinkPolicy> links) {
        this.commands = commands;
        this.links = links;
    }

    public boolean allowsLink(String href) {
        return links.get().allows(href);
    }

    public void insertLink(String href, @Nullable String text) {
        if (requireNonNull(href, "href").isBlank() || !allowsLink(href)) {
            throw new IllegalArgumentException("href must be relative, or have a scheme of "
                    + new TreeSet<>(links.get().schemes()));
        }
        commands.insertLink(href, text == null ? null : text.replaceAll("\\R", " "));
    }

    public void insertImage(String src, @Nullable String alt) {
        commands.insertImage(checkedImage(src), alt);
    }

    public void updateImage(String src, @Nullable String alt) {
        commands.updateImage(checkedImage(src), alt);
    }

    public void updateSizedImage(String src, @Nullable String alt, @Nullable Integer width, @Nullable Integer height) {
        commands.updateSizedImage(checkedImage(src), alt, width, height);
    }

    public void updatePicture(PictureChange change) {
        checkedImage(change.src());
        commands.updatePicture(change);
    }

    public void setCodeLanguage(@Nullable String language) {
        if (language != null && !Attributes.isLanguage(language)) {
            throw new IllegalArgumentException("language must be 1 to 40 letters, digits and _+#.-");
        }
        commands.setCodeLanguage(language);
    }

    private static String checkedImage(String src) {
        if (requireNonNull(src, "src").isBlank() || !LinkPolicy.allowsImage(src)) {
            throw new IllegalArgumentException("src must be relative, or an http, https, file, cid or image data URL");
        }
        ImageData.checkDataUri(src);
        return src;
    }
}
