package org.markupfx.control;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.MarkupCoordinator;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.images.ImageData;

/** Links, images and rules. Each command is one undo step. */
public sealed interface InsertCommands permits MarkupEditorView {
    /**
     * Links the selection, or changes the link that the caret is in. At any other caret it inserts the target as a link.
     *
     * @throws IllegalArgumentException if the target is blank or its scheme is not allowed
     */
    default void insertLink(String href) {
        editor().run("insertLink", checkedLink(href), null);
    }

    /** Like {@link #insertLink(String)}, with one line of text in place of the selection or of the link's old text. */
    default void insertLink(String href, String text) {
        editor().run(
                        "insertLink",
                        checkedLink(href),
                        requireNonNull(text, "text").replaceAll("\\R", " "));
    }

    /** Unlinks the selection, or the whole link at the caret. */
    default void removeLink() {
        editor().run("removeLink");
    }

    /**
     * Inserts an image by its source, which is saved as it is given.
     *
     * @throws IllegalArgumentException unless the source is relative, or an http, https, file or image data URL
     */
    default void insertImage(String src, @Nullable String alt) {
        editor().run("insertImage", checkedImage(src), alt);
    }

    /** Changes the selected image's source and alternative text. */
    default void updateImage(String src, @Nullable String alt) {
        editor().run("updateImage", checkedImage(src), alt);
    }

    /**
     * Inserts a copy of an image file: a new file in the image directory if local images are allowed, and otherwise
     * embedded. A file that cannot be used is reported to {@link MarkupDelegate#markupError}.
     */
    default void insertLocalImage(Path file) {
        editor().transfers().insertFile(requireNonNull(file, "file"), null, "insertImage");
    }

    /** Inserts a horizontal rule, with the caret after it. */
    default void insertHorizontalRule() {
        editor().run("insertHorizontalRule");
    }

    private String checkedLink(String href) {
        if (requireNonNull(href, "href").isBlank() || !editor().linkPolicy().allows(href)) {
            throw new IllegalArgumentException("href must be relative, or have a scheme of "
                    + new TreeSet<>(editor().linkPolicy().schemes()));
        }
        return href;
    }

    private static String checkedImage(String src) {
        if (requireNonNull(src, "src").isBlank() || !LinkPolicy.allowsImage(src)) {
            throw new IllegalArgumentException("src must be relative, or an http, https, file or image data URL");
        }
        ImageData.checkDataUri(src);
        return src;
    }

    private MarkupCoordinator editor() {
        return ((MarkupEditorView) this).usableCoordinator();
    }
}
