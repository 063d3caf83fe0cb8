package org.markupfx.core.internal.html;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.Extension;
import org.markupfx.core.internal.model.ExtensionTag;
import org.markupfx.core.internal.model.Texts;

/** Recognises the elements of extensions, and writes their tags. */
public final class ExtensionTags {

    /** Tags that mean nothing to the format, and so need no class to be an extension's. */
    private static final Pattern TELLING_TAG = Pattern.compile("mark|abbr|time|data|.+-.+");

    private final List<Extension> extensions;
    private final Losses losses;

    ExtensionTags(List<Extension> extensions, Losses losses) {
        this.extensions = extensions;
        this.losses = losses;
    }

    @Nullable
    Extension find(Element element) {
        if (extensions.isEmpty()) {
            return null;
        }
        if (MarkedElements.isMarked(element)) {
            String name = element.attr(element.hasAttr(BlockTags.MARKER) ? BlockTags.MARKER : BlockTags.ATOM_MARKER);
            return extensions.stream()
                    .filter(each -> each.getName().equals(name)
                            && element.hasAttr(markerOf(each))
                            && element.nameIs(each.getTag()))
                    .findFirst()
                    .orElse(null);
        }
        List<Extension> sameTag = extensions.stream()
                .filter(each -> element.nameIs(each.getTag()))
                .toList();
        return sameTag.stream()
                .filter(each -> element.hasClass(each.getStyleClass()))
                .findFirst()
                .orElse(
                        sameTag.size() == 1
                                        && TELLING_TAG
                                                .matcher(element.normalName())
                                                .matches()
                                ? sameTag.get(0)
                                : null);
    }

    /** The declared attributes that an element has. A value that is not allowed is left out, and reported. */
    Map<String, String> valuesOf(Element element, Extension extension) {
        Map<String, String> values = new HashMap<>();
        for (String name : extension.getAttributeNames()) {
            if (element.hasAttr(name) && extension.allows(name, element.attr(name))) {
                values.put(name, element.attr(name));
            } else if (element.hasAttr(name)) {
                losses.note(DroppedContent.EXTENSIONS);
            }
        }
        return values;
    }

    private static String markerOf(Extension extension) {
        return ExtensionRules.isAtom(extension.getKind()) ? BlockTags.ATOM_MARKER : BlockTags.MARKER;
    }

    /** The opening tag for values of the host's, which must all be allowed. */
    public static String opening(Extension extension, Map<String, String> values) {
        values.forEach((name, value) -> {
            ExtensionRules.checkValue(name, requireNonNull(value, name));
            if (!extension.allows(name, value)) {
                throw new IllegalArgumentException(
                        extension.getAttributeNames().contains(name)
                                ? extension.getName() + " does not allow that value for " + name
                                : extension.getName() + " has no attribute " + name + "; it has "
                                        + extension.getAttributeNames());
            }
        });
        return BlockTags.of(ExtensionTag.of(extension, values), ExtensionRules.isAtom(extension.getKind()))
                .opening();
    }

    /** An atom's text is one line. */
    public static String text(Extension extension, Map<String, String> values, String own) {
        String text =
                extension.getTag().equals("hr") ? "" : extension.textFor(values).orElse(own);
        return Texts.oneLine(text);
    }
}
