package org.markupfx.core.internal.model;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.DocumentRegion;

/**
 * A block of a document. Every reader makes these, and every writer starts from them. Two documents say the same when their
 * blocks are equal.
 *
 * <pre>{@code
 * <blockquote><p>a<em>b</em></p></blockquote>
 * Quote[Paragraph[Text("a"), Text("b", italic)]]
 * }</pre>
 */
public sealed interface Block {
    <R> R accept(Visitor<R> visitor);

    /** Each writer implements this, and so does not compile until it knows a new kind of block. */
    interface Visitor<R> {
        R visit(Paragraph paragraph);

        R visit(Code code);

        R visit(Source source);

        R visit(Formula formula);

        R visit(FrontMatter frontMatter);

        R visit(Rule rule);

        R visit(PageBreak pageBreak);

        R visit(ItemList list);

        R visit(Table table);

        R visit(Quote quote);

        R visit(Group group);

        R visit(Alert alert);

        R visit(Box box);

        R visit(Details details);

        R visit(Footnote footnote);

        R visit(Region region);

        R visit(ExtensionContainer container);

        R visit(ExtensionAtom atom);
    }

    /** Lines of plain text, in which every space counts. */
    sealed interface Preformatted extends Block {
        String text();
    }

    /** Preformatted text that is written into a Markdown file as it is, with no code fence. */
    sealed interface Verbatim extends Preformatted {}

    /** Holds one or more other blocks. */
    sealed interface Container extends Block {
        List<Block> blocks();

        Container with(List<Block> other);
    }

    /** A heading when {@code level} is above 0. Only a heading has an id. */
    record Paragraph(int level, @Nullable String id, ParagraphFormat format, List<Inline> content) implements Block {
        public static final Paragraph EMPTY = of(List.of());

        public static Paragraph of(List<Inline> content) {
            return new Paragraph(0, null, ParagraphFormat.NONE, content);
        }

        public Paragraph with(List<Inline> other) {
            return new Paragraph(level, id, format, other);
        }

        public Paragraph with(ParagraphFormat other) {
            return new Paragraph(level, id, other, content);
        }

        public Paragraph with(Layout other) {
            return with(format.with(other));
        }

        /** A paragraph with no space above and below. */
        public boolean isLine() {
            return level == 0 && format.layout().hasNoSpacing();
        }

        public Paragraph withId(@Nullable String other) {
            return new Paragraph(level, other, format, content);
        }

        public boolean hasAttributes() {
            return id != null || !format.equals(ParagraphFormat.NONE);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code info} is what follows the language on a Markdown fence. */
    record Code(@Nullable String language, String info, String text) implements Preformatted {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Markdown or HTML that is not understood or not allowed, kept as inert text. */
    record Source(String text) implements Verbatim {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** TeX, without its dollar signs. */
    record Formula(String text) implements Verbatim {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The data at the top of a Markdown file, without its fences. */
    record FrontMatter(Syntax syntax, String text) implements Verbatim {
        public enum Syntax {
            YAML,
            TOML
        }

        public String language() {
            return syntax.name().toLowerCase(Locale.ROOT);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Rule() implements Block {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record PageBreak() implements Block {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record ItemList(boolean ordered, int start, Layout layout, List<Item> items) implements Block {
        public ItemList(boolean ordered, int start, List<Item> items) {
            this(ordered, start, Layout.NONE, items);
        }

        public ItemList with(List<Item> other) {
            return new ItemList(ordered, start, layout, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A task when {@code checked} is not null. */
    record Item(@Nullable Boolean checked, List<Block> blocks) {
        public Item with(List<Block> other) {
            return new Item(checked, other);
        }
    }

    /** A full grid: every place belongs to one cell. A row lists only the cells that start in it. */
    record Table(TableFormat format, List<List<Cell>> rows) implements Block {
        public Table with(List<List<Cell>> other) {
            return new Table(format, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Cell(boolean header, int colspan, int rowspan, CellFormat format, List<Block> blocks) {
        public static Cell of(boolean header, List<Block> blocks) {
            return new Cell(header, 1, 1, CellFormat.NONE, blocks);
        }

        public Cell with(List<Block> other) {
            return new Cell(header, colspan, rowspan, format, other);
        }

        public Cell with(CellFormat other) {
            return new Cell(header, colspan, rowspan, other, blocks);
        }
    }

    record Quote(List<Block> blocks) implements Container {
        @Override
        public Quote with(List<Block> other) {
            return new Quote(other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Blocks that share a layout. */
    record Group(Kind kind, Layout layout, List<Block> blocks) implements Container {
        public enum Kind {
            /** Such as a mail's column, or a frame around a few paragraphs. */
            PLAIN,
            /** Its last block, if a paragraph that follows others, is the caption. */
            FIGURE,
            /** All of a document that has a font or colour of its own. */
            PAGE
        }

        /** Null if it has none. */
        public @Nullable Paragraph caption() {
            return kind == Kind.FIGURE
                            && blocks.size() > 1
                            && blocks.get(blocks.size() - 1) instanceof Paragraph last
                            && last.level() == 0
                    ? last
                    : null;
        }

        @Override
        public Group with(List<Block> other) {
            return new Group(kind, layout, other);
        }

        public Group with(Layout other) {
            return new Group(kind, other, blocks);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Alert(AlertKind kind, List<Block> blocks) implements Container {
        @Override
        public Alert with(List<Block> other) {
            return new Alert(kind, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * A box of another Markdown dialect. Its first line is the fence and then the info, such as {@code :::} and {@code " tip"},
     * or {@code !!!} and {@code " note"}.
     */
    record Box(String fence, String info, List<Block> blocks) implements Container {
        /** Colons, which a second fence closes, or the signs of an admonition or tab, whose content is indented. */
        public static final String FENCE = ":{3,}|!!!|\\?\\?\\?\\+?|===[!+]{0,2}";

        /** A whole line that opens a box, in Java and in the engine. Its groups are the fence and the info. */
        public static final String FIRST_LINE =
                "(?=:{3,}[^:]|(?:!!!|\\?\\?\\?\\+?) ?[\\w-][\\w -]*(?: \".*\")?$|===[!+]{0,2} +\".*\"$)(" + FENCE
                        + ")(.*\\S)";

        public boolean isIndented() {
            return !fence.startsWith(":");
        }

        @Override
        public Box with(List<Block> other) {
            return new Box(fence, info, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Its first block, if a paragraph, is the summary. */
    record Details(boolean open, List<Block> blocks) implements Container {
        @Override
        public Details with(List<Block> other) {
            return new Details(open, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Footnote(String label, List<Block> blocks) implements Container {
        @Override
        public Footnote with(List<Block> other) {
            return new Footnote(label, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A part of a form, which stands only at the top level. */
    record Region(DocumentRegion region, List<Block> blocks) implements Container {
        @Override
        public Region with(List<Block> other) {
            return new Region(region, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record ExtensionContainer(ExtensionTag tag, List<Block> blocks) implements Container {
        @Override
        public ExtensionContainer with(List<Block> other) {
            return new ExtensionContainer(tag, other);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** A host's element that is selected and deleted whole, such as a page break. */
    record ExtensionAtom(ExtensionTag tag, String text) implements Block {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
