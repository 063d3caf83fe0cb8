package org.markupfx.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Keeps unsaved work in a {@link Draft}, and offers that of a demo that ended without saving. */
final class Autosave {
    private final CurrentDocument document;
    private final Prompts prompts;
    private final PauseTransition pause = new PauseTransition(javafx.util.Duration.seconds(1));
    private Draft draft;
    private boolean failed;
    private boolean stopped;

    Autosave(CurrentDocument document, Draft draft, Prompts prompts) {
        this.document = document;
        this.draft = draft;
        this.prompts = prompts;
        pause.setOnFinished(event -> keep());
        document.storedProperty().addListener((unused, old, now) -> keep());
        document.unsavedProperty().addListener((unused, old, isUnsaved) -> {
            if (isUnsaved) {
                keepSoon();
            } else {
                keep();
            }
        });
    }

    /** A pause that is running is not restarted, so steady typing is saved too. */
    void keepSoon() {
        pause.play();
    }

    private void keep() {
        if (stopped) {
            return;
        }
        draft.keep(document.isUnsaved() ? document.editor().takeSnapshot() : null, document.stored())
                .whenCompleteAsync(
                        (unused, failure) -> {
                            boolean isFirstFailure = !failed;
                            failed = failure != null;
                            if (failure != null && isFirstFailure) {
                                prompts.fail(
                                        "Could not autosave",
                                        Objects.requireNonNullElse(failure.getCause(), failure)
                                                .getMessage());
                            }
                        },
                        Platform::runLater);
    }

    void stop() throws IOException {
        stopped = true;
        pause.stop();
        draft.delete();
    }

    void offerRecovery(Path home, Opener opener) throws IOException {
        Draft found = Draft.findAbandoned(home).orElse(null);
        if (found == null) {
            return;
        }
        Path origin = found.origin().orElse(null);
        switch (prompts.ask(
                "Recover",
                "Recover unsaved work on " + (origin == null ? "an untitled document" : origin.getFileName()) + "?",
                "MarkupFX ended before it was saved. Cancel keeps it for later.",
                "Recover",
                "Discard")) {
            case "Recover" -> {
                String html = found.html();
                document.recover(html, open(origin, found.originVersion(), opener), found.images());
                // Not earlier, or the recovered work could be taken for saved, and its draft removed.
                Draft own = draft;
                draft = found;
                keep();
                own.delete();
            }
            case "Discard" -> found.delete();
            default -> found.release();
        }
    }

    /** Opening the file finds its title, line ends and Markdown syntax, and what saving over it would lose. */
    private @Nullable FileContent open(@Nullable Path origin, FileVersion version, Opener opener) {
        if (origin == null) {
            return null;
        }
        if (Files.exists(origin)) {
            opener.open(origin, () -> true);
        }
        FileContent opened = document.stored();
        // The draft's own version makes a change since then count as any other.
        return opened != null
                ? opened.withVersion(version)
                : FileContent.unread(
                        DocumentFile.named(origin),
                        version.equals(FileVersion.MISSING) ? version : FileVersion.UNKNOWN);
    }
}
