package org.markupfx.core.internal.cleaner;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;
import org.jspecify.annotations.Nullable;

/**
 * One selector of a style sheet's rule, with the declarations that the cleaner has a use for.
 *
 * @param key the id, class or tag that an element must have, as in a selector; or {@code *}
 * @param looksUp whether matching it walks through an element's ancestors
 */
record SheetRule(
        Evaluator selector, String key, boolean looksUp, int specificity, int order, String normal, String important) {
    /** jsoup knows more than CSS does, such as regular expressions, which a stranger's page must not get to run. */
    private static final String COMPOUND =
            "(?:\\*|[a-zA-Z][a-zA-Z0-9]*+)?+(?:[.#][\\w-]++|:(?:first|last|only)-(?:child|of-type)|:nth-child\\([\\w+]{1,8}\\)|\\[[\\w-]++(?:[*^$]?=\"?[\\w :;-]*+\"?)?\\])*+";

    private static final Pattern SELECTOR =
            Pattern.compile("(?:" + COMPOUND + "(?: ?[>+] ?| )){0,8}+(" + COMPOUND + ")");
    private static final Pattern PART = Pattern.compile("\\[[^\\]]*+\\]|[.#:]?[\\w-]++(?:\\([^)]*+\\))?");
    private static final int LONGEST_SELECTOR = 200;

    /** Null for a selector that depends on more than the page, such as {@code :hover}. */
    static @Nullable SheetRule of(String written, int order, String normal, String important) {
        String selector = written.length() > LONGEST_SELECTOR
                ? ""
                : written.replaceAll("\\s++", " ").replace(":link", "[href]");
        Matcher whole = SELECTOR.matcher(selector);
        if (!whole.matches() || whole.group(1).isEmpty()) {
            return null;
        }
        String key = PART.matcher(whole.group(1))
                .results()
                .map(MatchResult::group)
                .filter(part -> !part.startsWith(":") && !part.startsWith("["))
                .max(Comparator.comparingInt(SheetRule::weightOf))
                .orElse("*");
        int specificity = PART.matcher(selector)
                .results()
                .mapToInt(part -> weightOf(part.group()))
                .sum();
        try {
            return new SheetRule(
                    QueryParser.parse(selector),
                    key.toLowerCase(Locale.ROOT),
                    whole.start(1) > 0 || selector.contains(":"),
                    specificity,
                    order,
                    normal,
                    important);
        } catch (IllegalArgumentException | IllegalStateException notUnderstood) {
            return null;
        }
    }

    private static int weightOf(String part) {
        return switch (part.charAt(0)) {
            case '#' -> 10_000;
            case '.', ':', '[' -> 100;
            default -> 1;
        };
    }
}
