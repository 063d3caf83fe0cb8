package org.markupfx.control.internal.chrome.actions;

import static java.util.Objects.requireNonNull;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_ALIGN_CENTER;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_ALIGN_JUSTIFY;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_ALIGN_LEFT;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_ALIGN_RIGHT;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_BOLD;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_CLEAR;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_INDENT_DECREASE;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_INDENT_INCREASE;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_ITALIC;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_LIST_BULLETED;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_LIST_CHECKS;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_LIST_NUMBERED;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_PILCROW_ARROW_LEFT;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_STRIKETHROUGH_VARIANT;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_SUBSCRIPT;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_SUPERSCRIPT;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignF.FORMAT_UNDERLINE;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignT.TABLE_COLUMN_PLUS_AFTER;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignT.TABLE_COLUMN_PLUS_BEFORE;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignT.TABLE_COLUMN_REMOVE;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignT.TABLE_HEADERS_EYE;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignT.TABLE_MERGE_CELLS;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignT.TABLE_REMOVE;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignT.TABLE_ROW_PLUS_AFTER;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignT.TABLE_ROW_PLUS_BEFORE;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignT.TABLE_ROW_REMOVE;
import static org.kordamp.ikonli.materialdesign2.MaterialDesignT.TABLE_SPLIT_CELL;
import static org.markupfx.core.MarkupAction.ADD_COLUMN_AFTER;
import static org.markupfx.core.MarkupAction.ADD_COLUMN_BEFORE;
import static org.markupfx.core.MarkupAction.ADD_HEADER;
import static org.markupfx.core.MarkupAction.ADD_ROW_AFTER;
import static org.markupfx.core.MarkupAction.ADD_ROW_BEFORE;
import static org.markupfx.core.MarkupAction.ALIGN_CENTER;
import static org.markupfx.core.MarkupAction.ALIGN_JUSTIFY;
import static org.markupfx.core.MarkupAction.ALIGN_LEFT;
import static org.markupfx.core.MarkupAction.ALIGN_RIGHT;
import static org.markupfx.core.MarkupAction.BOLD;
import static org.markupfx.core.MarkupAction.BORDER_CELL;
import static org.markupfx.core.MarkupAction.BORDER_HEADER;
import static org.markupfx.core.MarkupAction.BORDER_NONE;
import static org.markupfx.core.MarkupAction.BORDER_OUTER;
import static org.markupfx.core.MarkupAction.BULLET_LIST;
import static org.markupfx.core.MarkupAction.CLEAR_FORMATTING;
import static org.markupfx.core.MarkupAction.CODE;
import static org.markupfx.core.MarkupAction.CODE_BLOCK;
import static org.markupfx.core.MarkupAction.CODE_LANGUAGE;
import static org.markupfx.core.MarkupAction.COPY;
import static org.markupfx.core.MarkupAction.CUT;
import static org.markupfx.core.MarkupAction.DELETE_COLUMN;
import static org.markupfx.core.MarkupAction.DELETE_ROW;
import static org.markupfx.core.MarkupAction.DELETE_TABLE;
import static org.markupfx.core.MarkupAction.FIND;
import static org.markupfx.core.MarkupAction.FOCUS_TOOLBAR;
import static org.markupfx.core.MarkupAction.HEADER_ROW;
import static org.markupfx.core.MarkupAction.HEADING_1;
import static org.markupfx.core.MarkupAction.HEADING_2;
import static org.markupfx.core.MarkupAction.HEADING_3;
import static org.markupfx.core.MarkupAction.HEADING_4;
import static org.markupfx.core.MarkupAction.HEADING_5;
import static org.markupfx.core.MarkupAction.HEADING_6;
import static org.markupfx.core.MarkupAction.HORIZONTAL_RULE;
import static org.markupfx.core.MarkupAction.IMAGE;
import static org.markupfx.core.MarkupAction.INDENT;
import static org.markupfx.core.MarkupAction.ITALIC;
import static org.markupfx.core.MarkupAction.LINE_BREAK;
import static org.markupfx.core.MarkupAction.LINK;
import static org.markupfx.core.MarkupAction.MERGE_CELLS;
import static org.markupfx.core.MarkupAction.NUMBER_LIST;
import static org.markupfx.core.MarkupAction.OPEN_LINK;
import static org.markupfx.core.MarkupAction.OUTDENT;
import static org.markupfx.core.MarkupAction.PARAGRAPH;
import static org.markupfx.core.MarkupAction.PASTE;
import static org.markupfx.core.MarkupAction.PASTE_AS_PLAIN_TEXT;
import static org.markupfx.core.MarkupAction.REDO;
import static org.markupfx.core.MarkupAction.REMOVE_LINK;
import static org.markupfx.core.MarkupAction.RIGHT_TO_LEFT;
import static org.markupfx.core.MarkupAction.SELECT_ALL;
import static org.markupfx.core.MarkupAction.SPLIT_CELL;
import static org.markupfx.core.MarkupAction.STRIKE;
import static org.markupfx.core.MarkupAction.SUBSCRIPT;
import static org.markupfx.core.MarkupAction.SUPERSCRIPT;
import static org.markupfx.core.MarkupAction.TASK_DONE;
import static org.markupfx.core.MarkupAction.TASK_LIST;
import static org.markupfx.core.MarkupAction.UNDERLINE;
import static org.markupfx.core.MarkupAction.UNDO;

import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.markupfx.control.MarkupDialog;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.Alignment;
import org.markupfx.core.FindDirection;
import org.markupfx.core.Format;
import org.markupfx.core.ListType;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.SelectionState;
import org.markupfx.core.TableBorder;
import org.markupfx.core.TableDirection;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.html.BuiltIn;

/** The one table of built-in actions, which feeds the toolbar, the menus and the keys. Labels are under the action's name. */
final class ActionTable {
    /** One row. Its methods are for filling in the table. */
    static final class Row {
        final @Nullable Ikon icon;
        final Consumer<ActionTargets> run;
        private List<KeyCombination> keys = List.of();
        private @Nullable List<KeyCombination> macKeys;

        private final Set<KeyCombination> yielding = Collections.newSetFromMap(new IdentityHashMap<>());

        boolean edits = true;
        Predicate<SelectionState> enabled = state -> true;

        @Nullable
        Predicate<SelectionState> selected;

        private Row(@Nullable Ikon icon, Consumer<ActionTargets> run) {
            this.icon = icon;
            this.run = run;
        }

        private Row keys(String... names) {
            keys = Stream.of(names).map(KeyCombination::valueOf).toList();
            return this;
        }

        /** For the keyboards that lack the sign. */
        private Row orLetter(String name) {
            KeyCombination second = KeyCombination.valueOf("Shortcut+Shift+" + name);
            yielding.add(second);
            keys = Stream.concat(keys.stream(), Stream.of(second)).toList();
            return this;
        }

        /** Hosts may have had these keys before the editor did, so they give way. */
        private Row givingWay() {
            Stream.of(OperatingSystem.values()).map(this::keysOn).forEach(yielding::addAll);
            return this;
        }

        /** Never true of keys that the host has bound, even if they are equal. */
        boolean givesWay(KeyCombination bound) {
            return yielding.contains(bound);
        }

        private Row onMac(String... names) {
            macKeys = Stream.of(names).map(KeyCombination::valueOf).toList();
            return this;
        }

        List<KeyCombination> keysOn(OperatingSystem system) {
            return system == OperatingSystem.MAC && macKeys != null ? macKeys : keys;
        }

        private Row readOnly() {
            edits = false;
            return this;
        }

        private Row when(Predicate<SelectionState> test) {
            enabled = test;
            return this;
        }

        private Row whenTable(Predicate<SelectionState.Table> test) {
            return when(state -> state.getTable().filter(test).isPresent());
        }

        private Row on(Predicate<SelectionState> test) {
            selected = test;
            return this;
        }
    }

    private static final Map<MarkupAction, Row> ROWS = new EnumMap<>(MarkupAction.class);

    static {
        addEditing();
        addSearching();
        addInserting();
        addBlocks();
        addFormats();
        addTables();
        addTextStyles();
        addMarkdown();
    }

    private ActionTable() {}

    static Row row(MarkupAction action) {
        return requireNonNull(ROWS.get(action), action.name());
    }

    private static void addTextStyles() {
        Predicate<SelectionState> outsideCode =
                state -> !state.getParagraphStyle().equals(Optional.of(ParagraphStyle.PRE));
        dialog(MarkupAction.FONT_FAMILY, null, MarkupDialog.FONT_FAMILY).when(outsideCode);
        dialog(MarkupAction.FONT_SIZE, null, MarkupDialog.FONT_SIZE).when(outsideCode);
        dialog(MarkupAction.TEXT_COLOR, MaterialDesignF.FORMAT_COLOR_TEXT, MarkupDialog.TEXT_COLOR)
                .when(outsideCode);
        dialog(MarkupAction.HIGHLIGHT, MaterialDesignF.FORMAT_COLOR_HIGHLIGHT, MarkupDialog.HIGHLIGHT)
                .when(outsideCode);
        dialog(MarkupAction.CELL_BACKGROUND, MaterialDesignF.FORMAT_COLOR_FILL, MarkupDialog.CELL_BACKGROUND)
                .whenTable(table -> true);
    }

    private static void addMarkdown() {
        put(MarkupAction.COPY_AS_MARKDOWN, null, targets -> targets.transfers().copyAsMarkdown())
                .when(state -> !state.isEmpty())
                .readOnly();
        put(MarkupAction.PASTE_AS_MARKDOWN, null, targets -> targets.transfers().pasteClipboardAsMarkdown());
        add(MarkupAction.KEY, null, Commands::toggleKey)
                .when(ActionTable::outsideCode)
                .on(state -> BuiltIn.KBD.in(state).isPresent());
        add(MarkupAction.FOOTNOTE, null, Commands::footnote).when(ActionTable::outsideCode);
        add(MarkupAction.DETAILS, null, Commands::toggleDetails)
                .on(state -> BuiltIn.DETAILS.in(state).isPresent());
        add(MarkupAction.FRONT_MATTER, null, Commands::editFrontMatter);
        for (String kind : BuiltIn.ALERT_KINDS) {
            add(
                            MarkupAction.valueOf("ALERT_" + kind.toUpperCase(Locale.ROOT)),
                            null,
                            commands -> commands.toggleAlert(kind))
                    .on(state -> BuiltIn.ALERT
                            .in(state)
                            .filter(alert -> kind.equals(alert.attributes().get("data-kind")))
                            .isPresent());
        }
        dialog(MarkupAction.FORMULA, null, MarkupDialog.SOURCE).when(ActionTable::outsideCode);
        add(MarkupAction.FORMULA_BLOCK, null, Commands::insertFormulaBlock);
        dialog(MarkupAction.EDIT_SOURCE, null, MarkupDialog.SOURCE)
                .keys("F2")
                .givingWay()
                .when(state -> BuiltIn.SOURCE
                        .in(state)
                        .or(() -> BuiltIn.FORMULA.in(state))
                        .isPresent());
    }

    private static void addEditing() {
        Predicate<SelectionState> range = state -> !state.isEmpty();
        add(UNDO, MaterialDesignU.UNDO, Commands::undo).keys("Shortcut+Z").when(SelectionState::canUndo);
        add(REDO, MaterialDesignR.REDO, Commands::redo)
                .when(SelectionState::canRedo)
                .keys("Shortcut+Y", "Shortcut+Shift+Z")
                .onMac("Shortcut+Shift+Z");
        put(CUT, null, targets -> targets.transfers().cut())
                .keys("Shortcut+X", "Shift+Delete", "Cut")
                .when(range);
        put(COPY, null, targets -> targets.transfers().copy())
                .keys("Shortcut+C", "Shortcut+Insert", "Copy")
                .when(range)
                .readOnly();
        put(PASTE, null, targets -> targets.transfers().pasteClipboard(false))
                .keys("Shortcut+V", "Shift+Insert", "Paste");
        put(PASTE_AS_PLAIN_TEXT, null, targets -> targets.transfers().pasteClipboard(true))
                .keys("Shortcut+Shift+V");
        add(SELECT_ALL, null, Commands::selectAll).keys("Shortcut+A").readOnly();

        put(FOCUS_TOOLBAR, null, targets -> targets.actionViews().focusToolbar())
                .keys("F6", "Alt+F10")
                .readOnly();
    }

    private static void addSearching() {
        dialog(FIND, MaterialDesignM.MAGNIFY, MarkupDialog.SEARCH)
                .keys("Shortcut+F")
                .readOnly();
        put(MarkupAction.REPLACE, null, targets -> {
                    targets.dialogs().accept(MarkupDialog.SEARCH);
                    targets.actionViews().showReplace();
                })
                .keys("Shortcut+H")
                .onMac("Shortcut+Shift+H")
                .givingWay();
        findAgain(MarkupAction.FIND_NEXT, FindDirection.FORWARD)
                .keys("F3", "Shortcut+G")
                .onMac("Shortcut+G", "F3")
                .givingWay();
        findAgain(MarkupAction.FIND_PREVIOUS, FindDirection.BACKWARD)
                .keys("Shift+F3", "Shortcut+Shift+G")
                .onMac("Shortcut+Shift+G", "Shift+F3")
                .givingWay();
    }

    private static Row findAgain(MarkupAction action, FindDirection direction) {
        return put(action, null, targets -> {
                    if (!targets.findAgain().test(direction)) {
                        targets.dialogs().accept(MarkupDialog.SEARCH);
                    }
                })
                .readOnly();
    }

    private static void addInserting() {
        dialog(LINK, MaterialDesignL.LINK_VARIANT, MarkupDialog.LINK)
                .keys("Shortcut+K")
                .when(ActionTable::outsideCode);
        put(
                        OPEN_LINK,
                        null,
                        targets -> targets.selections().current().getLink().ifPresent(targets.commands()::activateLink))
                .keys("Alt+Enter")
                .when(state -> state.getLink().isPresent())
                .readOnly();
        add(REMOVE_LINK, null, Commands::removeLink).when(SelectionState::canRemoveLink);
        dialog(IMAGE, MaterialDesignI.IMAGE_OUTLINE, MarkupDialog.IMAGE);
        put(
                MarkupAction.TABLE,
                MaterialDesignT.TABLE,
                targets -> targets.dialogs()
                        .accept(
                                targets.selections().current().getTable().isPresent()
                                        ? MarkupDialog.TABLE_ACTIONS
                                        : MarkupDialog.TABLE_SIZE));
        add(HORIZONTAL_RULE, MaterialDesignM.MINUS, Commands::insertHorizontalRule);
        add(LINE_BREAK, null, Commands::insertLineBreak);
    }

    private static void addBlocks() {
        List<MarkupAction> styles =
                List.of(PARAGRAPH, HEADING_1, HEADING_2, HEADING_3, HEADING_4, HEADING_5, HEADING_6, CODE_BLOCK);
        for (ParagraphStyle style : ParagraphStyle.values()) {
            add(styles.get(style.ordinal()), null, commands -> commands.setParagraphStyle(style))
                    .keys(style == ParagraphStyle.PRE ? "Shortcut+Shift+C" : "Shortcut+" + style.ordinal())
                    .on(state -> state.getParagraphStyle().equals(Optional.of(style)));
        }
        add(MarkupAction.QUOTE, MaterialDesignF.FORMAT_QUOTE_CLOSE, Commands::toggleQuote)
                .when(SelectionState::canIndent)
                .on(SelectionState::isQuoted);
        dialog(CODE_LANGUAGE, null, MarkupDialog.CODE_LANGUAGE)
                .when(state -> state.getParagraphStyle().equals(Optional.of(ParagraphStyle.PRE)));
        list(BULLET_LIST, FORMAT_LIST_BULLETED, ListType.BULLET).keys("Shortcut+Shift+8");
        list(NUMBER_LIST, FORMAT_LIST_NUMBERED, ListType.NUMBER).keys("Shortcut+Shift+7");
        list(TASK_LIST, FORMAT_LIST_CHECKS, ListType.TASK).keys("Shortcut+Shift+9");
        add(MarkupAction.RESTART_NUMBERING, null, Commands::restartNumbering).when(SelectionState::canRestartNumbering);
        add(MarkupAction.CONTINUE_NUMBERING, null, Commands::continueNumbering)
                .when(SelectionState::canContinueNumbering);
        add(TASK_DONE, null, Commands::toggleTaskDone)
                .keys("Shortcut+Shift+Enter")
                .when(state -> state.getListType().equals(Optional.of(ListType.TASK)));
        add(INDENT, FORMAT_INDENT_INCREASE, Commands::indent)
                .keys("Shortcut+Close Bracket")
                .orLetter("I")
                .when(SelectionState::canIndent);
        add(OUTDENT, FORMAT_INDENT_DECREASE, Commands::outdent)
                .keys("Shortcut+Open Bracket")
                .orLetter("O")
                .when(SelectionState::canOutdent);
        // Openbox keeps Alt+Shift with an arrow for itself, and on macOS that selects.
        add(MarkupAction.MOVE_UP, MaterialDesignA.ARROW_UP, Commands::moveUp)
                .keys("Alt+Shift+Up", "Alt+Up")
                .onMac("Ctrl+Shift+Up")
                .givingWay()
                .when(SelectionState::canIndent);
        add(MarkupAction.MOVE_DOWN, MaterialDesignA.ARROW_DOWN, Commands::moveDown)
                .keys("Alt+Shift+Down", "Alt+Down")
                .onMac("Ctrl+Shift+Down")
                .givingWay()
                .when(SelectionState::canIndent);
        align(ALIGN_LEFT, FORMAT_ALIGN_LEFT, Alignment.LEFT).keys("Shortcut+Shift+L");
        align(ALIGN_CENTER, FORMAT_ALIGN_CENTER, Alignment.CENTER).keys("Shortcut+Shift+E");
        align(ALIGN_RIGHT, FORMAT_ALIGN_RIGHT, Alignment.RIGHT).keys("Shortcut+Shift+R");
        align(ALIGN_JUSTIFY, FORMAT_ALIGN_JUSTIFY, Alignment.JUSTIFY).keys("Shortcut+Shift+J");
        put(
                        RIGHT_TO_LEFT,
                        FORMAT_PILCROW_ARROW_LEFT,
                        targets -> targets.commands()
                                .setRightToLeft(!targets.selections().current().isRightToLeft()))
                .when(ActionTable::outsideCode)
                .on(SelectionState::isRightToLeft);
    }

    private static void addFormats() {
        format(BOLD, FORMAT_BOLD).keys("Shortcut+B");
        format(ITALIC, FORMAT_ITALIC).keys("Shortcut+I");
        format(UNDERLINE, FORMAT_UNDERLINE).keys("Shortcut+U");
        format(STRIKE, FORMAT_STRIKETHROUGH_VARIANT).keys("Shortcut+Shift+X");
        format(CODE, MaterialDesignC.CODE_TAGS).keys("Shortcut+E");
        format(SUBSCRIPT, FORMAT_SUBSCRIPT).keys("Shortcut+Comma").orLetter("B");
        format(SUPERSCRIPT, FORMAT_SUPERSCRIPT).keys("Shortcut+Period").orLetter("P");
        add(CLEAR_FORMATTING, FORMAT_CLEAR, Commands::clearFormatting)
                .keys("Shortcut+Back Slash")
                .orLetter("N")
                .when(ActionTable::outsideCode);
    }

    private static void addTables() {
        table(ADD_ROW_BEFORE, TABLE_ROW_PLUS_BEFORE, commands -> commands.addRow(TableDirection.BEFORE));
        table(ADD_ROW_AFTER, TABLE_ROW_PLUS_AFTER, commands -> commands.addRow(TableDirection.AFTER));
        table(ADD_COLUMN_BEFORE, TABLE_COLUMN_PLUS_BEFORE, commands -> commands.addColumn(TableDirection.BEFORE));
        table(ADD_COLUMN_AFTER, TABLE_COLUMN_PLUS_AFTER, commands -> commands.addColumn(TableDirection.AFTER));
        table(DELETE_ROW, TABLE_ROW_REMOVE, Commands::deleteRow);
        table(DELETE_COLUMN, TABLE_COLUMN_REMOVE, Commands::deleteColumn);
        table(DELETE_TABLE, TABLE_REMOVE, Commands::deleteTable);
        table(ADD_HEADER, MaterialDesignP.PAGE_LAYOUT_HEADER, Commands::addHeader)
                .whenTable(SelectionState.Table::canAddHeader);
        table(HEADER_ROW, TABLE_HEADERS_EYE, Commands::toggleHeaderRow)
                .on(state -> state.getTable()
                        .filter(SelectionState.Table::hasHeaderRow)
                        .isPresent());
        table(MERGE_CELLS, TABLE_MERGE_CELLS, Commands::mergeCells).whenTable(SelectionState.Table::canMergeCells);
        table(SPLIT_CELL, TABLE_SPLIT_CELL, Commands::splitCell).whenTable(SelectionState.Table::canSplitCell);
        border(BORDER_CELL, MaterialDesignB.BORDER_ALL, TableBorder.CELL);
        border(BORDER_HEADER, MaterialDesignB.BORDER_TOP, TableBorder.HEADER);
        border(BORDER_OUTER, MaterialDesignB.BORDER_OUTSIDE, TableBorder.OUTER);
        border(BORDER_NONE, MaterialDesignB.BORDER_NONE, TableBorder.NONE);
    }

    /** A range that starts in code may reach beyond it. */
    private static boolean outsideCode(SelectionState state) {
        return !state.isEmpty() || !state.getParagraphStyle().equals(Optional.of(ParagraphStyle.PRE));
    }

    private static Row format(MarkupAction action, Ikon icon) {
        Format format = Format.valueOf(action.name());
        return add(action, icon, commands -> commands.toggleFormat(format))
                .when(ActionTable::outsideCode)
                .on(state -> state.getFormats().contains(format));
    }

    private static Row list(MarkupAction action, Ikon icon, ListType type) {
        return add(action, icon, commands -> commands.toggleList(type))
                .when(SelectionState::canIndent)
                .on(state -> state.getListType().equals(Optional.of(type)));
    }

    private static Row align(MarkupAction action, Ikon icon, Alignment alignment) {
        return add(action, icon, commands -> commands.setAlignment(alignment))
                .when(ActionTable::outsideCode)
                .on(state -> state.getAlignment() == alignment);
    }

    private static Row table(MarkupAction action, Ikon icon, Consumer<Commands> run) {
        return add(action, icon, run).whenTable(table -> true);
    }

    private static void border(MarkupAction action, Ikon icon, TableBorder border) {
        table(action, icon, commands -> commands.setTableBorder(border))
                .on(state -> state.getTable()
                        .filter(table -> table.getBorder() == border)
                        .isPresent());
    }

    private static Row dialog(MarkupAction action, @Nullable Ikon icon, MarkupDialog dialog) {
        return put(action, icon, targets -> targets.dialogs().accept(dialog));
    }

    private static Row add(MarkupAction action, @Nullable Ikon icon, Consumer<Commands> run) {
        return put(action, icon, targets -> run.accept(targets.commands()));
    }

    private static Row put(MarkupAction action, @Nullable Ikon icon, Consumer<ActionTargets> run) {
        Row row = new Row(icon, run);
        ROWS.put(action, row);
        return row;
    }
}
