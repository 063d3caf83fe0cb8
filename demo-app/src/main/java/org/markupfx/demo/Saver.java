package org.markupfx.demo;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.DocumentSnapshot;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.demo.DocumentWriter.FileChangedException;

/** Save, Save As, Export and Save as PDF, with the questions that come before anything is lost. */
final class Saver {
    private static final boolean IS_WINDOWS = System.getProperty("os.name").startsWith("Windows");
    static final String SAVE_AS = "Save _As…";

    private final CurrentDocument document;
    private final MarkupEditorView editor;
    private final Opener opener;
    private final Prompts prompts;
    private final FileChoosers choosers;
    private final BackgroundTasks tasks;

    Saver(CurrentDocument document, Opener opener, Prompts prompts, BackgroundTasks tasks) {
        this.document = document;
        this.opener = opener;
        this.prompts = prompts;
        this.tasks = tasks;
        editor = document.editor();
        choosers = new FileChoosers(prompts);
    }

    /** Says whether the document was saved. */
    boolean save() {
        if (!editor.checkSource()) {
            return false;
        }
        FileContent stored = document.stored();
        if (stored == null) {
            return saveAs();
        }
        if (!prompts.attempt("Could not save", () -> SaveNames.refuseForeign(stored.file()))) {
            return saveAs();
        }
        if (!document.lostOnSave().isEmpty()) {
            String kinds = document.lostOnSave().stream()
                    .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                    .collect(joining(", "));
            String choice = prompts.ask(
                    "Content will be lost",
                    document.name() + " holds things that this editor cannot keep.",
                    "Overwriting it loses: " + kinds + ".",
                    SAVE_AS,
                    "_Overwrite");
            if (!choice.equals("_Overwrite")) {
                return choice.equals(SAVE_AS) && saveAs();
            }
        }
        if (stored.needsEncodingWarning()) {
            String choice = prompts.ask(
                    "Encoding will change",
                    document.name() + " is not in plain UTF-8, the only encoding that the demo writes.",
                    stored.text().contains("\ufffd")
                            ? "The characters that could not be read, shown as \ufffd, will be lost."
                            : "The text is saved as you see it. If it looks garbled, cancel and choose File > Reopen with Encoding."
                                    + " A program that expects the old encoding may misread the saved file.",
                    SAVE_AS,
                    "Save as _UTF-8");
            if (!choice.equals("Save as _UTF-8")) {
                return choice.equals(SAVE_AS) && saveAs();
            }
        }
        return saveTo(stored.file(), stored.version());
    }

    boolean saveAs() {
        return editor.checkSource()
                && saveAs(document.file() == null ? "Untitled.html" : document.name(), document.kind());
    }

    private String nameWith(String ending) {
        return document.name().replaceFirst("(?<=.)\\.[^.]*$", "") + ending;
    }

    private boolean saveAs(String name, FileKind kind) {
        DocumentFile current = document.file();
        DocumentFile target = complete(
                choosers.toSave("Save As", current, name, kind, FileKind.values())
                        .orElse(null),
                "Could not save",
                choice -> SaveNames.forSaving(
                        IS_WINDOWS ? SaveNames.typedOnWindows(choice.path(), choice.kind(), current) : choice.path(),
                        choice.kind(),
                        current));
        if (target == null) {
            return false;
        }
        if (current != null && current.isAt(target.path())) {
            return save();
        }
        return mayLeavePicturesBehind(target) && saveTo(target, FileVersion.of(target.path()));
    }

    private boolean mayLeavePicturesBehind(DocumentFile target) {
        List<String> lost = target.kind() == FileKind.TEXT
                ? List.of()
                : DocumentImages.leftBehind(editor.getHtml(), editor.getImageDirectory(), target.folder());
        return lost.isEmpty()
                || prompts.askWithNoDefault(
                                "Pictures will be missing",
                                "Pictures outside the document's folder are not copied along.",
                                "From " + target.folder() + ", " + lost.get(0) + " leads to no file.",
                                "Save _Anyway")
                        .equals("Save _Anyway");
    }

    void export() {
        if (!editor.checkSource()) {
            return;
        }
        DocumentFile page = complete(
                choosers.toSave("Export", document.file(), nameWith("-export.html"), FileKind.HTML)
                        .orElse(null),
                "Could not export",
                choice -> SaveNames.forExport(choice.path(), document.file()));
        if (page != null) {
            prompts.attempt("Could not export", () -> editor.exportHtml(page.path()));
        }
    }

    void savePdf() {
        if (!editor.checkSource()) {
            return;
        }
        choosers.toSavePdf(document.file(), nameWith(".pdf"))
                .ifPresent(typed -> prompts.attempt("Could not save the PDF", () -> {
                    DocumentFile pdf = SaveNames.forPdf(typed, document.file());
                    if (mayWrite(pdf, typed)) {
                        List<String> problems = PdfWriter.write(editor, pdf.path(), tasks);
                        if (!problems.isEmpty()) {
                            prompts.warn(
                                    "PDF saved",
                                    pdf.name() + " is saved, but differs from the document.",
                                    String.join("\n\n", problems));
                        }
                    }
                }));
    }

    private interface Naming {
        DocumentFile fileFor(FileChoosers.Choice choice) throws IOException;
    }

    private @Nullable DocumentFile complete(FileChoosers.@Nullable Choice choice, String failure, Naming naming) {
        if (choice == null) {
            return null;
        }
        try {
            DocumentFile file = naming.fileFor(choice);
            return mayWrite(file, choice.path()) ? file : null;
        } catch (IOException e) {
            prompts.fail(failure, e.getMessage());
            return null;
        }
    }

    /** The chooser has asked only about the name that was typed. */
    private boolean mayWrite(DocumentFile file, Path typed) {
        return file.isAt(typed) || !Files.exists(file.path()) || mayReplace(file);
    }

    private boolean mayReplace(DocumentFile file) {
        return prompts.askWithNoDefault(
                        "Replace file",
                        file.name() + " exists already. Replace it?",
                        "It is in " + file.folder() + ".",
                        "_Replace")
                .equals("_Replace");
    }

    private boolean saveTo(DocumentFile target, FileVersion replaces) {
        boolean losesFormatting = target.kind() == FileKind.TEXT && TextDocument.hasFormatting(editor.getHtml());
        if (losesFormatting) {
            String choice = prompts.ask(
                    "Formatting will be lost",
                    target.name() + " is plain text, which cannot hold formatting, tables or pictures.",
                    "To keep them, save the document as HTML or Markdown.",
                    SAVE_AS,
                    "Save as _Plain Text");
            if (!choice.equals("Save as _Plain Text")) {
                return choice.equals(SAVE_AS) && saveAs(nameWith(".html"), FileKind.HTML);
            }
        }
        try {
            write(target, replaces, losesFormatting);
            return true;
        } catch (FileChangedException e) {
            FileContent stored = document.stored();
            if (stored != null && stored.file().equals(target)) {
                return resolveConflict(stored);
            }
            return mayReplace(target) && saveTo(target, FileVersion.of(target.path()));
        } catch (IOException | IllegalArgumentException e) {
            prompts.fail("Could not save", e.getMessage());
            return false;
        }
    }

    private boolean resolveConflict(FileContent stored) {
        FileVersion found = FileVersion.of(stored.file().path());
        if (found.equals(FileVersion.UNREADABLE)) {
            return retryOrSaveAs();
        }
        String choice = prompts.askWithNoDefault(
                "File changed",
                "Another program has changed " + document.name() + ".",
                "Overwrite loses its changes. Reload loses yours. Save As keeps both.",
                SAVE_AS,
                "_Overwrite",
                "_Reload");
        switch (choice) {
            case SAVE_AS -> {
                return saveAs();
            }
            case "_Overwrite" -> {
                return saveTo(stored.file(), found);
            }
            case "_Reload" -> opener.reload(stored);
            default -> document.noteChange(found);
        }
        return false;
    }

    private boolean retryOrSaveAs() {
        String choice = prompts.ask(
                "File cannot be read",
                document.name() + " cannot be read. Another program may be using it.",
                "Close it there and try again, or save under another name.",
                "_Try Again",
                SAVE_AS);
        return choice.equals("_Try Again") ? save() : choice.equals(SAVE_AS) && saveAs();
    }

    private void write(DocumentFile target, FileVersion replaces, boolean losesFormatting) throws IOException {
        DocumentSnapshot snapshot = document.snapshotFor(target.kind());
        Path folder = editor.getImageDirectory();
        List<Path> images = target.kind() == FileKind.TEXT ? List.of() : editor.getLocalImages();
        FileContent origin = document.stored();
        long editsBefore = document.editCount();
        FileContent written = tasks.run("Saving…", () -> {
            // The images go first, so that a saved document never lacks them.
            DocumentImages.copyAll(images, folder, target.folder());
            String body = switch (target.kind()) {
                case HTML, XHTML -> snapshot.getHtml();
                case MARKDOWN -> snapshot.getMarkdown();
                case TEXT -> snapshot.getText();
            };
            return DocumentWriter.write(target, body, origin, replaces);
        });
        // The user may have typed on meanwhile.
        boolean wasEdited = document.editCount() != editsBefore;
        document.markSaved(written, wasEdited);
        if (losesFormatting && !wasEdited) {
            // Formatting that stayed in the window would look as if it had been saved.
            document.reload(written);
        }
    }
}
