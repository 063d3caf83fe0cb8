package org.markupfx.core.internal.css;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.markupfx.core.internal.css.CssTokenizer.Kind;

/** Finds the rules and the addresses in a style sheet. */
public final class StyleSheets {
    private StyleSheets() {}

    /** Gives the selectors and declarations of each top-level rule. Rules in an at-rule apply only sometimes, and are skipped. */
    public static void forEachRule(String sheet, BiConsumer<String, Declarations> action) {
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
