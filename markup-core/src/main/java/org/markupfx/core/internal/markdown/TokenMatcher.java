package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * Finds which units of edited paragraphs are which of the old ones. It compares words and ignores marks and the ends of
 * paragraphs, so text is found again after it has been formatted, split or joined.
 */
final class TokenMatcher {
    /** So many tokens in a row, spaces included, are the same text even far from where it was. */
    static final int MOVED_RUN = 5;

    /** A shorter run between two longer changes is chance. */
    private static final int CHANCE_RUN = 3;

    /** The units of some paragraphs, one after the other, cut into words and single other units. */
    private static final class Tokens {
        final List<TextUnit> units = new ArrayList<>();
        final List<Object> keys = new ArrayList<>();
        final List<Integer> starts = new ArrayList<>();
        final BitSet startsParagraph = new BitSet();

        Tokens(List<List<TextUnit>> paragraphs) {
            for (List<TextUnit> paragraph : paragraphs) {
                startsParagraph.set(keys.size());
                int[] text = new int[paragraph.size()];
                Arrays.setAll(text, i -> paragraph.get(i).codePoint());
                for (int from = 0, to = 1; from < text.length; from = to++) {
                    while (to < text.length && isLetter(text[from]) && isLetter(text[to])) {
                        to++;
                    }
                    starts.add(units.size() + from);
                    keys.add(to == from + 1 ? keyOf(paragraph.get(from)) : new String(text, from, to - from));
                }
                units.addAll(paragraph);
            }
            starts.add(units.size());
        }

        /** A few letters can have one by chance, where a word was replaced. */
        boolean hasOrigin(int token) {
            return units.subList(starts.get(token), starts.get(token + 1)).stream()
                    .allMatch(unit -> unit.origin() != null);
        }

        boolean isLineEnd(int token) {
            return units.get(starts.get(token)).isLineEnd();
        }

        /** The line of the source that ends with this token. */
        String lineBefore(int token) {
            int first = token;
            while (!startsParagraph.get(first) && !isLineEnd(first - 1)) {
                first--;
            }
            return keys.subList(first, token).stream().map(String::valueOf).collect(joining());
        }
    }

    private final Tokens old;
    private final Tokens now;

    /** For each new token, the old one that it is. */
    private final int[] origins;

    private TokenMatcher(List<List<TextUnit>> before, List<List<TextUnit>> after) {
        old = new Tokens(before);
        now = new Tokens(after);
        origins = Diff.origins(old.keys, now.keys);
    }

    private static boolean isLetter(int character) {
        return Character.isLetterOrDigit(character) && !Character.isIdeographic(character);
    }

    private static Object keyOf(TextUnit unit) {
        return unit.inline() instanceof Inline.Text text
                ? text.text()
                : unit.inline().with(Marks.NONE);
    }

    /** Gives origins to the units after an edit, for paragraphs that stand where the old ones stood. */
    static void matchInOrder(List<List<TextUnit>> before, List<List<TextUnit>> after) {
        TokenMatcher matcher = new TokenMatcher(before, after);
        matcher.dropChanceMatches();
        Diff.gaps(matcher.origins, matcher.old.keys.size()).forEach(matcher::slide);
        for (int token = 0; token < matcher.origins.length; token++) {
            if (matcher.origins[token] != Diff.NONE) {
                copyOrigins(matcher.old, matcher.origins[token], matcher.now, token);
            }
        }
        Diff.gaps(matcher.origins, matcher.old.keys.size()).forEach(matcher::matchLetters);
        store(matcher.now, after);
    }

    /** Gives origins to the runs of words that have none yet, and are found anywhere in the old paragraphs. */
    static void matchMoved(List<List<TextUnit>> before, List<List<TextUnit>> after) {
        Tokens old = new Tokens(before);
        Tokens now = new Tokens(after);
        Map<List<Object>, Integer> runs = new HashMap<>();
        for (int token = 0; token + MOVED_RUN <= old.keys.size(); token++) {
            runs.putIfAbsent(old.keys.subList(token, token + MOVED_RUN), token);
        }
        int origin = Diff.NONE;
        for (int token = 0; token < now.keys.size(); token++) {
            if (now.hasOrigin(token)) {
                origin = Diff.NONE;
                continue;
            }
            boolean goesOn = origin != Diff.NONE
                    && origin + 1 < old.keys.size()
                    && old.keys.get(origin + 1).equals(now.keys.get(token));
            int end = Math.min(token + MOVED_RUN, now.keys.size());
            boolean isNew = IntStream.range(token, end).noneMatch(now::hasOrigin);
            origin = goesOn
                    ? origin + 1
                    : isNew ? runs.getOrDefault(now.keys.subList(token, end), Diff.NONE) : Diff.NONE;
            if (origin != Diff.NONE) {
                copyOrigins(old, origin, now, token);
            }
        }
        store(now, after);
    }

    private static void copyOrigins(Tokens old, int origin, Tokens now, int token) {
        for (int i = 0; i < now.starts.get(token + 1) - now.starts.get(token); i++) {
            copyOrigin(old, old.starts.get(origin) + i, now, now.starts.get(token) + i);
        }
    }

    private static void copyOrigin(Tokens old, int origin, Tokens now, int unit) {
        now.units.set(unit, old.units.get(origin).with(now.units.get(unit).inline()));
    }

    private static void store(Tokens tokens, List<List<TextUnit>> paragraphs) {
        Iterator<TextUnit> units = tokens.units.iterator();
        paragraphs.forEach(paragraph -> paragraph.replaceAll(unused -> units.next()));
    }

    private void dropChanceMatches() {
        List<Diff.Gap> gaps = Diff.gaps(origins, old.keys.size());
        for (int i = 1; i < gaps.size(); i++) {
            Diff.Gap before = gaps.get(i - 1);
            Diff.Gap after = gaps.get(i);
            boolean isAtEdge = now.startsParagraph.get(before.to()) && old.startsParagraph.get(before.oldTo());
            if (after.from() - before.to() < CHANCE_RUN && !isAtEdge && isLong(before) && isLong(after)) {
                Arrays.fill(origins, before.to(), after.from(), Diff.NONE);
            }
        }
    }

    private static boolean isLong(Diff.Gap gap) {
        return gap.to() - gap.from() > CHANCE_RUN || gap.oldTo() - gap.oldFrom() > CHANCE_RUN;
    }

    /**
     * A word that is added or removed can take the space before it or the one after it, and the comparison takes the last place
     * that fits. This moves the change back, so that new words stay at the end of their line, and a line end outlives a word.
     */
    private void slide(Diff.Gap gap) {
        int added = gap.to() - gap.from();
        int removed = gap.oldTo() - gap.oldFrom();
        for (int steps = 1; (added == 0 || removed == 0) && steps <= Math.min(gap.from(), gap.oldFrom()); steps++) {
            int token = gap.from() - steps;
            int origin = gap.oldFrom() - steps;
            if (origins[token] != origin
                    || now.startsParagraph.get(token + 1)
                    || !now.keys.get(token + added).equals(old.keys.get(origin + removed))) {
                return;
            }
            boolean isBetter = added > 0
                    ? old.isLineEnd(origin)
                            ? !MarkerLines.isTag(old.lineBefore(origin))
                            : now.startsParagraph.get(token)
                    : old.isLineEnd(origin + removed) && !old.isLineEnd(origin);
            if (isBetter) {
                Arrays.fill(origins, token, gap.from(), Diff.NONE);
                for (int i = 0; i < steps; i++) {
                    origins[token + added + i] = origin + removed + i;
                }
                return;
            }
        }
    }

    /** Within a word that was changed or split, the letters at its ends survive. What replaces a link's text takes that link. */
    private void matchLetters(Diff.Gap gap) {
        int oldFrom = old.starts.get(gap.oldFrom());
        int oldTo = old.starts.get(gap.oldTo());
        int from = now.starts.get(gap.from());
        int to = now.starts.get(gap.to());
        while (oldFrom < oldTo && from < to && keyOf(old.units.get(oldFrom)).equals(keyOf(now.units.get(from)))) {
            copyOrigin(old, oldFrom++, now, from++);
        }
        while (oldFrom < oldTo && from < to && keyOf(old.units.get(oldTo - 1)).equals(keyOf(now.units.get(to - 1)))) {
            copyOrigin(old, --oldTo, now, --to);
        }
        List<TextUnit.SourceMark> marks = old.units.subList(oldFrom, oldTo).stream()
                .flatMap(unit -> unit.sourceMarks().stream())
                .distinct()
                .toList();
        now.units.subList(from, to).replaceAll(unit -> new TextUnit(unit.inline(), null, marks));
    }
}
