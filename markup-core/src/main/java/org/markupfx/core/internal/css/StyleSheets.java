package org.markupfx.core.internal.css;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.markupfx.core.internal.css.CssTokenizer.Kind;

/** Finds the rules and the addresses in a style sheet. */
public final class StyleSheets {
    private static final int SCREEN_WIDTH = 800;
    private static final Pattern WIDTH_QUERY =
            Pattern.compile("\\(\\s*+(min|max)-width\\s*+:\\s*+(\\d{1,5})(px|r?em)\\s*+\\)");

    private StyleSheets() {}

    /** Gives the selectors and declarations of each rule that applies on a screen. Other at-rules are skipped. */
    public static void forEachRule(String sheet, BiConsumer<String, Declarations> action) {
        forEachRule(sheet, action, true);
    }

    /** Whether a media query holds in a window of a usual size. One that asks about anything else does not. */
    public static boolean appliesOnScreen(String queries) {
        return queries.isBlank()
                || CssLists.split(queries.toLowerCase(Locale.ROOT), 20).stream()
                        .anyMatch(query -> Stream.of(query.split("\\band\\b")).allMatch(StyleSheets::holds));
    }

    private static boolean holds(String condition) {
        Matcher width = WIDTH_QUERY.matcher(condition.strip());
        if (!width.matches()) {
            return condition.strip().matches("(only\\s++)?(all|screen)");
        }
        int pixels = Integer.parseInt(width.group(2)) * (width.group(3).equals("px") ? 1 : 16);
        return width.group(1).equals("min") ? pixels <= SCREEN_WIDTH : pixels >= SCREEN_WIDTH;
    }

    private static void forEachRule(String sheet, BiConsumer<String, Declarations> action, boolean isTopLevel) {
        StringBuilder selectors = new StringBuilder();
        int depth = 0;
        int bodyStart = 0;
        for (CssTokenizer tokens = new CssTokenizer(sheet); tokens.next(); ) {
            if (tokens.is('{')) {
                bodyStart = depth++ == 0 ? tokens.end() : bodyStart;
            } else if (tokens.is('}') && depth > 0 && --depth == 0) {
                if (!isAtRule(selectors)) {
                    action.accept(
                            selectors.toString().strip(),
                            Declarations.parse(sheet.substring(bodyStart, tokens.start())));
                } else if (isTopLevel
                        && selectors.indexOf("@media") == 0
                        && appliesOnScreen(selectors.substring("@media".length()))) {
                    forEachRule(sheet.substring(bodyStart, tokens.start()), action, false);
                }
                selectors.setLength(0);
            } else if (depth == 0 && tokens.is(';') && isAtRule(selectors)) {
                selectors.setLength(0);
            } else if (depth == 0
                    && tokens.kind() != Kind.COMMENT
                    && (tokens.kind() != Kind.SPACE || !selectors.isEmpty())) {
                selectors.append(sheet, tokens.start(), tokens.end());
            }
        }
    }

    private static boolean isAtRule(StringBuilder selectors) {
        return !selectors.isEmpty() && selectors.charAt(0) == '@';
    }

    /** Replaces the address of each {@code url()} for which the function gives another. */
    public static String replaceUrls(String sheet, Function<String, Optional<String>> replacement) {
        StringBuilder out = new StringBuilder();
        for (CssTokenizer tokens = new CssTokenizer(sheet); tokens.next(); ) {
            Optional<String> other = tokens.kind() == Kind.URL ? replacement.apply(tokens.value()) : Optional.empty();
            out.append(other.map(url -> "url(" + quote(url, '"') + ")").orElseGet(tokens::text));
        }
        return out.toString();
    }

    /** Writes a text of one line as a CSS string. */
    public static String quote(String text, char quote) {
        return quote + text.replace("\\", "\\\\").replace(String.valueOf(quote), "\\" + quote) + quote;
    }
}
