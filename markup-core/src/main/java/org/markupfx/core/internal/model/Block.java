package org.markupfx.core.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cleaner's output, from which HTML, Markdown and plain text are written. */
public sealed interface Block {
    /** A heading when {@code level} is above 0. */
    record Paragraph(
            int level,
            @Nullable String id,
            @Nullable String align,
            @Nullable String dir,
            List<Inline> content) implements Block {
        public static final Paragraph EMPTY = of(List.of());

        public static Paragraph of(List<Inline> content) {
            return new Paragraph(0, null, null, null, content);
        }

        public Paragraph with(List<Inline> other) {
            return new Paragraph(level, id, align, dir, other);
        }
    }

    /**
     * @param kind null for code; else it is source, a formula or front matter
     * @param info what follows the language on a Markdown fence
     */
    record Code(@Nullable Tag kind, @Nullable String language, String info, String text) implements Block {}

    record Quote(List<Block> blocks) implements Block {}

    record ItemList(boolean ordered, int start, List<Item> items) implements Block {}

    record Rule() implements Block {}

    /** An extension's container, or a region. */
    record Container(Tag tag, List<Block> blocks) implements Block {}

    record Atom(Tag tag, String text) implements Block {}

    record Table(@Nullable String border, List<List<Cell>> rows) implements Block {}

    /** A task when {@code checked} is not null. */
    record Item(@Nullable Boolean checked, List<Block> blocks) {}

    record Cell(
            boolean header,
            int colspan,
            int rowspan,
            @Nullable String widths,
            @Nullable String background,
            List<Block> blocks) {
        public Cell with(List<Block> other) {
            return new Cell(header, colspan, rowspan, widths, background, other);
        }
    }
}
