package org.markupfx.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.MarkdownFiles;

/** An HTML or Markdown file, by its name's ending, with the images beside it. */
record DocumentFile(Path path) {
    /** Front matter is not Markdown, and would come back as a rule and a heading. */
    private static final Pattern FRONT_MATTER = Pattern.compile("\\A---\\n[\\w-]+:(?s:.*?)\\n---\\n+");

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

    /** Gives the front matter, which the editor does not show and {@link #write} puts back. */
    String readInto(MarkupEditorView editor) throws IOException {
        if (!isMarkdown()) {
            String html = HtmlFiles.read(path);
            editor.setTextStylesAllowed(true);
            editor.setHtml(html);
            return "";
        }
        String markdown = MarkdownFiles.read(path);
        Matcher front = FRONT_MATTER.matcher(markdown);
        String frontMatter = front.find() ? front.group() : "";
        editor.setTextStylesAllowed(false);
        editor.setMarkdown(markdown.substring(frontMatter.length()));
        return frontMatter;
    }

    /** The images go first, so that a saved document never lacks them. */
    void write(MarkupEditorView editor, String frontMatter) throws IOException {
        Path from = editor.getImageDirectory();
        for (Path image : editor.getLocalImages()) {
            carry(image, folder().resolve(from.relativize(image)));
        }
        if (isMarkdown()) {
            MarkdownFiles.write(path, frontMatter + editor.getMarkdown());
        } else {
            HtmlFiles.write(path, editor.getHtml());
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
