package org.markupfx.core.internal.model;

import org.jspecify.annotations.Nullable;

/** A piece of a paragraph's content. Neighbouring texts have different marks. */
public sealed interface Inline {
    Marks marks();

    Inline with(Marks other);

    /** What it gives to plain text. */
    String text();

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {
        R visit(Text text);

        R visit(Break lineBreak);

        R visit(Image image);

        R visit(Embed embed);

        R visit(Anchor anchor);

        R visit(Source source);

        R visit(Formula formula);

        R visit(FootnoteReference reference);

        R visit(ExtensionAtom atom);
    }

    /** What is written into a Markdown file as it is, with no escapes. */
    sealed interface Verbatim extends Inline {
        default String markdown() {
            return text();
        }
    }

    record Text(String text, Marks marks) implements Inline {
        @Override
        public Text with(Marks other) {
            return new Text(text, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A soft one is a plain line end in Markdown. It is shown only beside a marker line, such as {@code key:: value}. */
    record Break(Marks marks, boolean isSoft) implements Inline {
        public Break(Marks marks) {
            this(marks, false);
        }

        @Override
        public Break with(Marks other) {
            return new Break(other, isSoft);
        }

        @Override
        public String text() {
            return "\n";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Its size is in pixels. A width in percent is part of its layout. */
    record Image(
            String src,
            @Nullable String alt,
            @Nullable String title,
            @Nullable Integer width,
            @Nullable Integer height,
            Layout layout,
            Marks marks)
            implements Inline {
        @Override
        public Image with(Marks other) {
            return new Image(src, alt, title, width, height, layout, other);
        }

        public Image with(Layout other) {
            return new Image(src, alt, title, width, height, other, marks);
        }

        public Image withSrc(String other) {
            return new Image(other, alt, title, width, height, layout, marks);
        }

        @Override
        public String text() {
            return "";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A video, a sound or another site's frame. The editor shows only its address. */
    record Embed(
            Kind kind,
            String src,
            @Nullable String title,
            @Nullable String poster,
            @Nullable Integer width,
            @Nullable Integer height,
            String sandbox,
            Layout layout,
            Marks marks)
            implements Inline {
        public enum Kind {
            VIDEO,
            AUDIO,
            IFRAME
        }

        @Override
        public Embed with(Marks other) {
            return new Embed(kind, src, title, poster, width, height, sandbox, layout, other);
        }

        @Override
        public String text() {
            return "";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A place that a link can go to. */
    record Anchor(String id, Marks marks) implements Inline {
        /** It is saved as an {@code a}, and HTML has none within a link. */
        public Anchor {
            marks = marks.withLink(null);
        }

        @Override
        public Anchor with(Marks other) {
            return new Anchor(id, other);
        }

        @Override
        public String text() {
            return "";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Markdown or HTML that is not understood or not allowed, kept as inert text. */
    record Source(String text, Marks marks) implements Verbatim {
        public Source {
            text = TextNormalizer.oneLine(text);
        }

        @Override
        public Source with(Marks other) {
            return new Source(text, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** TeX, with its dollar signs. */
    record Formula(String text, Marks marks) implements Verbatim {
        public Formula {
            text = TextNormalizer.oneLine(text);
        }

        @Override
        public Formula with(Marks other) {
            return new Formula(text, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record FootnoteReference(String label, Marks marks) implements Verbatim {
        /** It is saved as a link, and HTML has no link within a link. */
        public FootnoteReference {
            marks = marks.withLink(null);
        }

        @Override
        public FootnoteReference with(Marks other) {
            return new FootnoteReference(label, other);
        }

        @Override
        public String text() {
            return "[" + label + "]";
        }

        @Override
        public String markdown() {
            return "[^" + label + "]";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A host's element that is selected and deleted whole, such as a mention. */
    record ExtensionAtom(ExtensionTag tag, String text, Marks marks) implements Inline {
        @Override
        public ExtensionAtom with(Marks other) {
            return new ExtensionAtom(tag, text, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
