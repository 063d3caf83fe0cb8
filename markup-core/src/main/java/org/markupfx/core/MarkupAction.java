package org.markupfx.core;

import org.jspecify.annotations.Nullable;
import org.markupfx.core.ToolbarContents.Group;

/** The built-in actions of the toolbar, the menus and the keyboard. Later releases may add more. */
public enum MarkupAction {
    // Add a new constant at the end, because hosts may have stored ordinals. Nothing else depends on the order.
    UNDO(Group.CORRECTION),
    REDO(Group.CORRECTION),
    CUT,
    COPY,
    PASTE,
    PASTE_AS_PLAIN_TEXT,
    SELECT_ALL,
    FIND(Group.SEARCH),
    LINK(Group.INSERT),
    OPEN_LINK,
    REMOVE_LINK,
    IMAGE(Group.INSERT),
    TABLE(Group.INSERT),
    HORIZONTAL_RULE(Group.INSERT),
    LINE_BREAK,
    PARAGRAPH(Group.STYLE),
    HEADING_1(Group.STYLE),
    HEADING_2(Group.STYLE),
    HEADING_3(Group.STYLE),
    HEADING_4(Group.STYLE),
    HEADING_5(Group.STYLE),
    HEADING_6(Group.STYLE),
    CODE_BLOCK(Group.STYLE),
    CODE_LANGUAGE(Group.STYLE),
    BULLET_LIST(Group.STYLE),
    NUMBER_LIST(Group.STYLE),
    TASK_LIST(Group.STYLE),
    TASK_DONE(Group.STYLE),
    INDENT(Group.STYLE),
    OUTDENT(Group.STYLE),
    ALIGN_LEFT(Group.STYLE),
    ALIGN_CENTER(Group.STYLE),
    ALIGN_RIGHT(Group.STYLE),
    ALIGN_JUSTIFY(Group.STYLE),
    RIGHT_TO_LEFT(Group.STYLE),
    BOLD(Group.FORMAT),
    ITALIC(Group.FORMAT),
    UNDERLINE(Group.FORMAT),
    STRIKE(Group.FORMAT),
    CODE(Group.FORMAT),
    SUBSCRIPT(Group.FORMAT),
    SUPERSCRIPT(Group.FORMAT),
    CLEAR_FORMATTING(Group.FORMAT),
    ADD_ROW_BEFORE,
    ADD_ROW_AFTER,
    ADD_COLUMN_BEFORE,
    ADD_COLUMN_AFTER,
    DELETE_ROW,
    DELETE_COLUMN,
    DELETE_TABLE,
    ADD_HEADER,
    HEADER_ROW,
    MERGE_CELLS,
    SPLIT_CELL,
    BORDER_CELL,
    BORDER_HEADER,
    BORDER_OUTER,
    BORDER_NONE,
    FOCUS_TOOLBAR,

    // These are offered only while text styles are allowed.
    FONT_FAMILY(Group.FORMAT),
    FONT_SIZE(Group.FORMAT),
    TEXT_COLOR(Group.FORMAT),
    HIGHLIGHT(Group.FORMAT),
    CELL_BACKGROUND,

    COPY_AS_MARKDOWN,
    PASTE_AS_MARKDOWN,
    /** Formats text as a key of the keyboard. */
    KEY(Group.INSERT),
    /** Starts a footnote. In one, or on its reference, it goes to the other. */
    FOOTNOTE(Group.INSERT),
    DETAILS(Group.INSERT),
    FRONT_MATTER(Group.INSERT),
    ALERT_NOTE(Group.INSERT),
    ALERT_TIP(Group.INSERT),
    ALERT_IMPORTANT(Group.INSERT),
    ALERT_WARNING(Group.INSERT),
    ALERT_CAUTION(Group.INSERT),

    // These two are offered only while formulas are allowed.
    FORMULA(Group.INSERT),
    FORMULA_BLOCK(Group.INSERT),
    /** Edits the selected formula or piece of Markdown source, or else the first line of the box around the selection. */
    EDIT_SOURCE,
    /** Opens the search bar with its replace row. It and the next two are offered only while {@link #FIND} is. */
    REPLACE(Group.SEARCH, FIND),
    /** Goes to the next match of the last search, also after that has ended. */
    FIND_NEXT(Group.SEARCH, FIND),
    FIND_PREVIOUS(Group.SEARCH, FIND),
    /** Puts the selected blocks in a quote, or takes them out. It is offered only while {@link #INDENT} is. */
    QUOTE(Group.STYLE, INDENT),
    // These two are offered only while NUMBER_LIST is.
    RESTART_NUMBERING(Group.STYLE, NUMBER_LIST),
    CONTINUE_NUMBERING(Group.STYLE, NUMBER_LIST),
    /** Moves the selected paragraphs, items or table rows. */
    MOVE_UP(Group.STYLE),
    MOVE_DOWN(Group.STYLE),
    /** Copies the selection's formats to the text that is selected next. It is offered only while {@link #CLEAR_FORMATTING} is. */
    FORMAT_PAINTER(Group.FORMAT, CLEAR_FORMATTING),
    /** Uses the last text colour again, or opens the palette if there is none yet. It is offered only while {@link #TEXT_COLOR} is. */
    LAST_TEXT_COLOR(Group.FORMAT, TEXT_COLOR),
    /** The same for {@link #HIGHLIGHT}. */
    LAST_HIGHLIGHT(Group.FORMAT, HIGHLIGHT),
    /** Stands for the width and height fields of a selected image's popover, and opens that. It is offered only while {@link #IMAGE} is. */
    IMAGE_SIZE(Group.INSERT, IMAGE),
    // These eight are offered only while layout is allowed.
    LINE_SPACING(Group.STYLE),
    /** Opens the popover for a paragraph's spacing, indents and background. */
    PARAGRAPH_LAYOUT(Group.STYLE),
    /** Chooses digits, letters or roman numbers. It is offered only while {@link #NUMBER_LIST} is. */
    LIST_STYLE(Group.STYLE, NUMBER_LIST),
    /** Opens the popover for the document's own font and colours. */
    PAGE_LAYOUT(Group.STYLE),
    PAGE_BREAK(Group.INSERT),
    /** Names a place that a link can go to. It is offered only while {@link #LINK} is. */
    ANCHOR(Group.INSERT, LINK),
    /** Opens the popover for a table's width and place, and the sizes of its columns, rows and cells. */
    TABLE_LAYOUT,
    /** Stands for the position and caption fields of a selected image's popover, and opens that. It is offered only while {@link #IMAGE} is. */
    IMAGE_LAYOUT(Group.INSERT, IMAGE),
    /** Goes to the source view, and back. It is offered only where the host allows that view. */
    SOURCE_VIEW,
    /** Makes the selected image, or else the column at the selection, a step wider. It and the next are not offered in Markdown mode. */
    WIDEN,
    NARROW;

    /** Leaving out this group leaves out the action. */
    final @Nullable Group group;

    /**
     * The older action that this one extends, and is offered only together with. A host that has left out Find, for
     * example, does not want Replace to appear with an upgrade.
     */
    final @Nullable MarkupAction requiredAction;

    MarkupAction() {
        this(null, null);
    }

    MarkupAction(Group group) {
        this(group, null);
    }

    MarkupAction(@Nullable Group group, @Nullable MarkupAction requiredAction) {
        this.group = group;
        this.requiredAction = requiredAction;
    }
}
