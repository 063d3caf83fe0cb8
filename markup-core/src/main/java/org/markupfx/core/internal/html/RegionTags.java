package org.markupfx.core.internal.html;

import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.internal.model.Tag;

/** How a region is saved. */
public final class RegionTags {
    static final String NAME = "region";

    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_.:-]{1,100}");

    private RegionTags() {}

    public static boolean isId(String id) {
        return ID.matcher(id).matches();
    }

    static @Nullable DocumentRegion read(Element element) {
        if (!element.attr(ExtensionTags.MARKER).equals(NAME) || !element.nameIs("div") || !isId(element.id())) {
            return null;
        }
        return DocumentRegion.editable(element.id())
                .withLocked(element.attr("data-locked").equals("true"))
                .withStyleClass(ExtensionRules.isClass(element.className()) ? element.className() : "")
                .withPromptText(element.attr("data-prompt"));
    }

    static Tag tag(DocumentRegion region) {
        String attributes = HtmlWriter.attribute("class", orNull(region.getStyleClass()))
                + HtmlWriter.attribute(ExtensionTags.MARKER, NAME)
                + HtmlWriter.attribute("id", region.getId())
                + HtmlWriter.attribute("data-locked", region.isLocked() ? true : null)
                + HtmlWriter.attribute("data-prompt", orNull(region.getPromptText()));
        return new Tag(NAME, "div", attributes, "");
    }

    public static String opening(DocumentRegion region) {
        return tag(region).opening();
    }

    private static @Nullable String orNull(String value) {
        return value.isEmpty() ? null : value;
    }
}
