package org.markupfx.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.DocumentSnapshot;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.DroppedContent;

/** The document in the window: which file it belongs to, and whether that holds it. */
final class CurrentDocument {
    private final MarkupEditorView editor;
    private final DocumentImages images = new DocumentImages();
    private final ObjectProperty<@Nullable FileContent> stored = new SimpleObjectProperty<>();
    /** True for what the editor does not know of: a recovered document, and edits made while it was being saved. */
    private final BooleanProperty differsFromFile = new SimpleBooleanProperty();
    /** Why the file no longer holds what was read or saved, or empty. */
    private final StringProperty fileProblem = new SimpleStringProperty("");

    private final BooleanBinding unsaved;
    /** What the file holds that saving over it would lose. */
    private final Set<DroppedContent> lostOnSave = EnumSet.noneOf(DroppedContent.class);

    private FileVersion noted = FileVersion.UNKNOWN;
    private Path untitledImages;
    private long edits;
    private boolean opening;

    CurrentDocument(MarkupEditorView editor, Path untitledImages) {
        this.editor = editor;
        this.untitledImages = untitledImages;
        unsaved = differsFromFile.or(editor.modifiedProperty()).or(fileProblem.isNotEmpty());
    }

    MarkupEditorView editor() {
        return editor;
    }

    DocumentImages images() {
        return images;
    }

    ObservableValue<String> title() {
        return Bindings.createStringBinding(() -> (isUnsaved() ? "*" : "") + name() + " - MarkupFX", stored, unsaved);
    }

    ObservableValue<@Nullable FileContent> storedProperty() {
        return stored;
    }

    /** The file as the demo knows it. Saving replaces that version, and no other, without asking. */
    @Nullable
    FileContent stored() {
        return stored.get();
    }

    @Nullable
    DocumentFile file() {
        FileContent content = stored.get();
        return content == null ? null : content.file();
    }

    String name() {
        DocumentFile file = file();
        return file == null ? "Untitled" : file.name();
    }

    FileKind kind() {
        DocumentFile file = file();
        return file == null ? FileKind.HTML : file.kind();
    }

    ObservableValue<String> fileProblem() {
        return fileProblem;
    }

    /** Whether this version of the file has been dealt with. */
    boolean hasNoted(FileVersion version) {
        return version.equals(noted);
    }

    /** Takes a version of the file that is not being loaded. Unless it is the stored one, the document is unsaved. */
    void noteChange(FileVersion version) {
        FileContent content = stored.get();
        noted = version;
        if (content == null || version.equals(content.version())) {
            fileProblem.set("");
        } else if (version.equals(FileVersion.MISSING)) {
            fileProblem.set("The file has been deleted or moved.");
        } else if (version.equals(FileVersion.UNREADABLE)) {
            fileProblem.set("The file cannot be read. Another program may be using it.");
        } else {
            fileProblem.set("Another program has " + (version.hasContent() ? "changed" : "emptied") + " the file.");
        }
    }

    /** Says more about the change that was last noted. */
    void explainChange(String problem) {
        fileProblem.set(problem);
    }

    BooleanBinding unsavedProperty() {
        return unsaved;
    }

    boolean isUnsaved() {
        return unsaved.get();
    }

    boolean hasEdits() {
        // The editor reports an edit a moment after the key, or at once when it is asked about its page.
        editor.getSelection();
        return differsFromFile.get() || editor.isModified();
    }

    /** Grows with each edit. */
    long editCount() {
        return edits;
    }

    void countEdit() {
        edits++;
    }

    Set<DroppedContent> lostOnSave() {
        return lostOnSave;
    }

    void noteDropped(Set<DroppedContent> dropped) {
        if (opening) {
            lostOnSave.addAll(dropped);
        }
    }

    /** Starts a document that no file holds yet. */
    void start(String html, @Nullable DocumentFile file) {
        EditingMode.apply(file == null ? FileKind.HTML : file.kind(), editor);
        editor.setHtml(html);
        lostOnSave.clear();
        begin(file == null ? null : FileContent.unread(file, FileVersion.MISSING));
    }

    /** Shows a file from its top. If that fails, the old document stays. */
    void open(FileContent content, BackgroundTasks tasks) throws IOException {
        String source = content.source();
        boolean isMarkdown = content.file().kind() == FileKind.MARKDOWN;
        show(
                content,
                () -> tasks.await("Opening…", isMarkdown ? editor.loadMarkdown(source) : editor.loadHtml(source)));
    }

    /**
     * Shows another version with the caret and the scroll position left in place. It blocks the JavaFX thread meanwhile, so keys
     * wait, where loading in the background would drop them.
     */
    void reload(FileContent content) throws IOException {
        show(content, () -> {
            (content.file().kind() == FileKind.MARKDOWN ? editor.markdownProperty() : editor.htmlProperty())
                    .set(content.source());
            editor.markSaved();
        });
    }

    private void show(FileContent content, FileOperation load) throws IOException {
        Set<DroppedContent> before = Set.copyOf(lostOnSave);
        lostOnSave.clear();
        opening = true;
        EditingMode.apply(content.file().kind(), editor);
        try {
            load.run();
        } catch (IOException | IllegalArgumentException e) {
            lostOnSave.addAll(before);
            EditingMode.apply(kind(), editor);
            throw e;
        } finally {
            opening = false;
        }
        begin(content);
    }

    /** Shows recovered work in place of what its file holds. */
    void recover(String html, @Nullable FileContent origin, Path itsImages) {
        untitledImages = itsImages;
        // The draft may have colours and layout, whatever kind of file it is for.
        editor.setTextStylesAllowed(true);
        editor.setLayoutAllowed(true);
        editor.setEmbedsAllowed(true);
        editor.setMarkdownMode(origin != null && origin.file().kind() == FileKind.MARKDOWN);
        if (editor.isMarkdownMode()) {
            editor.setMarkdown(editor.getDocumentFormat().toMarkdown(html, editor.getMarkdown()));
        } else {
            editor.setHtml(html);
        }
        differsFromFile.set(true);
        moveTo(origin);
    }

    /** Save As writes Markdown in its mode, though the document stays of its old kind until that has succeeded. */
    DocumentSnapshot snapshotFor(FileKind target) {
        boolean wasMarkdown = editor.isMarkdownMode();
        editor.setMarkdownMode(wasMarkdown || target == FileKind.MARKDOWN);
        try {
            return editor.takeSnapshot();
        } finally {
            editor.setMarkdownMode(wasMarkdown);
        }
    }

    void markSaved(FileContent content, boolean wasEditedMeanwhile) {
        lostOnSave.clear();
        differsFromFile.set(wasEditedMeanwhile);
        editor.markSaved();
        moveTo(content);
    }

    /** The user wants the document to replace this version of its file. */
    void keepInsteadOf(FileContent content) {
        differsFromFile.set(true);
        moveTo(content);
    }

    private void begin(@Nullable FileContent content) {
        images.forgetFolders();
        differsFromFile.set(false);
        moveTo(content);
    }

    private void moveTo(@Nullable FileContent content) {
        noted = content == null ? FileVersion.UNKNOWN : content.version();
        fileProblem.set("");
        stored.set(content);
        EditingMode.apply(kind(), editor);
        editor.setBaseDirectory(
                content == null ? untitledImages : content.file().folder());
        images.rememberFolder(editor.getImageDirectory());
    }
}
