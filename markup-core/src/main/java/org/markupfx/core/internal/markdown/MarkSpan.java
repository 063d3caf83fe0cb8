package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.markdown.TextUnit.SourceMark;
import org.markupfx.core.internal.model.Marks;

/** A run of a paragraph's units that one pair of delimiters or tags formats. */
final class MarkSpan {
    final HtmlTag tag;

    /** One of these two says what it is, unless it is a text style, a key or an extension's mark. */
    final @Nullable Format format;

    final Marks.@Nullable Link link;

    int to;

    /** Null if all of it is newly formatted. */
    @Nullable
    SourceMark source;

    Explicitness level = Explicitness.PLAIN;

    private MarkSpan(HtmlTag tag, Marks marks) {
        this.tag = tag;
        format = InlineTags.FORMATS.stream()
                .filter(each -> InlineTags.of(each).equals(tag))
                .findFirst()
                .orElse(null);
        link = marks.link() != null && InlineTags.of(marks.link()).equals(tag) ? marks.link() : null;
    }

    /** For each unit, the spans that it is in, in the order in which HTML nests them. */
    static List<List<MarkSpan>> of(List<TextUnit> units) {
        List<List<MarkSpan>> all = new ArrayList<>();
        List<MarkSpan> previous = List.of();
        for (int i = 0; i < units.size(); i++) {
            TextUnit unit = units.get(i);
            if (i > 0
                    && unit.marks().equals(units.get(i - 1).marks())
                    && unit.sourceMarks().equals(units.get(i - 1).sourceMarks())) {
                for (MarkSpan span : previous) {
                    span.to++;
                }
                all.add(previous);
                continue;
            }
            List<MarkSpan> spans = new ArrayList<>();
            for (HtmlTag tag :
                    unit.marks().equals(Marks.NONE) ? List.<HtmlTag>of() : InlineTags.around(unit.inline())) {
                MarkSpan span = previous.stream()
                        .filter(each -> each.tag.equals(tag))
                        .findFirst()
                        .orElse(null);
                if (span == null || span.endsBetween(units.get(i - 1), unit)) {
                    span = new MarkSpan(tag, unit.marks());
                }
                span.to = i + 1;
                span.source = span.source == null ? unit.sourceMark(tag) : span.source;
                spans.add(span);
            }
            all.add(spans);
            previous = spans;
        }
        return all;
    }

    /** Two links that the original had side by side stay two. A colour around a link would not colour it. */
    private boolean endsBetween(TextUnit before, TextUnit after) {
        SourceMark first = before.sourceMark(tag);
        SourceMark second = after.sourceMark(tag);
        TextUnit.Origin origin = after.origin();
        return (first != null && second != null && first != second && origin != null && origin.follows(before.origin()))
                || (tag.opening().startsWith("<span style=")
                        && !Objects.equals(before.marks().link(), after.marks().link()));
    }
}
