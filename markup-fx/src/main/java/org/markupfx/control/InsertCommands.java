package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Links, images and rules. Each command is one undo step. */
public sealed interface InsertCommands permits MarkupEditorView {
    /**
     * Links the selection, or changes the link that the caret is in. At any other caret it inserts the target as a link.
     *
     * @throws IllegalArgumentException if the target is blank or its scheme is not allowed
     */
    default void insertLink(String href) {
        parts().checked.insertLink(href, null);
    }

    /** Like {@link #insertLink(String)}, with one line of text in place of the selection or of the link's old text. */
    default void insertLink(String href, String text) {
        parts().checked.insertLink(href, requireNonNull(text, "text"));
    }

    /** Unlinks the selection, or the whole link at the caret. */
    default void removeLink() {
        parts().engine.commands().removeLink();
    }

    /**
     * Inserts an image by its source, which is saved as it is given.
     *
     * @throws IllegalArgumentException unless the source is relative, or an http, https, file, cid or image data URL
     */
    default void insertImage(String src, @Nullable String alt) {
        parts().checked.insertImage(src, alt);
    }

    /** Changes the selected image's source and alternative text. */
    default void updateImage(String src, @Nullable String alt) {
        parts().checked.updateImage(src, alt);
    }

    /**
     * Inserts a copy of an image file: a new file in the image directory if local images are allowed, and otherwise
     * embedded. A file that cannot be used is reported to {@link MarkupDelegate#markupError}.
     */
    default void insertLocalImage(Path file) {
        parts().transfers.insertImageFile(requireNonNull(file, "file"), null);
    }

    /** Inserts a horizontal rule, with the caret after it. */
    default void insertHorizontalRule() {
        parts().engine.commands().insertHorizontalRule();
    }

    private EditorParts parts() {
        return ((MarkupEditorView) this).usableParts();
    }
}
