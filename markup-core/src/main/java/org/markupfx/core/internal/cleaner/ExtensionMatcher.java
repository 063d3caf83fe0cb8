package org.markupfx.core.internal.cleaner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DroppedContent;
import org.markupfx.core.Extension;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.ExtensionRules;

/** Finds the extension that an element belongs to. */
final class ExtensionMatcher {
    /** Tags that mean nothing to the format, and so need no class to be an extension's. */
    private static final Pattern DISTINCTIVE_TAG = Pattern.compile("mark|abbr|time|data|.+-.+");

    private final List<Extension> extensions;
    private final DroppedCounter dropped;

    ExtensionMatcher(List<Extension> extensions, DroppedCounter dropped) {
        this.extensions = extensions;
        this.dropped = dropped;
    }

    @Nullable
    Extension find(Element element) {
        if (extensions.isEmpty()) {
            return null;
        }
        if (CustomElements.isMarked(element)) {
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
                                        && DISTINCTIVE_TAG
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
                dropped.note(DroppedContent.EXTENSIONS);
            }
        }
        return values;
    }

    static String markerOf(Extension extension) {
        return ExtensionRules.isLeaf(extension.getKind()) ? BlockTags.ATOM_MARKER : BlockTags.MARKER;
    }
}
