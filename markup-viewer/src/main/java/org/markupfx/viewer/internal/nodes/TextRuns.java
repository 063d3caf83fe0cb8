package org.markupfx.viewer.internal.nodes;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Cuts text into the runs that each get a node, to get round three faults of JavaFX on Linux. Where a line breaks within a node of a
 * shaped script, such as Hindi or Arabic, the rest of that node is drawn on both lines. Right-to-left text that needs two fonts has its parts in the wrong order. And marks that have no width are drawn as boxes.
 */
final class TextRuns {
    private static final Pattern NEEDS_CUTS = Pattern.compile(
            "[\\u00ad\\u200b\\u2060\\ufeff\\u0300-\\u036f\\u0590-\\u1cff\\u200c-\\u200f\\u202a-\\u202e\\u2066-\\u206f\\ufb1d-\\ufdff\\ufe70-\\ufefc]");
    /** These steer the text around them. */
    private static final String UNSEEN = "[\\u200c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u206f]";

    /** JavaFX does nothing with these, but would give them room. */
    private static final String UNDRAWN = "[\\u00ad\\u200b\\u2060\\ufeff]";

    /** Scripts without spaces, whose lines JavaFX breaks at any letter. */
    private static final String UNSPACED = "[\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]";

    /** A letter of those with its marks, and with the letters that Khmer and Myanmar stack under it. */
    private static final String CLUSTER = UNSPACED + "(?:[\\u17d2\\u1039]\\p{L}|[\\p{M}\\u0e33\\u0eb3])*+";

    /** The letters of a word that runs from the right, or one of those scripts' signs or digits. */
    private static final String FROM_RIGHT =
            "[[\\p{L}\\p{M}]&&[\\u0590-\\u08ff\\ufb1d-\\ufefc]](?:\\u200d|[[\\p{L}\\p{M}]&&[\\u0590-\\u08ff\\ufb1d-\\ufefc]])*+|[\\u0590-\\u08ff]";

    private static final Pattern ALONE = Pattern.compile(UNSEEN + "++|" + UNDRAWN + "++|" + CLUSTER + "|" + FROM_RIGHT);
    private static final Pattern ONLY_UNDRAWN = Pattern.compile(UNDRAWN + "++");

    private static final Pattern ONLY_UNSEEN = Pattern.compile(UNSEEN + "++");

    private TextRuns() {}

    /** A run ends wherever a line could, if the text has a shaped script or {@code isBidi}. */
    static List<String> of(String text, boolean isBidi) {
        if (!isBidi && !NEEDS_CUTS.matcher(text).find()) {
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

    static boolean isUndrawn(String run) {
        return ONLY_UNDRAWN.matcher(run).matches();
    }

    static boolean isUnseen(String run) {
        return ONLY_UNSEEN.matcher(run).matches();
    }
}
