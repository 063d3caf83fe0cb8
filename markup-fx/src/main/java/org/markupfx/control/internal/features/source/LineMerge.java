package org.markupfx.control.internal.features.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Repeats a change of some lines in another version of a text. */
public final class LineMerge {
    private LineMerge() {}

    /** Empty if the other version does not have the changed lines, or it is not clear which they are. */
    public static Optional<String> apply(String before, String after, String other) {
        if (other.equals(before)) {
            return Optional.of(after);
        } else if (before.equals(after)) {
            return Optional.of(other);
        }
        List<String> was = linesOf(before);
        List<String> now = linesOf(after);
        CommonLines common = CommonLines.of(was, now);
        int start = common.start();
        int kept = common.end();
        // Lines that were only added are placed by the line above them.
        start -= start > 0 && start + kept == was.size() ? 1 : 0;
        List<String> removed = was.subList(start, was.size() - kept);
        List<String> lines = new ArrayList<>(linesOf(other));
        int at = Collections.indexOfSubList(lines, removed);
        if (at < 0 || (!removed.isEmpty() && at != Collections.lastIndexOfSubList(lines, removed))) {
            return Optional.empty();
        }
        lines.subList(at, at + removed.size()).clear();
        lines.addAll(at, now.subList(start, now.size() - kept));
        return Optional.of(String.join("\n", lines));
    }

    private static List<String> linesOf(String text) {
        return List.of(text.split("\n", -1));
    }
}
