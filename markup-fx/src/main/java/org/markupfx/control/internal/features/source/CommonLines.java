package org.markupfx.control.internal.features.source;

import java.util.List;

/** How many lines two versions of a text share at their start, and of the rest at their end. */
record CommonLines(int start, int end) {
    static CommonLines of(List<String> was, List<String> now) {
        int most = Math.min(was.size(), now.size());
        int start = 0;
        int end = 0;
        while (start < most && was.get(start).equals(now.get(start))) {
            start++;
        }
        while (start + end < most && was.get(was.size() - 1 - end).equals(now.get(now.size() - 1 - end))) {
            end++;
        }
        return new CommonLines(start, end);
    }
}
