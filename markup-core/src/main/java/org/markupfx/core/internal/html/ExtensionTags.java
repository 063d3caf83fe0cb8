package org.markupfx.core.internal.html;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.markupfx.core.Extension;
import org.markupfx.core.internal.model.ExtensionTag;
import org.markupfx.core.internal.model.TextNormalizer;

/** Checks the values that a host gives for an extension's element. */
public final class ExtensionTags {
    private ExtensionTags() {}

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
        return BlockTags.of(ExtensionTag.of(extension, values), ExtensionRules.isLeaf(extension.getKind()))
                .opening();
    }

    /** An atom's text is one line. */
    public static String text(Extension extension, Map<String, String> values, String own) {
        String text =
                extension.getTag().equals("hr") ? "" : extension.textFor(values).orElse(own);
        return TextNormalizer.oneLine(text);
    }
}
