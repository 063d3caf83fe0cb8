package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.concurrent.Task;
import javafx.print.PrinterJob;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.features.settings.FxmlPaths;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.Extension;
import org.markupfx.core.Heading;
import org.markupfx.core.Markdown;
import org.markupfx.core.PlainText;
import org.markupfx.core.TextCounts;
import org.markupfx.core.internal.html.FormatRules;

/** Reading, replacing, exporting and printing the document. */
public sealed interface ContentCommands permits MarkupEditorView {
    /** The document as HTML. Before the editor is ready it is what was last set, cleaned if that was not plainly safe. */
    default String getHtml() {
        return parts().content.savedHtml();
    }

    /**
     * Starts a new document from any HTML, with no history and not modified.
     *
     * @throws IllegalArgumentException if it breaks a size limit; the old document then stays
     */
    default void setHtml(String html) {
        parts().loader.setHtml(requireNonNull(html, "html"), false);
    }

    /** The HTML with a line for each block, indented. Loading it gives the same document. */
    default String getPrettyHtml() {
        return parts().content.prettyHtml(getHtml());
    }

    /** The text alone, as {@link PlainText#fromHtml} gives it. */
    default String getText() {
        return getDocumentFormat().toText(getHtml());
    }

    /** What the document may hold, to convert its HTML with, on any thread. */
    default DocumentFormat getDocumentFormat() {
        FormatRules rules = parts().format.get();
        return DocumentFormat.builder()
                .extensions(rules.extensions().toArray(Extension[]::new))
                .textStylesAllowed(rules.textStylesAllowed())
                .layoutAllowed(rules.layoutAllowed())
                .embedsAllowed(rules.embedsAllowed())
                .regionsAllowed(rules.regionsAllowed())
                .formulasAllowed(rules.formulasAllowed())
                .markdownMode(rules.markdownMode())
                .linkSchemes(rules.linkSchemes())
                .build();
    }

    /**
     * The document as Markdown. Of one that was set from Markdown, all that has not been edited keeps its bytes, as with
     * {@link Markdown#fromHtml(String, String)}.
     */
    default String getMarkdown() {
        return parts().content.markdown();
    }

    /** Like {@link #setHtml}, from Markdown. */
    default void setMarkdown(String markdown) {
        parts().loader.setMarkdown(requireNonNull(markdown, "markdown"), false);
    }

    /** Makes the document as it stands the one that is not modified. */
    default void markSaved() {
        parts().engine.commands().markSaved();
    }

    /**
     * Like {@link #setHtml}, without blocking the JavaFX thread. The task has been started, reports its progress, and succeeds
     * once the document is shown. Until then the old one stays, and takes no edits. It stays for good if the task fails,
     * as for a size limit, or is cancelled, as it is by setting or loading another document or by disposing the editor.
     */
    default Task<Void> loadHtml(String html) {
        return parts().lifecycle.load(requireNonNull(html, "html"), false);
    }

    /** Like {@link #loadHtml}, from Markdown. */
    default Task<Void> loadMarkdown(String markdown) {
        return parts().lifecycle.load(requireNonNull(markdown, "markdown"), true);
    }

    /** The document as it stands, to read on another thread. The time that this takes follows the edits since the last one. */
    default DocumentSnapshot takeSnapshot() {
        return new DocumentSnapshot(parts().content.freeze());
    }

    /**
     * Like {@link #takeSnapshot}, from any thread. The JavaFX thread takes it, so do not block on it while that thread waits for
     * yours, or without a time limit once JavaFX may have exited. It fails if the editor has been disposed.
     */
    default CompletableFuture<DocumentSnapshot> takeSnapshotAsync() {
        return CompletableFuture.supplyAsync(
                this::takeSnapshot, Platform.isFxApplicationThread() ? Runnable::run : Platform::runLater);
    }

    /** Words and characters. Reading it counts only what has been edited, so a status bar can be bound to it. */
    default ReadOnlyObjectProperty<TextCounts> textCountsProperty() {
        return parts().counts;
    }

    /** The value of {@link #textCountsProperty()}. */
    default TextCounts getTextCounts() {
        return textCountsProperty().get();
    }

    /** The headings in order; none before the editor is ready. */
    default List<Heading> getOutline() {
        return parts().content.outline();
    }

    /** The files in the image directory that the document uses. They need not exist. */
    default List<Path> getLocalImages() {
        return parts().localImages.used();
    }

    /** The folder for relative image sources: the base directory, or else a temporary one of this editor's own. */
    default Path getImageDirectory() {
        return parts().imageSources.store().directory();
    }

    /** Writes one page that needs no other file: styles, local images and resources are embedded in it. */
    default void exportHtml(Path file) throws IOException {
        parts().export.write(requireNonNull(file, "file"));
    }

    /** The page that {@link #exportHtml} writes. */
    default String exportPage() {
        return parts().export.page("");
    }

    /** The document for a part of another page, with its look in {@code style} attributes and its local images embedded. */
    default String exportFragment() {
        return parts().export.fragment();
    }

    /**
     * The style sheet for a page that shows {@link #getHtml()} in an element with the class {@code markup-editor}. It styles nothing
     * outside that. It has the host's sheets, and rules for this document's column widths and fills.
     */
    default String exportCss() {
        return parts().export.css();
    }

    /**
     * Prints the document without anything that only editing shows. The caller ends the job.
     *
     * @throws IllegalStateException if the editor is not ready
     */
    default void print(PrinterJob job) {
        parts().pageSettings.print(requireNonNull(job, "job"));
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }

    /**
     * Sets the base directory from FXML, which cannot make a {@code Path}.
     *
     * @param location a path, or the {@code file:} URL that {@code @} gives
     */
    // FXML takes the last setter of a name, and an interface's come last. With a String, a call with null would be
    // ambiguous.
    default void setBaseDirectory(@Nullable Object location) {
        ((MarkupEditorView) this).setBaseDirectory(location == null ? null : FxmlPaths.of(location));
    }
}
