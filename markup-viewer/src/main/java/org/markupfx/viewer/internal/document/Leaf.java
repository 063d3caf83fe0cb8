package org.markupfx.viewer.internal.document;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Direction;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.ParagraphFormat;

/** A paragraph, a piece of a long one or of code, or a block without text, such as a rule. */
public final class Leaf extends Part {
    /** Stands for a picture or atom that has no text. */
    public static final String OBJECT = "\ufffc";

    private final Block block;
    private final List<Inline> content;
    private final String text;

    private @Nullable Pattern searched;
    private List<Range> matches = List.of();

    /** {@code endsLine} is false for a piece that was cut off in the middle of a line. */
    Leaf(Block block, List<Inline> content, boolean endsLine) {
        this.block = block;
        this.content = content;
        text = textOf(content);
        length = text.length() + (endsLine ? 1 : 0);
    }

    /** What a screen reader says for it. Positions count these characters. */
    public static String textOf(Inline inline) {
        String text = inline.text();
        if (inline instanceof Inline.Image image) {
            text = requireNonNullElse(image.alt(), "");
        } else if (inline instanceof Inline.Embed embed) {
            text = requireNonNullElse(embed.title(), embed.src());
        }
        return text.isEmpty() && isAtom(inline) ? OBJECT : text;
    }

    static String textOf(List<Inline> content) {
        return content.size() == 1
                ? textOf(content.get(0))
                : content.stream().map(Leaf::textOf).collect(joining());
    }

    /** Its own, or else right to left if its first letter runs so; otherwise null. Markdown has no way to state a direction. */
    public static @Nullable Direction directionOf(Block.Paragraph look, List<Inline> content) {
        Direction own = look.format().get(ParagraphFormat.DIRECTION);
        if (own != null && own != Direction.AUTO) {
            return own;
        }
        for (Inline inline : content) {
            String text = inline.text();
            for (int at = 0; at < text.length(); at++) {
                byte way = Character.getDirectionality(text.codePointAt(at));
                if (way == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                        || way == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
                    return Direction.RTL;
                } else if (way == Character.DIRECTIONALITY_LEFT_TO_RIGHT
                        && !Character.isLowSurrogate(text.charAt(at))) {
                    return own == null ? null : Direction.LTR;
                }
            }
        }
        return null;
    }

    /** Whether it is selected whole or not at all. */
    static boolean isAtom(Inline inline) {
        return inline instanceof Inline.Image
                || inline instanceof Inline.Embed
                || inline instanceof Inline.ExtensionAtom
                || inline instanceof Inline.FootnoteReference;
    }

    /** Of a piece, this has the look and not the content. */
    public Block block() {
        return block;
    }

    @Override
    Object source() {
        return block;
    }

    public List<Inline> content() {
        return content;
    }

    public String text() {
        return text;
    }

    void forEachInline(BiConsumer<Inline, Range> visit) {
        int at = 0;
        for (Inline inline : content) {
            Range range = new Range(at, at + textOf(inline).length());
            visit.accept(inline, range);
            at = range.to();
        }
    }

    /** A picture's description is not seen, and so is not found. */
    public List<Range> matches(@Nullable Pattern query) {
        if (query != searched) {
            StringBuilder seen = new StringBuilder();
            forEachInline((inline, range) -> seen.append(
                    inline instanceof Inline.Image || inline instanceof Inline.Embed
                            ? OBJECT.repeat(range.length())
                            : textOf(inline)));
            matches = query == null
                    ? List.of()
                    : query.matcher(seen)
                            .results()
                            .map(found -> new Range(found.start(), found.end()))
                            .toList();
            searched = query;
        }
        return matches;
    }

    @Override
    public void forEach(Consumer<Part> visit) {
        visit.accept(this);
    }
}
