package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Format;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.Marks;

/** Writes one character, break, image or atom of a paragraph, without its marks. */
final class UnitWriter {
    /** An empty comment. It fills a place that must not be empty, or keeps two things from being read as one. */
    static final String EMPTY_COMMENT = "<!-- -->";

    private final List<TextUnit> units;
    private final boolean multiline;
    private final FileConventions conventions;
    private final LinkTargets targets;
    private final LiteralSpans literalSpans;
    private @Nullable Escapes escapes;

    UnitWriter(List<TextUnit> units, boolean multiline, MarkdownReader reader, FileConventions conventions) {
        this.units = units;
        this.multiline = multiline;
        this.conventions = conventions;
        targets = new LinkTargets(reader.definitions);
        literalSpans = reader.literalSpans;
    }

    /** Most paragraphs need none. */
    Escapes escapes() {
        escapes = escapes == null ? new Escapes(units, multiline, literalSpans) : escapes;
        return escapes;
    }

    /** What the original had before the unit, outside any mark that starts there. */
    String hiddenBefore(int index, Explicitness level) {
        return level.isAtLeast(Explicitness.SEPARATED) ? "" : hidden(index);
    }

    private String hidden(int index) {
        TextUnit.Origin origin = units.get(index).origin();
        String hidden = origin == null ? "" : origin.hidden();
        return hidden.isBlank()
                ? index == 0 || !multiline ? "" : hidden
                : multiline ? hidden : hidden.replace("\n", "");
    }

    String write(int index, Explicitness level) {
        TextUnit unit = units.get(index);
        if (level == Explicitness.PLAIN && unit.inline() instanceof Inline.Text text && !unit.isLineEnd()) {
            return unit.source().isEmpty() ? text.text() : unit.source();
        }
        return unit.inline().accept(new Forms(index, unit, level));
    }

    /** For a character in backticks or in an address, where nothing can be escaped. */
    String writeLiterally(int index, Explicitness level) {
        TextUnit unit = units.get(index);
        return unit.isLineEnd() && keepsLineEnd(index, level)
                ? unit.source()
                : unit.inline().text();
    }

    /** The lines of an indented paragraph keep their indentation when it is joined to one that has less. */
    private String indentAfter(int lineEnd) {
        TextUnit.Origin first = units.get(0).origin();
        TextUnit.Origin next = units.get(lineEnd + 1).origin();
        return first == null || next == null || first.leaf() == next.leaf()
                ? ""
                : " ".repeat(Math.max(0, next.leaf().indent() - first.leaf().indent()));
    }

    private boolean keepsLineEnd(int index, Explicitness level) {
        return multiline && !level.isAtLeast(Explicitness.SEPARATED) && index > 0 && index < units.size() - 1;
    }

    private final class Forms implements Inline.Visitor<String> {
        private final int index;
        private final TextUnit unit;
        private final Explicitness level;

        /** Empty if the original did not write it, or did so over lines that do not fit here. */
        private final String source;

        private final @Nullable Inline previous;

        Forms(int index, TextUnit unit, Explicitness level) {
            this.index = index;
            this.unit = unit;
            this.level = level;
            source = !unit.source().contains("\n") || (multiline && !level.isAtLeast(Explicitness.SEPARATED))
                    ? unit.source()
                    : "";
            previous = index > 0 ? units.get(index - 1).inline() : null;
        }

        @Override
        public String visit(Inline.Text text) {
            if (unit.isLineEnd()) {
                return keepsLineEnd(index, level) ? source + indentAfter(index) : " ";
            }
            char sign = text.text().charAt(0);
            boolean isApart =
                    escapes().inAddress.get(index) || (previous instanceof Inline.Formula && touchesFormula(sign));
            boolean couldBeMarkup = escapes().escapable.get(index)
                    || (previous instanceof Inline.FootnoteReference && (sign == '(' || sign == ':'));
            boolean isSpelt = source.length() > text.text().length() && level != Explicitness.TAGGED;
            return separator(isApart) + (isSpelt ? source : couldBeMarkup ? "\\" + sign : text.text());
        }

        @Override
        public String visit(Inline.Break lineBreak) {
            if (lineBreak.isSoft()) {
                return !keepsLineEnd(index, level) ? " " : (source.isEmpty() ? "\n" : source) + indentAfter(index);
            }
            if (source.startsWith("<")) {
                return source;
            }
            if (!multiline
                    || index == units.size() - 1
                    || lineBreak.marks().has(Format.CODE)
                    || level == Explicitness.TAGGED) {
                return "<br>";
            }
            if (level != Explicitness.PLAIN) {
                return "\\\n";
            }
            return source.isEmpty() ? conventions.get(FileConventions.Choice.HARD_BREAK) : source;
        }

        @Override
        public String visit(Inline.Image image) {
            if (!source.isEmpty() && !level.isAtLeast(Explicitness.SEPARATED)) {
                return source;
            }
            if (image.width() != null
                    || image.height() != null
                    || !image.layout().isEmpty()
                    || "".equals(image.alt())
                    || level == Explicitness.TAGGED) {
                return oneLine(InlineTags.of(image));
            }
            String alt = escaped(Objects.requireNonNullElse(image.alt(), ""));
            return "![" + alt + "]" + targets.write(alt, new Marks.Link(image.src(), image.title()), level);
        }

        @Override
        public String visit(Inline.Embed embed) {
            return emptyElement(InlineTags.of(embed));
        }

        @Override
        public String visit(Inline.Anchor anchor) {
            return emptyElement(InlineTags.of(anchor));
        }

        private String emptyElement(HtmlTag tag) {
            return level == Explicitness.PLAIN && !source.isEmpty() ? source : oneLine(tag) + tag.closing();
        }

        @Override
        public String visit(Inline.Source atom) {
            return separator(previous instanceof Inline.Source
                            && previous.marks().equals(atom.marks()))
                    + verbatim(atom);
        }

        @Override
        public String visit(Inline.Formula formula) {
            String before = previous == null || previous.text().isEmpty() ? " " : previous.text();
            return separator(touchesFormula(before.charAt(before.length() - 1))) + verbatim(formula);
        }

        @Override
        public String visit(Inline.FootnoteReference reference) {
            return verbatim(reference);
        }

        @Override
        public String visit(Inline.ExtensionAtom atom) {
            HtmlTag tag = InlineTags.of(atom);
            return level == Explicitness.PLAIN && !source.isEmpty()
                    ? source
                    : oneLine(tag) + escaped(atom.text()) + tag.closing();
        }

        private String verbatim(Inline.Verbatim atom) {
            return level == Explicitness.PLAIN && !source.isEmpty() ? source : atom.markdown();
        }

        private String escaped(String text) {
            return level == Explicitness.PLAIN ? text : Escapes.escapeAll(text);
        }

        private String separator(boolean mayBeNeeded) {
            return mayBeNeeded && level.isAtLeast(Explicitness.SEPARATED) ? EMPTY_COMMENT : "";
        }
    }

    private static boolean touchesFormula(char c) {
        return c == '$' || (c < 0x80 && Character.isLetterOrDigit(c));
    }

    static String oneLine(HtmlTag tag) {
        return tag.opening().replace("\n", "&#10;");
    }
}
