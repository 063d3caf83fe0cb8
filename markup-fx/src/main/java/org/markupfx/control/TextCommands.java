package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.core.Alignment;
import org.markupfx.core.Format;
import org.markupfx.core.ListType;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.internal.Limit;

/** Typing, formats, paragraph styles, lists and history. Each command is one undo step. */
public sealed interface TextCommands permits MarkupEditorView {
    /** Replaces the selection with literal text, in the formatting at the caret. Line ends start new paragraphs. */
    default void insertText(String text) {
        Limit.CHARACTERS.check(requireNonNull(text, "text").length());
        Limit.BLOCKS.check(text.lines().count());
        commands().insertText(text);
    }

    /** Starts a new line within the paragraph. */
    default void insertLineBreak() {
        commands().insertLineBreak();
    }

    /** Removes the format if any of the selection has it, and otherwise adds it. At a caret, it is for what is typed next. */
    default void toggleFormat(Format format) {
        commands().toggleFormat(requireNonNull(format, "format"));
    }

    /** Removes all formats and the alignment. Links, headings and lists stay. */
    default void clearFormatting() {
        commands().clearFormatting();
    }

    /** Changes the selected blocks. For {@code PRE} they become the lines of one code block, and lose their formats. */
    default void setParagraphStyle(ParagraphStyle style) {
        commands().setParagraphStyle(requireNonNull(style, "style"));
    }

    /** Aligns the selected paragraphs and headings. */
    default void setAlignment(Alignment alignment) {
        commands().setAlignment(requireNonNull(alignment, "alignment"));
    }

    /** Sets the direction of the selected paragraphs and headings. */
    default void setRightToLeft(boolean rightToLeft) {
        commands().setRightToLeft(rightToLeft);
    }

    /**
     * Sets the language of the selected code blocks, or with null removes it.
     *
     * @throws IllegalArgumentException unless it is up to 40 letters, digits and {@code _+#.-}
     */
    default void setCodeLanguage(@Nullable String language) {
        parts().checked.setCodeLanguage(language);
    }

    /** Makes the selected blocks a list of this type, or takes them out if they already are one. */
    default void toggleList(ListType type) {
        commands().toggleList(requireNonNull(type, "type"));
    }

    /** Ticks the selected tasks, or clears them if all are ticked. */
    default void toggleTaskDone() {
        commands().toggleTaskDone();
    }

    /** Moves list items one level in, and puts other blocks in a quote. */
    default void indent() {
        commands().indent();
    }

    /** Moves the selected blocks one level out of their list or quote. */
    default void outdent() {
        commands().outdent();
    }

    /** Takes back the last step, and restores the selection that it started from. */
    default void undo() {
        commands().undo();
    }

    /** Repeats the step last undone. */
    default void redo() {
        commands().redo();
    }

    private Commands commands() {
        return parts().engine.commands();
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }
}
