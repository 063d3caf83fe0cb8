package org.markupfx.demo;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.UnknownEncodingException;

/** Brings a file into the window, and asks first where its encoding is in doubt or it is damaged. */
final class Opener {
    private static final String OPEN_ANYWAY = "_Open Anyway";
    private static final String CHOOSE_ENCODING = "Choose _Encoding…";

    /** One way to read a file. */
    private interface Reading {
        FileContent run() throws IOException;
    }

    /** Runs a reading, on this thread or another. */
    private interface Runner {
        FileContent run(Reading reading) throws IOException;
    }

    private final OpenDocument document;
    private final Prompts prompts;
    private final LongWork longWork;

    Opener(OpenDocument document, Prompts prompts, LongWork longWork) {
        this.document = document;
        this.prompts = prompts;
        this.longWork = longWork;
    }

    /** If the writer types on while the file is read, {@code mayDiscard} decides about that. */
    void open(Path path, BooleanSupplier mayDiscard) {
        long editsBefore = document.editCount();
        prompts.attempt("Could not open", () -> {
            FileContent content = read(path, null, reading -> longWork.run("Reading…", reading::run))
                    .orElse(null);
            if (content != null && (document.editCount() == editsBefore || mayDiscard.getAsBoolean())) {
                document.open(content, longWork);
            }
        });
    }

    /** Gives up the edits for what the file holds now. The window waits, so that no key can be given up with them. */
    void reload(FileContent stored) {
        prompts.attempt("Could not reload", () -> {
            FileContent content =
                    read(stored.file().path(), stored, Reading::run).orElse(null);
            if (content != null) {
                document.reload(content);
            }
        });
    }

    /** Nothing when the writer cancels a question. */
    private Optional<FileContent> read(Path path, @Nullable FileContent earlier, Runner runner) throws IOException {
        DocumentFile file = DocumentFile.named(path);
        for (Charset chosen = null; ; ) {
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
