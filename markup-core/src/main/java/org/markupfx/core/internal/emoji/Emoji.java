package org.markupfx.core.internal.emoji;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the emoji in a text, as the engine's emoji.ts does. Java 17's patterns lack the Unicode properties that it uses. */
public final class Emoji {
    private static final String ALWAYS = "[\\x{1f000}-\\x{1faff}]|"
            + "[\u231a\u231b\u23e9-\u23ec\u23f0\u23f3\u25fd\u25fe\u2614\u2615\u2648-\u2653\u267f\u2693\u26a1\u26aa\u26ab\u26bd\u26be"
            + "\u26c4\u26c5\u26ce\u26d4\u26ea\u26f2\u26f3\u26f5\u26fa\u26fd\u2705\u270a\u270b\u2728\u274c\u274e\u2753-\u2755\u2757"
            + "\u2795-\u2797\u27b0\u27bf\u2b1b\u2b1c\u2b50\u2b55](?!\ufe0e)";

    /** Such signs as © and ↔ are emoji only when a selector, a skin tone or a joiner says so. */
    private static final String SIGN = "[\u00a9\u00ae\u203c\u2049\u2122\u2139\u2194-\u2b55\u3030\u303d\u3297\u3299]";

    private static final String TONE = "[\\x{1f3fb}-\\x{1f3ff}]";
    private static final String JOINED = "\u200d(?:[\\x{1f000}-\\x{1faff}]|" + SIGN + ")";
    private static final String ENDING = "\ufe0f?" + TONE + "?[\\x{e0020}-\\x{e007f}]*";
    private static final Pattern PATTERN =
            Pattern.compile("[\\x{1f1e6}-\\x{1f1ff}]{2}|[#*0-9]\ufe0f?\u20e3|(?:" + ALWAYS + "|" + SIGN + "(?=\ufe0f|"
                    + TONE + "|" + JOINED + "))" + ENDING + "(?:" + JOINED + ENDING + "){0,9}");

    private Emoji() {}

    public static List<MatchResult> in(String text) {
        return text.chars().anyMatch(unit -> unit >= 0x20e3)
                ? PATTERN.matcher(text).results().toList()
                : List.of();
    }
}
