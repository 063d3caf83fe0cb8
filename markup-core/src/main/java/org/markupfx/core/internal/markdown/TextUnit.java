package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * One character of a paragraph, or one image, break or atom.
 *
 * @param origin where it stood in the original file; null if it is new
 * @param sourceMarks the original's marks around it, or around the text that it has replaced
 */
record TextUnit(Inline inline, @Nullable Origin origin, List<SourceMark> sourceMarks) {
    /**
     * How the original wrote a unit. In {@code a &amp;}, the last one has the text {@code &amp;}.
     *
     * @param index its place among the leaf's units
     * @param hidden what stood before it and shows nothing, such as a line end within Chinese
     * @param text null if that is not known, as in a block of HTML
     */
    record Origin(
            SourceLeaf leaf,
            int index,
            String hidden,
            @Nullable String text) {
        /** With nothing hidden. */
        Origin with(@Nullable String other) {
            return new Origin(leaf, index, "", other);
        }

        boolean follows(@Nullable Origin other) {
            return other != null && other.leaf == leaf && other.index == index - 1;
        }
    }

    /** How the original wrote one stretch of bold, one link or the like. Its units share this object. */
    static final class SourceMark {
        final HtmlTag tag;
        final int depth;
        final String opening;
        String closing = "";

        /** What stood between the two, which names a link such as {@code [text]}. */
        String content = "";

        SourceMark(HtmlTag tag, int depth, String opening) {
            this.tag = tag;
            this.depth = depth;
            this.opening = opening;
        }

        boolean isHtml() {
            return closing.contains("</");
        }
    }

    static TextUnit of(Inline inline) {
        return new TextUnit(inline, null, List.of());
    }

    static List<TextUnit> of(List<Inline> content) {
        List<TextUnit> units = new ArrayList<>();
        for (Inline inline : content) {
            if (inline instanceof Inline.Text text) {
                for (int from = 0, to; from < text.text().length(); from = to) {
                    to = text.text().offsetByCodePoints(from, 1);
                    units.add(of(new Inline.Text(text.text().substring(from, to), text.marks())));
                }
            } else {
                units.add(of(inline));
            }
        }
        return units;
    }

    static List<Inline> contentOf(List<TextUnit> units) {
        List<Inline> inlines = new ArrayList<>(units.size());
        units.forEach(unit -> inlines.add(unit.inline));
        return joined(inlines);
    }

    /** Joins neighbouring texts that have the same marks, as the model wants. */
    static List<Inline> joined(List<Inline> inlines) {
        List<Inline> content = new ArrayList<>();
        for (int from = 0, to = 1; from < inlines.size(); from = to++) {
            Inline first = inlines.get(from);
            StringBuilder text = new StringBuilder(first.text());
            for (; to < inlines.size() && first instanceof Inline.Text && continues(first, inlines.get(to)); to++) {
                text.append(inlines.get(to).text());
            }
            content.add(to == from + 1 ? first : new Inline.Text(text.toString(), first.marks()));
        }
        return content;
    }

    private static boolean continues(Inline text, Inline next) {
        return next instanceof Inline.Text && next.marks().equals(text.marks());
    }

    /** One character for each unit. */
    static String flatText(List<TextUnit> units) {
        StringBuilder text = new StringBuilder();
        units.forEach(
                unit -> text.append(Character.isBmpCodePoint(unit.codePoint()) ? (char) unit.codePoint() : '\ufffc'));
        return text.toString();
    }

    Marks marks() {
        return inline.marks();
    }

    TextUnit with(Marks other) {
        return with(inline.with(other));
    }

    TextUnit with(Inline other) {
        return new TextUnit(other, origin, sourceMarks);
    }

    /** The character; a newline for a break, and the object replacement character for anything else. */
    int codePoint() {
        return inline instanceof Inline.Text || inline instanceof Inline.Break
                ? inline.text().codePointAt(0)
                : '\ufffc';
    }

    /** How the original wrote it, or nothing. */
    String source() {
        return origin == null || origin.text == null ? "" : origin.text;
    }

    /** A space or tab. */
    boolean isBlank() {
        return inline instanceof Inline.Text && " \t\f".indexOf(codePoint()) >= 0;
    }

    /** Whether it is a plain line end in the file, which shows as a space or a soft break. */
    boolean isLineEnd() {
        return inline instanceof Inline.Break lineBreak ? lineBreak.isSoft() : isBlank() && source().contains("\n");
    }

    @Nullable
    SourceMark sourceMark(HtmlTag tag) {
        for (SourceMark mark : sourceMarks) {
            if (mark.tag.equals(tag)) {
                return mark;
            }
        }
        return null;
    }
}
