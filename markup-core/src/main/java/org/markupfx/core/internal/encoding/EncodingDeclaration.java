package org.markupfx.core.internal.encoding;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the encoding that a page names. The parser cannot be asked, as it needs the decoded text. */
final class EncodingDeclaration {
    private static final Pattern START = Pattern.compile("<(!--|\\??[a-zA-Z][^\\s/<>]*+)");
    private static final Pattern QUOTED_VALUE_OR_END = Pattern.compile("=\\s*+(?:\"[^\"]*+\"|'[^']*+')|>");
    private static final Pattern LABEL = Pattern.compile("(?i)(charset|encoding)\\s*+=\\s*+[\"']?\\s*+([\\w:.-]+)");
    /** A description or a list of keywords may speak of a charset. */
    private static final Pattern OTHER_META =
            Pattern.compile("(?i)\\s(?:name|property)\\s*+=\\s*+[\"']?+(?!content-type|charset)");

    private static final Pattern CONTENT = Pattern.compile("(?i)\\scontent\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')");
    private static final Set<String> HOLDING_TEXT = Set.of("script", "style", "title", "textarea", "xmp");

    private EncodingDeclaration() {}

    /** Takes the bytes, one to a character. What only looks like a tag, in a comment, script or attribute, is passed over. */
    static @Nullable String labelIn(String page) {
        Matcher start = START.matcher(page);
        Matcher inTag = QUOTED_VALUE_OR_END.matcher(page);
        for (int at = 0; start.find(at); ) {
            String name = start.group(1).toLowerCase(Locale.ROOT);
            if (name.equals("!--")) {
                // The dashes of "<!-->" open and close it.
                at = after("-->", page, start.start());
                continue;
            }
            at = endOfTag(inTag, start.end(), page.length());
            if (name.equals("meta") || name.equals("?xml")) {
                String label = labelOf(page.substring(start.end(), at), name.equals("meta") ? "charset" : "encoding");
                if (label != null) {
                    return label;
                }
            } else if (HOLDING_TEXT.contains(name) && !page.startsWith("/>", at - 2)) {
                at = after("</" + name, page, at);
            }
        }
        return null;
    }

    private static int endOfTag(Matcher inTag, int from, int endOfPage) {
        for (int at = from; inTag.find(at); at = inTag.end()) {
            if (inTag.end() - inTag.start() == 1) {
                return inTag.end();
            }
        }
        return endOfPage;
    }

    private static @Nullable String labelOf(String attributes, String key) {
        String declaring = OTHER_META.matcher(attributes).find()
                ? CONTENT.matcher(attributes).replaceAll("")
                : attributes;
        return LABEL.matcher(declaring)
                .results()
                .filter(found -> found.group(1).equalsIgnoreCase(key))
                .map(found -> found.group(2))
                .findFirst()
                .orElse(null);
    }

    private static int after(String end, String page, int from) {
        for (int at = from; (at = page.indexOf(end.charAt(0), at)) >= 0; at++) {
            if (page.regionMatches(true, at, end, 0, end.length())) {
                return at + end.length();
            }
        }
        return page.length();
    }
}
