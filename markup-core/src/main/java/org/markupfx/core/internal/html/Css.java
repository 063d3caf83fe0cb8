package org.markupfx.core.internal.html;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** The declarations of a {@code style} attribute, in lower case. */
record Css(Map<String, String> declarations, String style) {
    private static final Css NONE = new Css(Map.of(), "");
    private static final Pattern LENGTH = Pattern.compile("(-?\\d{0,6}\\.?\\d{1,9})(pt|px|in|cm|mm|em)");

    static Css of(Element element) {
        String style = element.attr("style");
        if (style.isEmpty()) {
            return NONE;
        }
        Map<String, String> declarations = new HashMap<>();
        for (String declaration :
                style.toLowerCase(Locale.ROOT).replace("!important", "").split(";")) {
            int colon = declaration.indexOf(':');
            if (colon > 0) {
                declarations.put(
                        declaration.substring(0, colon).strip(),
                        declaration.substring(colon + 1).strip());
            }
        }
        return new Css(declarations, style);
    }

    String get(String property) {
        return declarations.getOrDefault(property, "");
    }

    /** A value in the case that it was written in. */
    String written(String property) {
        String value = get(property);
        for (int at = 0; !value.isEmpty() && value.length() < 1000 && at + value.length() <= style.length(); at++) {
            if (style.regionMatches(true, at, value, 0, value.length())) {
                return style.substring(at, at + value.length());
            }
        }
        return value;
    }

    String getOr(String property, String otherwise) {
        return declarations.getOrDefault(property, otherwise.toLowerCase(Locale.ROOT));
    }

    /** A length in points; 0 when it is missing or relative to something unknown. */
    double points(String property) {
        if (!declarations.containsKey(property)) {
            return 0;
        }
        Matcher length = LENGTH.matcher(get(property));
        if (!length.matches()) {
            return 0;
        }
        return Double.parseDouble(length.group(1))
                * switch (length.group(2)) {
                    case "px" -> 0.75;
                    case "in" -> 72;
                    case "cm" -> 28.35;
                    case "mm" -> 2.835;
                    case "em" -> 12;
                    default -> 1;
                };
    }
}
