package org.markupfx.core.internal.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.markupfx.core.Extension;

/** What a document may hold beyond the default. The public {@code DocumentFormat} is a facade for this. */
public record FormatRules(
        List<Extension> extensions,
        boolean textStylesAllowed,
        boolean layoutAllowed,
        boolean embedsAllowed,
        boolean regionsAllowed,
        boolean formulasAllowed,
        boolean markdownMode,
        Set<String> linkSchemes) {
    public static final FormatRules DEFAULT =
            new FormatRules(List.of(), false, false, false, false, false, false, LinkPolicy.DEFAULT.schemes());

    /** An extension takes the place of an earlier one with its name. */
    public FormatRules {
        Map<String, Extension> byName = new LinkedHashMap<>();
        extensions.forEach(extension -> byName.put(extension.getName(), extension));
        extensions = List.copyOf(byName.values());
        linkSchemes = Set.copyOf(linkSchemes);
    }

    public LinkPolicy links() {
        return new LinkPolicy(linkSchemes);
    }

    public FormatRules withRegionsAllowed(boolean allowed) {
        return new FormatRules(
                extensions,
                textStylesAllowed,
                layoutAllowed,
                embedsAllowed,
                allowed,
                formulasAllowed,
                markdownMode,
                linkSchemes);
    }

    /** These rules, reading Markdown's dollar signs and other dialects as the others do. */
    public FormatRules withMarkdownSyntaxOf(FormatRules other) {
        return new FormatRules(
                extensions,
                textStylesAllowed,
                layoutAllowed,
                embedsAllowed,
                regionsAllowed,
                other.formulasAllowed,
                other.markdownMode,
                linkSchemes);
    }

    /** These rules, and also the extensions, text styles, layout, embeds and regions that the earlier ones allowed. */
    public FormatRules alsoKeeping(FormatRules earlier) {
        return new FormatRules(
                Stream.concat(earlier.extensions.stream(), extensions.stream()).toList(),
                textStylesAllowed || earlier.textStylesAllowed,
                layoutAllowed || earlier.layoutAllowed,
                embedsAllowed || earlier.embedsAllowed,
                regionsAllowed || earlier.regionsAllowed,
                formulasAllowed,
                markdownMode,
                linkSchemes);
    }
}
