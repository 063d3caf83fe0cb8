package org.markupfx.core.internal.css;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.CssTokenizer.Kind;

/** A font's name and those of its fallbacks, without quotes. */
public record FontFamily(List<String> names) {
    private static final int MAX_NAMES = 12;
    private static final int MAX_TRIED = 100;

    /** With no colon, bracket or backslash, a name is harmless even to a program that ignores the quotes around it. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N} ._+&@#!();'’\"-]{1,64}");

    private static final Pattern IDENTIFIER = Pattern.compile("-?[A-Za-z][A-Za-z0-9-]*");
    private static final Pattern NO_FONT = Pattern.compile("(?i)|inherit|initial|unset|revert|-webkit-standard");

    /** Takes a CSS value, or bare names with commas. Null if none of them can be a font's name. */
    public static @Nullable FontFamily parse(String given) {
        // Mail programs put quotes around a whole list, and so a comma in a string also separates.
        List<String> names = CssLists.split(given, MAX_TRIED).stream()
                .flatMap(item -> Stream.of(valueOf(item).split(",", MAX_TRIED)))
                .map(FontFamily::withoutStrayQuotes)
                .filter(NAME.asMatchPredicate())
                .limit(MAX_NAMES)
                .toList();
        return NO_FONT.matcher(String.join(",", names)).matches() ? null : new FontFamily(names);
    }

    /** What one string says, or else the item's words with their escapes resolved. */
    private static String valueOf(String item) {
        StringBuilder value = new StringBuilder();
        for (CssTokenizer tokens = new CssTokenizer(item); tokens.next(); ) {
            boolean isWhole = tokens.start() == 0 && tokens.end() == item.length();
            boolean isRead = tokens.kind() == Kind.WORD || (tokens.kind() == Kind.STRING && isWhole);
            value.append(isRead ? tokens.value() : tokens.text());
        }
        return value.toString();
    }

    /** They are left by quoting twice, or by a cut. An apostrophe at the end alone belongs to the name, as in Rockin'. */
    private static String withoutStrayQuotes(String name) {
        int from = 0;
        int to = name.length();
        while (from < to && isQuoteOrSpace(name.charAt(from))) {
            from++;
        }
        boolean isOpened = !name.substring(0, from).isBlank();
        boolean hasLoneQuote = name.indexOf('"') == name.stripTrailing().length() - 1;
        while ((isOpened || hasLoneQuote) && from < to && isQuoteOrSpace(name.charAt(to - 1))) {
            to--;
        }
        return name.substring(from, to).strip();
    }

    private static boolean isQuoteOrSpace(char c) {
        return c == '"' || c == '\'' || Character.isWhitespace(c);
    }

    /** As it is saved. */
    public String css() {
        return names.stream()
                .map(name -> IDENTIFIER.matcher(name).matches()
                        ? name
                        : StyleSheets.quote(name, name.contains("'") ? '"' : '\''))
                .collect(joining(", "));
    }
}
