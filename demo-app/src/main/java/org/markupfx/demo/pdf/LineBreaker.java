package org.markupfx.demo.pdf;

import com.ibm.icu.text.BreakIterator;
import com.openhtmltopdf.extend.FSTextBreaker;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds where lines may end by Unicode's rules, which also cover the scripts that have no spaces. */
final class LineBreaker implements FSTextBreaker {
    private final BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);

    static List<String> split(String text) {
        LineBreaker breaker = new LineBreaker();
        breaker.setText(text);
        List<String> parts = new ArrayList<>();
        for (int start = 0, end = breaker.next(); end != BreakIterator.DONE; start = end, end = breaker.next()) {
            parts.add(text.substring(start, end));
        }
        return parts;
    }

    @Override
    public void setText(String text) {
        breaks.setText(text);
    }

    @Override
    public int next() {
        return breaks.next();
    }
}
