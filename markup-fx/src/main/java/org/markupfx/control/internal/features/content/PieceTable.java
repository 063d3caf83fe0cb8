package org.markupfx.control.internal.features.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.markupfx.core.internal.bridge.HtmlPiece;

/** An immutable text that shares what is unchanged with the texts before it. */
final class PieceTable {
    /** {@code start} is its place in the whole. */
    private record Slice(String source, int from, int to, int start) {
        int end() {
            return start + to - from;
        }
    }

    private final List<Slice> slices;

    private PieceTable(List<Slice> slices) {
        this.slices = slices;
    }

    static PieceTable of(String text) {
        return new PieceTable(List.of(new Slice(text, 0, text.length(), 0)));
    }

    int length() {
        return endOf(slices);
    }

    private static int endOf(List<Slice> slices) {
        return slices.isEmpty() ? 0 : slices.get(slices.size() - 1).end();
    }

    PieceTable edited(List<HtmlPiece> pieces) {
        List<Slice> made = new ArrayList<>();
        for (HtmlPiece piece : pieces) {
            for (int i = indexAt(piece.from());
                    piece.from() < piece.to() && i < slices.size() && slices.get(i).start < piece.to();
                    i++) {
                Slice old = slices.get(i);
                int shift = old.from - old.start;
                made.add(new Slice(
                        old.source,
                        Math.max(piece.from(), old.start) + shift,
                        Math.min(piece.to(), old.end()) + shift,
                        endOf(made)));
            }
            if (!piece.html().isEmpty()) {
                made.add(new Slice(piece.html(), 0, piece.html().length(), endOf(made)));
            }
        }
        return new PieceTable(List.copyOf(made));
    }

    private int indexAt(int position) {
        int found =
                Collections.binarySearch(slices, new Slice("", 0, 0, position), Comparator.comparingInt(Slice::start));
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(length());
        slices.forEach(slice -> text.append(slice.source, slice.from, slice.to));
        return text.toString();
    }
}
