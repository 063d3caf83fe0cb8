package org.markupfx.control.internal.chrome.actions.builtin;

/**
 * Actions that the toolbar, the menus and the dialogs show side by side. An action joins a group with {@link
 * ActionDefinition#in}, and then appears wherever the group does, in the order of the definitions.
 */
public enum ActionGroup {
    HISTORY,
    CLIPBOARD,
    MARKDOWN_CLIPBOARD,
    SEARCH,
    /** The inserts that have a button. The next four groups are in the menu beside those. */
    INSERTS,
    LAYOUT_INSERTS,
    MORE_INSERTS,
    FORMULAS,
    ALERTS,
    STYLES,
    LISTS,
    NUMBERING,
    INDENTS,
    MOVES,
    RESIZES,
    ALIGNMENTS,
    LAYOUT_FORMS,
    FORMATS,
    COLORS,
    TABLE_ADDS,
    TABLE_CELLS,
    TABLE_BORDERS,
    TABLE_DELETES
}
