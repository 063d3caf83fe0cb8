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

    /** Takes a CSS value. Null if none of its names can be a font's. */
    public static @Nullable FontFamily parse(String css) {
        return parse(css, false);
    }

    /** Takes names as a host or a {@code font} element gives them. A name with no quotes around it may then end in one, as Rockin' does. */
    public static @Nullable FontFamily parseNames(String names) {
        return parse(names, true);
    }

    private static @Nullable FontFamily parse(String list, boolean bareNamesAreExact) {
        List<String> names = CssLists.split(list, MAX_TRIED).stream()
                .flatMap(item -> namesIn(item, bareNamesAreExact))
                .filter(NAME.asMatchPredicate())
                .limit(MAX_NAMES)
                .toList();
        return NO_FONT.matcher(String.join(",", names)).matches() ? null : new FontFamily(names);
    }

    /** Mail programs put quotes around a whole list, and so a comma in a string also separates names. */
    private static Stream<String> namesIn(String item, boolean bareNameIsExact) {
        StringBuilder value = new StringBuilder();
        boolean isString = false;
        for (CssTokenizer tokens = new CssTokenizer(item); tokens.next(); ) {
            isString = tokens.kind() == Kind.STRING && tokens.start() == 0 && tokens.end() == item.length();
            value.append(isString || tokens.kind() == Kind.WORD ? tokens.value() : tokens.text());
        }
        String[] names = value.toString().split(",", MAX_TRIED);
        boolean isExact = names.length == 1 && (isString || bareNameIsExact);
        return Stream.of(names)
                .map(String::strip)
                .map(name -> isExact && !isQuoted(name) ? name : withoutOuterQuotes(name));
    }

    /** As a name is that has been put in quotes twice. */
    private static boolean isQuoted(String name) {
        return !name.isEmpty() && isQuoteOrSpace(name.charAt(0)) && isQuoteOrSpace(name.charAt(name.length() - 1));
    }

    private static String withoutOuterQuotes(String name) {
        int from = 0;
        int to = name.length();
        while (from < to && isQuoteOrSpace(name.charAt(from))) {
            from++;
        }
        while (from < to && isQuoteOrSpace(name.charAt(to - 1))) {
            to--;
        }
        return name.substring(from, to);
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
