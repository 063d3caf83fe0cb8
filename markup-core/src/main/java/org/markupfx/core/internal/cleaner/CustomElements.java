package org.markupfx.core.internal.cleaner;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DocumentRegion;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.ExtensionRules;
import org.markupfx.core.internal.html.MarkdownElement;
import org.markupfx.core.internal.model.AlertKind;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.TextNormalizer;

/** Recognises Markdown's own elements and regions, by the marker that they are saved with. */
final class CustomElements {
    private static final Pattern LABEL = Pattern.compile("[^ \t\r\n]+");

    private CustomElements() {}

    /** Whether it claims to be a Markdown element, a region or an extension's. */
    static boolean isMarked(Element element) {
        return element.attributesSize() > 0
                && (element.hasAttr(BlockTags.MARKER) || element.hasAttr(BlockTags.ATOM_MARKER));
    }

    /** The kind that an element is marked as, if it has that kind's tag and valid attributes. */
    static @Nullable MarkdownElement markdownElement(Element element) {
        if (!isMarked(element)) {
            return null;
        }
        String id = element.attr(BlockTags.MARKER) + element.attr(BlockTags.ATOM_MARKER);
        return Stream.of(MarkdownElement.values())
                .filter(kind -> kind.id().equals(id) && isValid(kind, element))
                .findFirst()
                .orElse(null);
    }

    private static boolean isValid(MarkdownElement kind, Element element) {
        return switch (kind) {
            case SOURCE -> element.nameIs("pre") || element.nameIs("code");
            case FORMULA -> element.nameIs("pre") || element.nameIs("span");
            case FRONT_MATTER -> element.nameIs("pre");
            case FOOTNOTE ->
                element.nameIs("div") && LABEL.matcher(footnoteLabel(element)).matches();
            case FOOTNOTE_REF ->
                element.nameIs("a") && LABEL.matcher(footnoteLabel(element)).matches();
            case ALERT -> element.nameIs("blockquote") && alertKind(element).isPresent();
            case DETAILS -> element.nameIs("details");
            case KBD -> element.nameIs("kbd");
            case BOX -> element.nameIs("div") && element.attr("data-fence").matches(Block.Box.FENCE);
            case SOFT_BREAK -> element.nameIs("br");
        };
    }

    /** Of a footnote, or of a reference to one. */
    static String footnoteLabel(Element element) {
        return element.nameIs("a") ? element.attr("href").replaceFirst("^#fn-", "") : element.attr("data-label");
    }

    static Optional<AlertKind> alertKind(Element element) {
        return AlertKind.withId(element.attr("data-kind"));
    }

    static @Nullable DocumentRegion region(Element element) {
        if (!element.attr(BlockTags.MARKER).equals(BlockTags.REGION)
                || !element.nameIs("div")
                || !ExtensionRules.isRegionId(element.id())) {
            return null;
        }
        return DocumentRegion.editable(element.id())
                .withLocked(element.attr("data-locked").equals("true"))
                .withStyleClass(ExtensionRules.isClass(element.className()) ? element.className() : "")
                .withPromptText(TextNormalizer.normalize(element.attr("data-prompt")));
    }
}
