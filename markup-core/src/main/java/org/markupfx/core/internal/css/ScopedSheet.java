package org.markupfx.core.internal.css;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a style sheet for a whole page so that it styles only one element and what that holds. */
public final class ScopedSheet {
    private static final Set<String> ROOTS = Set.of(":root", "html", "body");
    private static final Pattern HOLDS_RULES = Pattern.compile("@(?:media|supports|layer|container)\\b");
    private static final Pattern PSEUDO_ELEMENT =
            Pattern.compile("(?:::[\\w-]++(?:\\([^()]*+\\))?|:before|:after|:first-line|:first-letter)$");

    private ScopedSheet() {}

    /** Comments between rules are left out. */
    public static String of(String sheet, String scope) {
        StringBuilder out = new StringBuilder();
        StringBuilder head = new StringBuilder();
        int depth = 0;
        int bodyStart = 0;
        for (CssTokenizer tokens = new CssTokenizer(sheet); tokens.next(); ) {
            if (tokens.is('{')) {
                bodyStart = depth++ == 0 ? tokens.end() : bodyStart;
            } else if (tokens.is('}') && depth > 0 && --depth == 0) {
                out.append(rule(head.toString().strip(), sheet.substring(bodyStart, tokens.start()), scope));
                head.setLength(0);
            } else if (depth == 0 && tokens.is(';')) {
                out.append(head.toString().strip()).append(";\n");
                head.setLength(0);
            } else if (depth == 0 && tokens.kind() != CssTokenizer.Kind.COMMENT) {
                head.append(tokens.text());
            }
        }
        return out.toString();
    }

    private static String rule(String head, String body, String scope) {
        if (head.startsWith("@")) {
            return head + " {" + (HOLDS_RULES.matcher(head).lookingAt() ? "\n" + of(body, scope) : body) + "}\n";
        }
        return selectors(head).stream().map(selector -> scoped(selector, scope)).collect(joining(", ")) + " {" + body
                + "}\n";
    }

    private static List<String> selectors(String list) {
        List<String> selectors = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (CssTokenizer tokens = new CssTokenizer(list); tokens.next(); ) {
            depth += tokens.text().endsWith("(") ? 1 : tokens.is(')') ? -1 : 0;
            if (depth == 0 && tokens.is(',')) {
                selectors.add(list.substring(start, tokens.start()).strip());
                start = tokens.end();
            }
        }
        selectors.add(list.substring(start).strip());
        return selectors;
    }

    /** Each selector gains one class, so the rules keep their order among themselves, and win over the page's plain ones. */
    private static String scoped(String selector, String scope) {
        if (ROOTS.contains(selector)) {
            return scope;
        }
        Matcher pseudo = PSEUDO_ELEMENT.matcher(selector);
        int end = pseudo.find() ? pseudo.start() : selector.length();
        return selector.substring(0, end) + ":is(" + scope + ", " + scope + " *)" + selector.substring(end);
    }
}
