package org.markupfx.demo;

import java.io.IOException;
import java.time.Duration;
import javafx.application.Platform;

/** Follows what other programs do to the open file: reloads it, asks, or keeps the document as unsaved. */
final class OutsideChanges {
    private final CurrentDocument document;
    private final Opener opener;
    private final Saver saver;
    private final Prompts prompts;
    private final BackgroundTasks tasks;
    private final FileWatcher watcher = new FileWatcher(Duration.ofMillis(500), Platform::runLater, this::follow);
    private long editsAtLastLook;

    OutsideChanges(CurrentDocument document, Opener opener, Saver saver, Prompts prompts, BackgroundTasks tasks) {
        this.document = document;
        this.opener = opener;
        this.saver = saver;
        this.prompts = prompts;
        this.tasks = tasks;
    }

    void start() {
        document.storedProperty()
                .addListener((unused, old, now) ->
                        watcher.watch(now == null ? null : now.file().path()));
    }

    void stop() {
        watcher.watch(null);
    }

    /** Call it before the document is discarded: if its file is gone or changed, the window has the only copy. */
    void checkForLoss() {
        DocumentFile file = document.file();
        if (file != null) {
            FileVersion version = FileVersion.of(file.path());
            if (!version.hasContent()) {
                document.noteChange(version);
            }
        }
    }

    /** What is put off here comes again with the watcher's next report. */
    private void follow(FileVersion version) {
        boolean isTyping = document.editCount() != editsAtLastLook;
        editsAtLastLook = document.editCount();
        FileContent stored = document.stored();
        if (stored == null
                || document.hasNoted(version)
                || prompts.isShowing()
                || tasks.busyProperty().get()) {
            return;
        }
        if (version.equals(stored.version()) || !version.hasContent()) {
            document.noteChange(version);
        } else if (!document.hasEdits()) {
            reload(stored, version);
        } else if (!isTyping) {
            // A dialog takes the keys, so it waits for a pause.
            ask(stored, version);
        }
    }

    /** Reloads on the JavaFX thread, so that a key comes either before the reload, and prevents it, or after it. */
    private void reload(FileContent stored, FileVersion version) {
        try {
            FileContent content = DocumentReader.readAgain(stored);
            if (!FileVersion.of(stored.file().path()).equals(version)) {
                return;
            }
            if (content.text().isBlank() && !document.editor().isEmpty()) {
                document.noteChange(version);
            } else {
                document.reload(content);
            }
        } catch (IOException | IllegalArgumentException e) {
            document.noteChange(version);
            document.explainChange("The file has changed, and cannot be reloaded. " + e.getMessage());
        }
    }

    private void ask(FileContent stored, FileVersion version) {
        document.noteChange(version);
        switch (prompts.askWithNoDefault(
                "File changed",
                "Another program has changed " + document.name() + ", and you have unsaved changes.",
                "Keep Mine loses its changes when you next save. Reload loses yours. Save As keeps both.",
                Saver.SAVE_AS,
                "_Keep Mine",
                "_Reload")) {
            case Saver.SAVE_AS -> saver.saveAs();
            case "_Keep Mine" -> document.keepInsteadOf(stored.withVersion(version));
            case "_Reload" -> opener.reload(stored);
            default -> {}
        }
    }
}
