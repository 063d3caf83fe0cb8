package org.markupfx.core.internal.css;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.markupfx.core.internal.css.CssTokenizer.Kind;

/** The properties and values of a {@code style} attribute, or of a rule. Of two with one property, the later counts. */
public final class Declarations {
    private static final Declarations NONE = new Declarations("", Map.of(), Set.of());
    private static final Pattern LENGTH = Pattern.compile("(-?\\d{0,6}\\.?\\d{1,9})(pt|px|in|cm|mm|em)");

    private final String source;
    private final Map<String, String> values;
    private final Set<String> important;

    private Declarations(String source, Map<String, String> values, Set<String> important) {
        this.important = important;
        this.source = source;
        this.values = values;
    }

    public static Declarations parse(String css) {
        if (css.isEmpty()) {
            return NONE;
        }
        Map<String, String> values = new LinkedHashMap<>();
        Set<String> important = new HashSet<>();
        StringBuilder text = new StringBuilder();
        int colon = -1;
        int bang = -1;
        CssTokenizer tokens = new CssTokenizer(css);
        for (boolean more = true; more; ) {
            more = tokens.next();
            if (!more || tokens.is(';')) {
                add(text, colon, bang, values, important);
                text.setLength(0);
                colon = -1;
                bang = -1;
            } else if (tokens.kind() == Kind.COMMENT) {
                text.append(' ');
            } else {
                colon = colon < 0 && tokens.is(':') ? text.length() : colon;
                bang = tokens.is('!') ? text.length() : bang;
                text.append(css, tokens.start(), tokens.end());
            }
        }
        return new Declarations(css, Collections.unmodifiableMap(values), important);
    }

    private static void add(
            StringBuilder declaration, int colon, int bang, Map<String, String> values, Set<String> important) {
        if (colon <= 0) {
            return;
        }
        String property = declaration.substring(0, colon).strip().toLowerCase(Locale.ROOT);
        boolean isImportant =
                bang > colon && declaration.substring(bang + 1).strip().equalsIgnoreCase("important");
        if (isImportant) {
            important.add(property);
        }
        // It moves to the end, where it wins over a shorthand that came between the two.
        values.remove(property);
        values.put(
                property,
                declaration
                        .substring(colon + 1, isImportant ? bang : declaration.length())
                        .strip());
    }

    public boolean isImportant(String property) {
        return important.contains(property);
    }

    /** The text that they were parsed from. */
    public String source() {
        return source;
    }

    /** In lower case, and in the order in which they were written. */
    public Set<String> properties() {
        return values.keySet();
    }

    /** A value in lower case; empty if there is none. */
    public String get(String property) {
        return getOr(property, "");
    }

    /** A value, or else the other one, in lower case. */
    public String getOr(String property, String otherwise) {
        return values.getOrDefault(property, otherwise).toLowerCase(Locale.ROOT);
    }

    /** A value in the case that it was written in; empty if there is none. */
    public String asWritten(String property) {
        return values.getOrDefault(property, "");
    }

    /** A length in points; 0 when it is missing or relative to something unknown. */
    public double points(String property) {
        if (!values.containsKey(property)) {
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
