package org.markupfx.viewer.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;

/** Cuts code and very long paragraphs into leaves. JavaFX lays out a text as a whole, and takes seconds for a large one. */
final class Pieces {
    static final int MOST_CHARACTERS = 4000;
    private static final int MOST_LINES = 20;
    private static final int MOST_INLINES = 300;

    private Pieces() {}

    static boolean isLong(List<Inline> content) {
        int length = 0;
        for (Inline inline : content) {
            length += inline.text().length();
        }
        return length > MOST_CHARACTERS || content.size() > MOST_INLINES;
    }

    /** An old piece that says the same as the new one in its place is kept. */
    static List<Part> of(Block look, List<Inline> content, List<Part> old) {
        String text = Leaf.textOf(content);
        int[] starts = new int[content.size() + 1];
        for (int i = 0; i < content.size(); i++) {
            starts[i + 1] = starts[i] + Leaf.textOf(content.get(i)).length();
        }
        List<Part> pieces = new ArrayList<>();
        for (int from = 0, first = 0; from <= text.length(); ) {
            while (first < content.size() - 1 && starts[first + 1] <= from && starts[first] < from) {
                first++;
            }
            int last = Math.min(content.size(), first + MOST_INLINES);
            int to = outsideAtoms(endOfPiece(text, from, Math.max(from + 1, starts[last])), content, starts);
            boolean endsLine = to == text.length() || text.charAt(to) == '\n';
            List<Inline> own = slice(content.subList(first, last), new Range(from, to).plus(-starts[first]));
            boolean isSame = pieces.size() < old.size()
                    && old.get(pieces.size()) instanceof Leaf leaf
                    && leaf.length == to - from + (endsLine ? 1 : 0)
                    && leaf.block().equals(look)
                    && leaf.content().equals(own);
            pieces.add(isSame ? old.get(pieces.size()) : new Leaf(look, own, endsLine));
            from = endsLine ? to + 1 : to;
        }
        return pieces;
    }

    /** At a line's end if it can, or else after a space. */
    private static int endOfPiece(String text, int from, int most) {
        int limit = Math.min(Math.min(text.length(), most), from + MOST_CHARACTERS);
        int lineEnd = -1;
        int space = -1;
        for (int at = from, lines = 0; at < limit; at++) {
            char next = text.charAt(at);
            if (next == '\n' && ++lines == MOST_LINES) {
                return at;
            }
            lineEnd = next == '\n' ? at : lineEnd;
            space = next == ' ' ? at + 1 : space;
        }
        if (limit == text.length()) {
            return limit;
        }
        return lineEnd >= 0
                ? lineEnd
                : space >= 0 ? space : limit + (Character.isLowSurrogate(text.charAt(limit)) ? 1 : 0);
    }

    private static int outsideAtoms(int cut, List<Inline> content, int[] starts) {
        int found = Arrays.binarySearch(starts, cut);
        return found < 0 && Leaf.isAtom(content.get(-found - 2)) ? starts[-found - 1] : cut;
    }

    /** An atom that the range reaches into is taken whole. */
    static List<Inline> slice(List<Inline> content, Range range) {
        List<Inline> slice = new ArrayList<>();
        int at = 0;
        for (Inline inline : content) {
            String text = Leaf.textOf(inline);
            Range own = range.within(at, text.length());
            if (text.isEmpty() ? at >= range.from() && at < range.to() : !own.isEmpty()) {
                slice.add(
                        own.length() == text.length() || Leaf.isAtom(inline)
                                ? inline
                                : new Inline.Text(text.substring(own.from(), own.to()), inline.marks()));
            }
            at += text.length();
        }
        return slice;
    }
}
