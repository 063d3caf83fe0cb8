package org.markupfx.demo;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.DocumentSnapshot;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.MarkdownFiles;

/** An HTML or Markdown file, by its name's ending, with the images beside it. */
record DocumentFile(Path path) {
    DocumentFile {
        path = path.toAbsolutePath().normalize();
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    Path folder() {
        return Objects.requireNonNullElse(path.getParent(), path);
    }

    boolean isMarkdown() {
        return name().toLowerCase(Locale.ROOT).matches(".*\\.(md|markdown)");
    }

    /** With no charset, it is found from the file. */
    String read(@Nullable Charset charset) throws IOException {
        if (charset == null) {
            return isMarkdown() ? MarkdownFiles.read(path) : HtmlFiles.read(path);
        }
        return isMarkdown() ? MarkdownFiles.read(path, charset) : HtmlFiles.read(path, charset);
    }

    /** A page's title, which the editor does not hold and {@link #write} puts back. */
    Optional<String> titleIn(String text) {
        return isMarkdown() ? Optional.empty() : HtmlFiles.titleOf(text);
    }

    Task<Void> load(String text, MarkupEditorView editor) {
        editor.setTextStylesAllowed(!isMarkdown());
        return isMarkdown() ? editor.loadMarkdown(text) : editor.loadHtml(text);
    }

    /** The images go first, so that a saved document never lacks them. */
    void write(DocumentSnapshot document, @Nullable String title, Path from, List<Path> images) throws IOException {
        for (Path image : images) {
            carry(image, folder().resolve(from.relativize(image)));
        }
        if (isMarkdown()) {
            MarkdownFiles.write(path, document.getMarkdown());
        } else if (title != null) {
            HtmlFiles.write(path, document.getHtml(), title);
        } else {
            HtmlFiles.write(path, document.getHtml());
        }
    }

    static void carry(Path image, Path copy) throws IOException {
        if (!Files.isRegularFile(image) || (Files.exists(copy) && Files.mismatch(image, copy) < 0)) {
            return;
        }
        if (Files.exists(copy)) {
            throw new IOException(
                    "The document's image " + image.getFileName() + " would replace another file, " + copy);
        }
        Files.createDirectories(copy.resolveSibling(".").normalize());
        Files.copy(image, copy);
    }
}
