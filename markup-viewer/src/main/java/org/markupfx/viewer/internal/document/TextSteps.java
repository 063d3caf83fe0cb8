package org.markupfx.viewer.internal.document;

import java.text.BreakIterator;
import java.util.BitSet;
import java.util.regex.Pattern;

/** Finds the characters and words around a position, as a reader counts them. What closed details hide is passed over. */
public record TextSteps(Document document) {
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    /** Where the caret can stand in a leaf. */
    private static BitSet edgesIn(Leaf leaf) {
        BitSet edges = new BitSet();
        edges.set(0);
        CHARACTER.matcher(leaf.text()).results().forEach(found -> edges.set(found.end()));
        leaf.forEachInline((inline, range) -> {
            if (Leaf.isAtom(inline)) {
                edges.clear(range.from() + 1, range.to());
            }
        });
        return edges;
    }

    /** The position itself, or the next one in that direction where the caret can stand. */
    public int settled(int position, boolean forward) {
        int at = Math.max(0, Math.min(document.length(), position));
        Leaf leaf = document.root().leafAt(at);
        Branch details = leaf.hiddenBy();
        if (details != null) {
            int after = details.start() + details.length();
            return forward && after <= document.length()
                    ? after
                    : details.children().get(1).start() - 1;
        }
        BitSet edges = edgesIn(leaf);
        return leaf.start() + (forward ? edges.nextSetBit(at - leaf.start()) : edges.previousSetBit(at - leaf.start()));
    }

    public int character(int from, boolean forward) {
        return settled(from + (forward ? 1 : -1), forward);
    }

    /** To the end of a word, or back to the start of one. */
    public int word(int from, boolean forward) {
        int at = character(from, forward);
        Leaf leaf = document.root().leafAt(at);
        if (leaf != document.root().leafAt(from)) {
            return at;
        }
        for (int next = from; ; ) {
            Range word = wordAt(forward ? next : Math.max(leaf.start(), next - 1));
            int end = forward ? word.to() : word.from();
            Range own = word.within(leaf.start(), leaf.text().length());
            if (end == next
                    || document.root().leafAt(end) != leaf
                    || !leaf.text().substring(own.from(), own.to()).isBlank()) {
                return end;
            }
            next = end;
        }
    }

    /** The word, the spaces or the sign that the character at a position belongs to; at a leaf's end, its last. */
    public Range wordAt(int position) {
        Leaf leaf = document.root().leafAt(position);
        if (leaf.text().isEmpty()) {
            return new Range(position, position);
        }
        BreakIterator words = BreakIterator.getWordInstance();
        words.setText(leaf.text());
        int to = words.following(Math.min(position - leaf.start(), leaf.text().length() - 1));
        BitSet edges = edgesIn(leaf);
        return new Range(edges.previousSetBit(words.previous()), edges.nextSetBit(to)).plus(leaf.start());
    }

    /** From one line end to the next. */
    public Range paragraphAt(int position) {
        String text = document.text();
        int end = text.indexOf('\n', position);
        return new Range(text.lastIndexOf('\n', position - 1) + 1, end < 0 ? text.length() : end);
    }
}
