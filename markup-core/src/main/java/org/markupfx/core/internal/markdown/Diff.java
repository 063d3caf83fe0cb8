package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds which elements of a new list come from which of an old one, in order. Its time is linear, so lists that differ
 * very much get a good answer and not the best. (java-diff-utils has no such bound, and is no module.)
 */
final class Diff {
    static final int NONE = -1;

    private static final int MAX_EDITS = 250;
    private static final int WINDOW = 30;

    private final int[] old;
    private final int[] now;
    private final int[] origins;

    private Diff(int[] old, int[] now) {
        this.old = old;
        this.now = now;
        origins = new int[now.length];
        Arrays.fill(origins, NONE);
    }

    /** For each new element, the index of the equal old one that it is, or {@link #NONE}. */
    static <T> int[] origins(List<T> old, List<T> now) {
        Map<T, Integer> ids = new HashMap<>();
        Function<List<T>, int[]> numbered = list -> list.stream()
                .mapToInt(each -> ids.computeIfAbsent(each, unused -> ids.size()))
                .toArray();
        return origins(numbered.apply(old), numbered.apply(now));
    }

    static int[] origins(int[] old, int[] now) {
        Diff diff = new Diff(old, now);
        diff.match(new Gap(0, old.length, 0, now.length), 2);
        return diff.origins;
    }

    /** As above, and between the equal elements those that are most alike. A similarity of 0 keeps two apart. */
    static <T, P> int[] origins(List<T> old, List<T> now, Function<T, P> profile, ToDoubleBiFunction<P, P> similarity) {
        int[] origins = origins(old, now);
        for (Gap gap : gaps(origins, old.size())) {
            if (gap.oldFrom < gap.oldTo && gap.from < gap.to) {
                List<P> before = old.subList(gap.oldFrom, gap.oldTo).stream()
                        .map(profile)
                        .toList();
                List<P> after =
                        now.subList(gap.from, gap.to).stream().map(profile).toList();
                pair(
                        gap,
                        origins,
                        (i, j) -> similarity.applyAsDouble(before.get(i - gap.oldFrom), after.get(j - gap.from)));
            }
        }
        return origins;
    }

    /** A stretch of old elements, and the new ones that stand in its place. */
    record Gap(int oldFrom, int oldTo, int from, int to) {}

    static List<Gap> gaps(int[] origins, int oldSize) {
        List<Gap> gaps = new ArrayList<>();
        for (int at = 0, from = 0, oldFrom = 0; at <= origins.length; at++) {
            int origin = at == origins.length ? oldSize : origins[at];
            if (origin != NONE) {
                if (from < at || oldFrom < origin) {
                    gaps.add(new Gap(oldFrom, origin, from, at));
                }
                from = at + 1;
                oldFrom = origin + 1;
            }
        }
        return gaps;
    }

    private void match(Gap gap, int splits) {
        int oldFrom = gap.oldFrom;
        int oldTo = gap.oldTo;
        int from = gap.from;
        int to = gap.to;
        while (oldFrom < oldTo && from < to && old[oldFrom] == now[from]) {
            origins[from++] = oldFrom++;
        }
        while (oldFrom < oldTo && from < to && old[oldTo - 1] == now[to - 1]) {
            origins[--to] = --oldTo;
        }
        Gap rest = new Gap(oldFrom, oldTo, from, to);
        if (oldFrom < oldTo && from < to && !matchShortest(rest) && splits > 0) {
            splitAtUnique(rest, splits - 1);
        }
    }

    /** Myers's algorithm, which gives up after so many edits. */
    private boolean matchShortest(Gap gap) {
        int oldSize = gap.oldTo - gap.oldFrom;
        int size = gap.to - gap.from;
        // For each count of edits d, how far into the old list each diagonal k has got, at index (k + d) / 2.
        List<int[]> reached = new ArrayList<>();
        for (int edits = 0; edits <= MAX_EDITS; edits++) {
            int[] row = new int[edits + 1];
            reached.add(row);
            for (int index = 0; index <= edits; index++) {
                int x = startOf(reached, edits, index);
                int y = x - (2 * index - edits);
                for (; x < oldSize && y < size && old[gap.oldFrom + x] == now[gap.from + y]; y++) {
                    x++;
                }
                row[index] = x;
                if (x == oldSize && y == size) {
                    retrace(gap, reached, index);
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean inserts(int[] before, int index) {
        return index == 0 || (index < before.length && before[index - 1] < before[index]);
    }

    private static int startOf(List<int[]> reached, int edits, int index) {
        if (edits == 0) {
            return 0;
        }
        int[] before = reached.get(edits - 1);
        return inserts(before, index) ? before[index] : before[index - 1] + 1;
    }

    private void retrace(Gap gap, List<int[]> reached, int last) {
        for (int edits = reached.size() - 1, index = last; edits >= 0; edits--) {
            for (int x = startOf(reached, edits, index); x < reached.get(edits)[index]; x++) {
                origins[gap.from + x - (2 * index - edits)] = gap.oldFrom + x;
            }
            index -= edits == 0 || inserts(reached.get(edits - 1), index) ? 0 : 1;
        }
    }

    /** Takes the longest chain of elements that each list has once, and goes on between its links. */
    private void splitAtUnique(Gap gap, int splits) {
        Map<Integer, Integer> inOld = placesOfUnique(old, gap.oldFrom, gap.oldTo);
        Map<Integer, Integer> inNew = placesOfUnique(now, gap.from, gap.to);
        record Link(int origin, int at, @Nullable Link before) {}
        TreeMap<Integer, Link> chainEnds = new TreeMap<>();
        for (int at = gap.from; at < gap.to; at++) {
            int origin = inOld.getOrDefault(now[at], NONE);
            if (origin != NONE && inNew.getOrDefault(now[at], NONE) != NONE) {
                Map.Entry<Integer, Link> before = chainEnds.lowerEntry(origin);
                chainEnds.tailMap(origin, false).pollFirstEntry();
                chainEnds.put(origin, new Link(origin, at, before == null ? null : before.getValue()));
            }
        }
        int oldTo = gap.oldTo;
        int to = gap.to;
        for (Link link = chainEnds.isEmpty() ? null : chainEnds.lastEntry().getValue();
                link != null;
                link = link.before) {
            origins[link.at] = link.origin;
            match(new Gap(link.origin + 1, oldTo, link.at + 1, to), splits);
            oldTo = link.origin;
            to = link.at;
        }
        match(new Gap(gap.oldFrom, oldTo, gap.from, to), 0);
    }

    private static Map<Integer, Integer> placesOfUnique(int[] ids, int from, int to) {
        Map<Integer, Integer> places = new HashMap<>();
        for (int at = from; at < to; at++) {
            places.merge(ids[at], at, (first, second) -> NONE);
        }
        return places;
    }

    /** Pairs for the greatest sum of similarity, a window at a time, of which it trusts the first half. */
    private static void pair(Gap gap, int[] origins, ToDoubleBiFunction<Integer, Integer> similarity) {
        for (int i = gap.oldFrom, j = gap.from; i < gap.oldTo && j < gap.to; ) {
            int rows = Math.min(WINDOW, gap.oldTo - i);
            int columns = Math.min(WINDOW, gap.to - j);
            double[][] best = new double[rows + 1][columns + 1];
            for (int row = rows - 1; row >= 0; row--) {
                for (int column = columns - 1; column >= 0; column--) {
                    best[row][column] = Math.max(
                            best[row + 1][column + 1] + similarity.applyAsDouble(i + row, j + column),
                            Math.max(best[row + 1][column], best[row][column + 1]));
                }
            }
            int trusted = i + rows == gap.oldTo && j + columns == gap.to ? WINDOW : WINDOW / 2;
            int row = 0;
            int column = 0;
            while (row < Math.min(rows, trusted) && column < Math.min(columns, trusted)) {
                double alike = similarity.applyAsDouble(i + row, j + column);
                if (alike > 0 && best[row][column] == best[row + 1][column + 1] + alike) {
                    origins[j + column++] = i + row++;
                } else if (best[row][column] == best[row + 1][column]
                        && (best[row][column] != best[row][column + 1] || gap.oldTo - i - row >= gap.to - j - column)) {
                    row++;
                } else {
                    column++;
                }
            }
            i += row;
            j += column;
        }
    }
}
