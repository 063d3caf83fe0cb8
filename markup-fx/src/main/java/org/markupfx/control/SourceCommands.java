package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import javafx.beans.property.ReadOnlyObjectProperty;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.SourceSyntax;

/**
 * The source view, in which the user edits the document as HTML or Markdown. Meanwhile the editor's methods give the document as
 * that text would be cleaned. These commands work whether or not the user is {@linkplain MarkupEditorView#sourceViewAllowedProperty offered} the view.
 */
public sealed interface SourceCommands permits MarkupEditorView {
    /** What the source view shows; null while the document is shown. */
    default ReadOnlyObjectProperty<@Nullable SourceSyntax> sourceSyntaxProperty() {
        return parts().source.syntaxProperty();
    }

    /** The value of {@link #sourceSyntaxProperty()}. */
    default @Nullable SourceSyntax getSourceSyntax() {
        return sourceSyntaxProperty().get();
    }

    /**
     * Shows the source in place of the document. From the other syntax it asks as {@link #hideSource()} does.
     *
     * @throws IllegalArgumentException if the source has more lines than a document may have blocks
     */
    default void showSource(SourceSyntax syntax) {
        requireNonNull(syntax, "syntax");
        SourceView source = parts().source;
        parts().engine.runWhenReady(() -> source.goTo(syntax));
    }

    /** Goes back to the document, with all edits as one undo step. If something would be dropped, the view stays, and asks the user. */
    default void hideSource() {
        SourceView source = parts().source;
        parts().engine.runWhenReady(() -> source.goTo(null));
    }

    /**
     * Call this before you save or send the document. It is true if the document has all of the source view's text, or that view is not
     * shown. Otherwise the user is asked, as by {@link #hideSource()}.
     */
    default boolean checkSource() {
        return parts().source.check();
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }
}
