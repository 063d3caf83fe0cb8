package org.markupfx.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the name that was typed in a file chooser into the file to write. */
final class SaveNames {
    private SaveNames() {}

    /** A name that shows no kind gets the extension of the chosen one. */
    static DocumentFile forSaving(Path typed, FileKind chosen, @Nullable DocumentFile current) throws IOException {
        DocumentFile file = DocumentFile.named(typed);
        refuseForeign(file);
        if (current != null && current.isAt(typed)) {
            return current;
        }
        // A copy of data.csv may be called other.csv.
        String extension = FileKind.extensionOf(file.name());
        boolean isLikeCurrent = current != null
                && current.kind() == FileKind.TEXT
                && chosen == FileKind.TEXT
                && (file.name().equals(current.name())
                        || (!extension.isEmpty() && extension.equals(FileKind.extensionOf(current.name()))));
        return checked(isLikeCurrent || FileKind.named(file.name()).isPresent() ? file : completed(file, chosen));
    }

    /** Windows's dialog adds the chosen kind's extension itself, even to {@code notes.md}. This gives the name without it. */
    static Path typedOnWindows(Path returned, FileKind chosen, @Nullable DocumentFile current) {
        String name = DocumentFile.named(returned).name();
        String typed = name.replaceFirst("(?<=.)\\." + chosen.extensions().get(0) + "$", "");
        boolean isMeant = (current != null && current.name().equalsIgnoreCase(name))
                || !typed.contains(".")
                || ForeignFormats.byName(typed).isPresent();
        return isMeant ? returned : returned.resolveSibling(typed);
    }

    /** An export is HTML, and never replaces the document's own file. */
    static DocumentFile forExport(Path typed, @Nullable DocumentFile current) throws IOException {
        DocumentFile file = DocumentFile.named(typed);
        refuseForeign(file);
        DocumentFile page = file.kind() == FileKind.HTML ? file : completed(file, FileKind.HTML);
        if (current != null && (current.isAt(typed) || current.isAt(page.path()))) {
            throw new IOException(current.name() + " is the open document. Export under another name.");
        }
        return checked(page);
    }

    /** The name ends in {@code .pdf}, and is never that of the document's own file. */
    static DocumentFile forPdf(Path typed, @Nullable DocumentFile current) throws IOException {
        String name = DocumentFile.named(typed).name();
        DocumentFile pdf = DocumentFile.named(
                name.toLowerCase(Locale.ROOT).endsWith(".pdf")
                        ? typed
                        : typed.resolveSibling(name.replaceFirst("\\.$", "") + ".pdf"));
        if (current != null && current.isAt(pdf.path())) {
            throw new IOException(current.name() + " is the open document. Save the PDF under another name.");
        }
        return checked(pdf);
    }

    static void refuseForeign(DocumentFile file) throws IOException {
        Optional<String> format = ForeignFormats.byName(file.name());
        if (format.isPresent()) {
            throw new IOException(file.name() + " is the name of " + format.get()
                    + ". The demo writes HTML, Markdown and plain text.");
        }
    }

    private static DocumentFile completed(DocumentFile file, FileKind kind) {
        String name =
                file.name().replaceFirst("\\.$", "") + "." + kind.extensions().get(0);
        return new DocumentFile(file.path().resolveSibling(name), kind);
    }

    private static DocumentFile checked(DocumentFile file) throws IOException {
        if (Files.isDirectory(file.path())) {
            throw new IOException(file.path() + " is a folder.");
        }
        return file;
    }
}
