package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.MarkupCoordinator;
import org.markupfx.core.Alignment;
import org.markupfx.core.Format;
import org.markupfx.core.ListType;
import org.markupfx.core.ParagraphStyle;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.Attributes;

/** Typing, formats, paragraph styles, lists and history. Each command is one undo step. */
public sealed interface TextCommands permits MarkupEditorView {
    /** Replaces the selection with literal text, in the formatting at the caret. Line ends start new paragraphs. */
    default void insertText(String text) {
        Limit.CHARACTERS.check(requireNonNull(text, "text").length());
        Limit.BLOCKS.check(text.lines().count());
        editor().run("insertText", text);
    }

    /** Starts a new line within the paragraph. */
    default void insertLineBreak() {
        editor().run("insertLineBreak");
    }

    /** Removes the format if any of the selection has it, and otherwise adds it. At a caret, it is for what is typed next. */
    default void toggleFormat(Format format) {
        editor().run("toggleFormat", requireNonNull(format, "format").name());
    }

    /** Removes all formats and the alignment. Links, headings and lists stay. */
    default void clearFormatting() {
        editor().run("clearFormatting");
    }

    /** Changes the selected blocks. For {@code PRE} they become the lines of one code block, and lose their formats. */
    default void setParagraphStyle(ParagraphStyle style) {
        editor().run("setParagraphStyle", requireNonNull(style, "style").name());
    }

    /** Aligns the selected paragraphs and headings. */
    default void setAlignment(Alignment alignment) {
        editor().run("setAlignment", requireNonNull(alignment, "alignment").name());
    }

    /** Sets the direction of the selected paragraphs and headings. */
    default void setRightToLeft(boolean rightToLeft) {
        editor().run("setRightToLeft", rightToLeft);
    }

    /**
     * Sets the language of the selected code blocks, or with null removes it.
     *
     * @throws IllegalArgumentException unless it is up to 40 letters, digits and {@code _+#.-}
     */
    default void setCodeLanguage(@Nullable String language) {
        if (language != null && !Attributes.isLanguage(language)) {
            throw new IllegalArgumentException("language must be 1 to 40 letters, digits and _+#.-");
        }
        editor().run("setCodeLanguage", language);
    }

    /** Makes the selected blocks a list of this type, or takes them out if they already are one. */
    default void toggleList(ListType type) {
        editor().run("toggleList", requireNonNull(type, "type").name());
    }

    /** Ticks the selected tasks, or clears them if all are ticked. */
    default void toggleTaskDone() {
        editor().run("toggleTaskDone");
    }

    /** Moves list items one level in, and puts other blocks in a quote. */
    default void indent() {
        editor().run("indent");
    }

    /** Moves the selected blocks one level out of their list or quote. */
    default void outdent() {
        editor().run("outdent");
    }

    /** Takes back the last step, and restores the selection that it started from. */
    default void undo() {
        editor().run("undo");
    }

    /** Repeats the step last undone. */
    default void redo() {
        editor().run("redo");
    }

    private MarkupCoordinator editor() {
        return ((MarkupEditorView) this).usableCoordinator();
    }
}
