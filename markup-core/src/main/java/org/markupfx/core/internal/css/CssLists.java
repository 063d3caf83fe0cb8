package org.markupfx.core.internal.css;

import java.util.ArrayList;
import java.util.List;

/** Lists with commas, such as selectors and font families. */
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
}
