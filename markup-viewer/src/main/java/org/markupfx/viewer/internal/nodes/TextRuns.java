package org.markupfx.viewer.internal.nodes;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Cuts text into the runs that each get a node, to get round two faults of JavaFX on Linux. Where a line breaks within a node of a
 * shaped script, such as Hindi or Arabic, the rest of that node is drawn on both lines. And marks that have no width are drawn as boxes.
 */
final class TextRuns {
    private static final Pattern SHAPED = Pattern.compile(
            "[\\u0300-\\u036f\\u0590-\\u1cff\\u200c-\\u200f\\u202a-\\u202e\\u2066-\\u206f\\ufb1d-\\ufdff\\ufe70-\\ufefc]");
    private static final String UNSEEN = "[\\u200b\\u200c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u206f\\ufeff]";

    /** Scripts without spaces, whose lines JavaFX breaks at any letter. */
    private static final String UNSPACED = "[\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]";

    /** A letter of those with its marks, and with the letters that Khmer and Myanmar stack under it. */
    private static final Pattern ALONE =
            Pattern.compile(UNSEEN + "++|" + UNSPACED + "(?:[\\u17d2\\u1039]\\p{L}|[\\p{M}\\u0e33\\u0eb3])*+");

    private static final Pattern ONLY_UNSEEN = Pattern.compile(UNSEEN + "++");

    private TextRuns() {}

    /** A run ends wherever a line could, if the text has a shaped script or {@code isBidi}. */
    static List<String> of(String text, boolean isBidi) {
        if (!isBidi && !SHAPED.matcher(text).find()) {
            return List.of(text);
        }
        BitSet cuts = new BitSet();
        BreakIterator breaks = BreakIterator.getLineInstance();
        breaks.setText(text);
        for (int at = breaks.next(); at != BreakIterator.DONE; at = breaks.next()) {
            cuts.set(at);
        }
        ALONE.matcher(text).results().forEach(alone -> {
            cuts.set(alone.start());
            cuts.set(alone.end());
        });
        List<String> runs = new ArrayList<>();
        for (int from = 0; from < text.length(); from = cuts.nextSetBit(from + 1)) {
            runs.add(text.substring(from, cuts.nextSetBit(from + 1)));
        }
        return runs;
    }

    static boolean isUnseen(String run) {
        return ONLY_UNSEEN.matcher(run).matches();
    }
}
