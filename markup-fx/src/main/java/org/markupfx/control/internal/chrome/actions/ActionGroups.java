package org.markupfx.control.internal.chrome.actions;

import static org.markupfx.core.MarkupAction.ADD_COLUMN_AFTER;
import static org.markupfx.core.MarkupAction.ADD_HEADER;
import static org.markupfx.core.MarkupAction.ADD_ROW_BEFORE;
import static org.markupfx.core.MarkupAction.ALIGN_JUSTIFY;
import static org.markupfx.core.MarkupAction.ALIGN_LEFT;
import static org.markupfx.core.MarkupAction.BOLD;
import static org.markupfx.core.MarkupAction.BORDER_CELL;
import static org.markupfx.core.MarkupAction.BORDER_NONE;
import static org.markupfx.core.MarkupAction.BULLET_LIST;
import static org.markupfx.core.MarkupAction.CLEAR_FORMATTING;
import static org.markupfx.core.MarkupAction.CODE_BLOCK;
import static org.markupfx.core.MarkupAction.COPY;
import static org.markupfx.core.MarkupAction.CUT;
import static org.markupfx.core.MarkupAction.DELETE_COLUMN;
import static org.markupfx.core.MarkupAction.DELETE_ROW;
import static org.markupfx.core.MarkupAction.DELETE_TABLE;
import static org.markupfx.core.MarkupAction.HEADER_ROW;
import static org.markupfx.core.MarkupAction.HORIZONTAL_RULE;
import static org.markupfx.core.MarkupAction.IMAGE;
import static org.markupfx.core.MarkupAction.INDENT;
import static org.markupfx.core.MarkupAction.LINK;
import static org.markupfx.core.MarkupAction.MERGE_CELLS;
import static org.markupfx.core.MarkupAction.NUMBER_LIST;
import static org.markupfx.core.MarkupAction.OUTDENT;
import static org.markupfx.core.MarkupAction.PARAGRAPH;
import static org.markupfx.core.MarkupAction.PASTE;
import static org.markupfx.core.MarkupAction.PASTE_AS_PLAIN_TEXT;
import static org.markupfx.core.MarkupAction.REDO;
import static org.markupfx.core.MarkupAction.SPLIT_CELL;
import static org.markupfx.core.MarkupAction.TABLE;
import static org.markupfx.core.MarkupAction.TASK_LIST;
import static org.markupfx.core.MarkupAction.UNDO;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.markupfx.core.MarkupAction;

/** The runs of actions that the toolbar, the menus and the dialogs show together. */
public final class ActionGroups {
    public static final List<MarkupAction> HISTORY = List.of(UNDO, REDO);
    public static final List<MarkupAction> CLIPBOARD = List.of(CUT, COPY, PASTE, PASTE_AS_PLAIN_TEXT);
    public static final List<MarkupAction> SEARCH =
            List.of(MarkupAction.FIND, MarkupAction.REPLACE, MarkupAction.FIND_NEXT, MarkupAction.FIND_PREVIOUS);
    public static final List<MarkupAction> INSERTS = List.of(LINK, IMAGE, TABLE, HORIZONTAL_RULE);
    /** The sections of what can be inserted beyond the buttons. */
    public static final List<List<MarkupAction>> MORE_INSERTS = List.of(
            List.of(MarkupAction.FOOTNOTE, MarkupAction.DETAILS, MarkupAction.KEY, MarkupAction.FRONT_MATTER),
            List.of(MarkupAction.FORMULA, MarkupAction.FORMULA_BLOCK),
            List.copyOf(EnumSet.range(MarkupAction.ALERT_NOTE, MarkupAction.ALERT_CAUTION)));

    public static final List<MarkupAction> MARKDOWN_CLIPBOARD =
            List.of(MarkupAction.COPY_AS_MARKDOWN, MarkupAction.PASTE_AS_MARKDOWN);
    public static final List<MarkupAction> STYLES = Stream.concat(
                    EnumSet.range(PARAGRAPH, CODE_BLOCK).stream(), Stream.of(MarkupAction.QUOTE))
            .toList();
    public static final List<MarkupAction> LISTS = List.of(BULLET_LIST, NUMBER_LIST, TASK_LIST);
    public static final List<MarkupAction> NUMBERING =
            List.of(MarkupAction.RESTART_NUMBERING, MarkupAction.CONTINUE_NUMBERING);
    public static final List<MarkupAction> MOVES = List.of(MarkupAction.MOVE_UP, MarkupAction.MOVE_DOWN);
    public static final List<MarkupAction> INDENTS = List.of(OUTDENT, INDENT);
    public static final List<MarkupAction> ALIGNMENTS = List.copyOf(EnumSet.range(ALIGN_LEFT, ALIGN_JUSTIFY));
    public static final List<MarkupAction> FORMATS = List.copyOf(EnumSet.range(BOLD, CLEAR_FORMATTING));
    public static final List<MarkupAction> TABLE_ADDS = List.copyOf(EnumSet.range(ADD_ROW_BEFORE, ADD_COLUMN_AFTER));
    public static final List<MarkupAction> TABLE_DELETES = List.of(DELETE_ROW, DELETE_COLUMN, DELETE_TABLE);
    public static final List<MarkupAction> TABLE_CELLS =
            List.of(HEADER_ROW, ADD_HEADER, MERGE_CELLS, SPLIT_CELL, MarkupAction.CELL_BACKGROUND);
    public static final List<MarkupAction> COLORS = List.of(MarkupAction.TEXT_COLOR, MarkupAction.HIGHLIGHT);
    public static final List<MarkupAction> TABLE_BORDERS = List.copyOf(EnumSet.range(BORDER_CELL, BORDER_NONE));

    private ActionGroups() {}
}
