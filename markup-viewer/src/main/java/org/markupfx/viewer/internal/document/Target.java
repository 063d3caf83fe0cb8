package org.markupfx.viewer.internal.document;

import java.util.ArrayList;
import java.util.List;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/**
 * Something that can be clicked, or reached by Tab.
 *
 * @param range its text, counted from the part's start; empty where the part's own box or button is meant
 * @param value a link's address, or a footnote's label
 */
public record Target(Kind kind, Part part, Range range, String value) {
    public enum Kind {
        LINK,
        NOTE_REFERENCE,
        /** Leads back to the reference. */
        NOTE_LABEL,
        TASK,
        DETAILS,
        COPY_CODE
    }

    public int position() {
        return part.start() + range.from();
    }

    /** Those of the part itself, and not of the parts in it. */
    public static List<Target> of(Part part) {
        if (part instanceof Leaf leaf) {
            return linksIn(leaf);
        }
        Object source = part.source();
        if (source instanceof Block.Footnote note) {
            return List.of(new Target(Kind.NOTE_LABEL, part, Range.NONE, note.label()));
        }
        Kind kind = source instanceof Block.Item item && item.checked() != null
                ? Kind.TASK
                : source instanceof Block.Details ? Kind.DETAILS : source instanceof Block.Code ? Kind.COPY_CODE : null;
        return kind == null ? List.of() : List.of(new Target(kind, part, Range.NONE, ""));
    }

    /** In reading order, with those that closed details hide. */
    public static List<Target> allIn(Branch root) {
        List<Target> all = new ArrayList<>();
        root.forEach(part -> all.addAll(of(part)));
        return all;
    }

    private static List<Target> linksIn(Leaf leaf) {
        List<Target> found = new ArrayList<>();
        leaf.forEachInline((inline, range) -> {
            Marks.Link link = inline.marks().link();
            String href = link != null ? link.href() : null;
            if (inline instanceof Inline.FootnoteReference reference) {
                found.add(new Target(Kind.NOTE_REFERENCE, leaf, range, reference.label()));
            } else if (href != null) {
                // The formats within a link cut it into several inlines.
                Target last = found.isEmpty() ? null : found.get(found.size() - 1);
                boolean goesOn = last != null
                        && last.kind == Kind.LINK
                        && last.range.to() == range.from()
                        && last.value.equals(href);
                int from = goesOn ? found.remove(found.size() - 1).range.from() : range.from();
                found.add(new Target(Kind.LINK, leaf, new Range(from, range.to()), href));
            }
        });
        return found;
    }
}
