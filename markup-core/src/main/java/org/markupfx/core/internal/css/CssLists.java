package org.markupfx.core.internal.css;

import java.util.ArrayList;
import java.util.List;

/** Splits lists, such as selectors, font families and the parts of a shorthand. */
public final class CssLists {
    private CssLists() {}

    /** The first items as they are written, without the space around them. */
    public static List<String> split(String list, int most) {
        List<String> items = new ArrayList<>();
        int from = 0;
        for (CssTokenizer tokens = new CssTokenizer(list); items.size() < most && tokens.next(); ) {
            if (tokens.is(',')) {
                items.add(list.substring(from, tokens.start()).strip());
                from = tokens.end();
            }
        }
        if (items.size() < most) {
            items.add(list.substring(from).strip());
        }
        return items;
    }

    /** The parts of a value such as {@code 1px solid rgb(0, 0, 0)}. */
    public static List<String> words(String value) {
        List<String> words = new ArrayList<>();
        int from = 0;
        int depth = 0;
        for (CssTokenizer tokens = new CssTokenizer(value); tokens.next(); ) {
            depth += tokens.is('(') ? 1 : tokens.is(')') ? -1 : 0;
            if (depth == 0 && tokens.kind() == CssTokenizer.Kind.SPACE) {
                words.add(value.substring(from, tokens.start()));
                from = tokens.end();
            }
        }
        words.add(value.substring(from));
        return words;
    }
}
