package org.markupfx.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.FontFamily;

/**
 * What is true at the selection. Immutable. When several blocks are selected, facts about a block are those of the
 * first.
 */
public final class SelectionState {
    /** The state at the start of an empty document. */
    public static final SelectionState INITIAL = new SelectionState();

    // Jackson fills these from the engine's message.
    private Selection selection = new Selection(1, 1);
    private boolean empty = true;
    private Set<Format> formats = Set.of();
    private @Nullable ParagraphStyle paragraphStyle = ParagraphStyle.P;
    private @Nullable String codeLanguage;
    private Alignment alignment = Alignment.LEFT;
    private boolean rightToLeft;
    private @Nullable ListType listType;
    private @Nullable String listStyle;
    private @Nullable String lineSpacing;
    private int indentation;
    private boolean quoted;
    private @Nullable String link;
    private @Nullable Image image;
    private @Nullable Table table;
    private CaretBounds caretBounds = new CaretBounds(0, 0, 0, 0);
    private List<ExtensionElement> elements = List.of();
    private Map<String, String> styles = Map.of();
    private @Nullable String regionId;
    private boolean locked;
    private boolean paintingFormat;
    private boolean canRemoveLink;
    private boolean canIndent;
    private boolean canOutdent;
    private boolean canRestartNumbering;
    private boolean canContinueNumbering;
    private boolean canUndo;
    private boolean canRedo;

    private SelectionState() {}

    /** The selection's two ends. */
    public Selection getSelection() {
        return selection;
    }

    /** Whether the selection is only a caret. */
    public boolean isEmpty() {
        return empty;
    }

    /** The formats that typed text would get, or for a range those found anywhere in it. */
    public Set<Format> getFormats() {
        return Collections.unmodifiableSet(formats);
    }

    /** The extensions' elements that hold the selection's start, outermost first, and the atom that is selected. */
    public List<ExtensionElement> getElements() {
        return Collections.unmodifiableList(elements);
    }

    /** The colour, in CSS, of typed text or of the first that is selected; empty for the usual one. */
    public Optional<String> getTextColor() {
        return Optional.ofNullable(styles.get("COLOR"));
    }

    /** The colour behind that text, in CSS. */
    public Optional<String> getHighlight() {
        return Optional.ofNullable(styles.get("HIGHLIGHT"));
    }

    /** That text's font: a family's name, or several with commas. */
    public Optional<String> getFontFamily() {
        return Optional.ofNullable(styles.get("FONT_FAMILY"))
                .map(FontFamily::parse)
                .map(family -> String.join(", ", family.names()));
    }

    /** That text's size in CSS, such as {@code 12pt} or {@code large}. */
    public Optional<String> getFontSize() {
        return Optional.ofNullable(styles.get("FONT_SIZE"));
    }

    /** The colour of the first selected cell, in CSS. */
    public Optional<String> getCellBackground() {
        return Optional.ofNullable(styles.get("CELL"));
    }

    /** The region that the selection starts in. */
    public Optional<String> getRegionId() {
        return Optional.ofNullable(regionId);
    }

    /** Whether all of the selection is in locked regions, so that no command can change it. */
    public boolean isLocked() {
        return locked;
    }

    /** Whether the format painter is on, and will format the text that is selected next. */
    public boolean isPaintingFormat() {
        return paintingFormat;
    }

    /** The block's style; empty on a rule, and in the gap beside a table. */
    public Optional<ParagraphStyle> getParagraphStyle() {
        return Optional.ofNullable(paragraphStyle);
    }

    /** The code block's language. */
    public Optional<String> getCodeLanguage() {
        return Optional.ofNullable(codeLanguage);
    }

    /** The alignment as it is drawn, so {@code RIGHT} for a right-to-left paragraph that has none of its own. */
    public Alignment getAlignment() {
        return alignment;
    }

    /** Whether the paragraph runs right to left. */
    public boolean isRightToLeft() {
        return rightToLeft;
    }

    /** The type of the innermost list. */
    public Optional<ListType> getListType() {
        return Optional.ofNullable(listType);
    }

    /** The style of that list's numbers or bullets in CSS, such as {@code lower-alpha}; empty for the usual one. */
    public Optional<String> getListStyle() {
        return Optional.ofNullable(listStyle);
    }

    /** The paragraph's own line height in CSS, such as {@code 1.5}. */
    public Optional<String> getLineSpacing() {
        return Optional.ofNullable(lineSpacing);
    }

    /** How many lists and quotes the block is in, counted from its table cell if it has one. */
    public int getIndentation() {
        return indentation;
    }

    /** Whether the block is in a quote. */
    public boolean isQuoted() {
        return quoted;
    }

    /** The target of the link that holds the whole selection. */
    public Optional<String> getLink() {
        return Optional.ofNullable(link);
    }

    /** The image, when one is all that is selected. */
    public Optional<Image> getImage() {
        return Optional.ofNullable(image);
    }

    /** The innermost table that holds the selection. */
    public Optional<Table> getTable() {
        return Optional.ofNullable(table);
    }

    /** Where the caret is drawn. */
    public CaretBounds getCaretBounds() {
        return caretBounds;
    }

    /** Whether the selection touches a link. */
    public boolean canRemoveLink() {
        return canRemoveLink;
    }

    /** Whether there is a block to indent. */
    public boolean canIndent() {
        return canIndent;
    }

    /** Whether a selected block is in a list or quote. */
    public boolean canOutdent() {
        return canOutdent;
    }

    /** Whether the block is in a numbered item that does not begin a list at 1. */
    public boolean canRestartNumbering() {
        return canRestartNumbering;
    }

    /** Whether the block is in a numbered list that could take up the numbers of one above it. */
    public boolean canContinueNumbering() {
        return canContinueNumbering;
    }

    /** Whether there is a step to undo. */
    public boolean canUndo() {
        return canUndo;
    }

    /** Whether there is a step to redo. */
    public boolean canRedo() {
        return canRedo;
    }

    private List<?> values() {
        return Arrays.asList(
                selection,
                empty,
                formats,
                paragraphStyle,
                codeLanguage,
                alignment,
                rightToLeft,
                listType,
                listStyle,
                lineSpacing,
                indentation,
                quoted,
                link,
                image,
                table,
                caretBounds,
                canRemoveLink,
                canIndent,
                canOutdent,
                elements,
                styles,
                regionId,
                locked,
                paintingFormat,
                canRestartNumbering,
                canContinueNumbering,
                canUndo,
                canRedo);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelectionState that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "SelectionState[" + selection + ", " + paragraphStyle + ", " + formats + "]";
    }

    /** A selected image. */
    public static final class Image {
        private String src = "";
        private @Nullable String alt;

        private Image() {}

        /** The source as it is saved. */
        public String getSource() {
            return src;
        }

        /** The alternative text. */
        public Optional<String> getAlt() {
            return Optional.ofNullable(alt);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Image that && src.equals(that.src) && Objects.equals(alt, that.alt);
        }

        @Override
        public int hashCode() {
            return Objects.hash(src, alt);
        }
    }

    /** A table, and the selection's place in it. Rows and columns count from 0; a merged cell covers several. */
    public static final class Table {
        private int row;
        private int column;
        private int rows;
        private int columns;
        private TableBorder border = TableBorder.CELL;
        private boolean headerRow;
        private boolean canAddHeader;
        private boolean canMerge;
        private boolean canSplit;
        private boolean layout;

        private Table() {}

        /** The first selected row. */
        public int getRow() {
            return row;
        }

        /** The first selected column. */
        public int getColumn() {
            return column;
        }

        /** How many rows the table has. */
        public int getRowCount() {
            return rows;
        }

        /** How many columns the table has. */
        public int getColumnCount() {
            return columns;
        }

        /** Which lines are drawn. */
        public TableBorder getBorder() {
            return border;
        }

        /** Whether the first row is made of header cells. */
        public boolean hasHeaderRow() {
            return headerRow;
        }

        /** Whether it only places text, as the tables without lines in a mail do. */
        public boolean isLayout() {
            return layout;
        }

        /** Whether the table still lacks a header that spans all columns. */
        public boolean canAddHeader() {
            return canAddHeader;
        }

        /** Whether the selected cells can become one. */
        public boolean canMergeCells() {
            return canMerge;
        }

        /** Whether the cell covers several rows or columns. */
        public boolean canSplitCell() {
            return canSplit;
        }

        private List<?> values() {
            return List.of(row, column, rows, columns, border, headerRow, canAddHeader, canMerge, canSplit, layout);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Table that && values().equals(that.values());
        }

        @Override
        public int hashCode() {
            return values().hashCode();
        }
    }
}
