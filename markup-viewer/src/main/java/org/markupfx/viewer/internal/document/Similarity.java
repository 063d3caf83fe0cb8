package org.markupfx.viewer.internal.document;

import java.util.Set;
import java.util.stream.Collectors;

/** Tells an edited text from another one. */
final class Similarity {
    /** One typed fence turns all after it into code. A shared start of this many characters, and a tenth of the text, is then enough. */
    private static final int LONG_START = 300;

    private Similarity() {}

    static boolean isEdit(String before, String after) {
        int longer = Math.max(before.length(), after.length());
        int shorter = Math.min(before.length(), after.length());
        int start = 0;
        int end = 0;
        while (start < shorter && before.charAt(start) == after.charAt(start)) {
            start++;
        }
        while (start + end < shorter
                && before.charAt(before.length() - 1 - end) == after.charAt(after.length() - 1 - end)) {
            end++;
        }
        return start + end > longer / 2
                || start >= Math.max(LONG_START, longer / 10)
                || (shorter > LONG_START && sharedInLines(before, after) > longer / 2);
    }

    /** How many characters the lines have that are in both. */
    private static int sharedInLines(String before, String after) {
        Set<String> old = before.lines().collect(Collectors.toSet());
        return after.lines()
                .filter(old::remove)
                .mapToInt(line -> line.length() + 1)
                .sum();
    }
}
