package org.markupfx.demo;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.UnknownEncodingException;

/** Brings a file into the window, and asks first where its encoding is in doubt or it is damaged. */
final class Opener {
    private static final String OPEN_ANYWAY = "_Open Anyway";
    private static final String CHOOSE_ENCODING = "Choose _Encoding…";
    private static final String DISCARD = "_Discard Changes";

    /** One way to read a file. */
    private interface Reading {
        FileContent run() throws IOException;
    }

    /** Runs a reading, on this thread or another. */
    private interface Runner {
        FileContent run(Reading reading) throws IOException;
    }

    private final CurrentDocument document;
    private final Prompts prompts;
    private final BackgroundTasks tasks;

    Opener(CurrentDocument document, Prompts prompts, BackgroundTasks tasks) {
        this.document = document;
        this.prompts = prompts;
        this.tasks = tasks;
    }

    /** If the user types on while the file is read, {@code mayDiscard} decides about that. */
    void open(Path path, BooleanSupplier mayDiscard) {
        long editsBefore = document.editCount();
        prompts.attempt("Could not open", () -> {
            FileContent content = read(path, null, null, reading -> tasks.run("Reading…", reading::run))
                    .orElse(null);
            if (content != null && (document.editCount() == editsBefore || mayDiscard.getAsBoolean())) {
                document.open(content, tasks);
            }
        });
    }

    /** Gives up the edits for what the file holds now. The window is blocked meanwhile, so that nothing typed later is lost. */
    void reload(FileContent stored) {
        prompts.attempt("Could not reload", () -> {
            FileContent content =
                    read(stored.file().path(), stored, null, Reading::run).orElse(null);
            if (content != null) {
                document.reload(content);
            }
        });
    }

    /** For a file that has opened garbled. The window waits, as for a reload. */
    void reopenWithEncoding() {
        FileContent stored = document.stored();
        if (stored == null || !FileVersion.of(stored.file().path()).hasContent()) {
            prompts.fail("Could not reopen", "There is no saved text of " + document.name() + " to read again.");
            return;
        }
        if ((document.hasEdits() || document.isUnsaved()) && !mayDiscardForReopening()) {
            return;
        }
        Optional<Charset> current = stored.encoding() == FileContent.Encoding.OTHER
                ? Optional.ofNullable(stored.chosenCharset())
                : Optional.of(StandardCharsets.UTF_8);
        prompts.chooseEncoding(stored.file(), current)
                .ifPresent(charset -> prompts.attempt("Could not reopen", () -> {
                    FileContent content = read(stored.file().path(), null, charset, Reading::run)
                            .orElse(null);
                    if (content != null) {
                        document.reload(content);
                    }
                }));
    }

    /** Save is not offered, since it would put the garbled text in place of the bytes that are to be read. */
    private boolean mayDiscardForReopening() {
        return prompts.askWithNoDefault(
                        "Unsaved changes",
                        "Reopening " + document.name() + " loses your unsaved changes.",
                        "To keep them, cancel and use Save As.",
                        DISCARD)
                .equals(DISCARD);
    }

    /** Nothing when the user cancels a question. */
    private Optional<FileContent> read(Path path, @Nullable FileContent earlier, @Nullable Charset first, Runner runner)
            throws IOException {
        DocumentFile file = DocumentFile.named(path);
        for (Charset chosen = first; ; ) {
            boolean isReload = earlier != null && chosen == null;
            Charset charset = earlier != null && isReload ? earlier.chosenCharset() : chosen;
            try {
                return Optional.of(runner.run(() -> earlier != null && isReload
                        ? DocumentReader.readAgain(earlier)
                        : DocumentReader.read(path, charset)));
            } catch (UnknownEncodingException e) {
                String answer = e.getDamagedText().isPresent() ? warnOfDamage(file, e) : CHOOSE_ENCODING;
                if (answer.equals(OPEN_ANYWAY)) {
                    return Optional.of(runner.run(() -> DocumentReader.readDamaged(path, charset)));
                }
                chosen = answer.equals(CHOOSE_ENCODING)
                        ? prompts.chooseEncoding(file, e.getGuess()).orElse(null)
                        : null;
                if (chosen == null) {
                    return Optional.empty();
                }
            }
        }
    }

    private String warnOfDamage(DocumentFile file, UnknownEncodingException problem) {
        return prompts.ask(
                "Unreadable characters",
                "Some characters of " + file.name() + " cannot be read.",
                problem.getMessage()
                        + ".\n\nIf you open it anyway, each shows as \ufffd. Saving over the file loses them.",
                OPEN_ANYWAY,
                CHOOSE_ENCODING);
    }
}
