package org.markupfx.demo;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.markupfx.core.UnknownEncodingException;

/** Brings a file into the window, and asks for its encoding where that is in doubt. */
final class Opener {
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
            FileContent content = read(path).orElse(null);
            if (content != null && (document.editCount() == editsBefore || mayDiscard.getAsBoolean())) {
                document.open(content, longWork);
            }
        });
    }

    /** Gives up the edits for what the file holds now. The window waits, so that no key can be given up with them. */
    void reload(FileContent stored) {
        prompts.attempt("Could not reload", () -> {
            try {
                document.reload(DocumentReader.readAgain(stored));
            } catch (UnknownEncodingException e) {
                Charset charset =
                        prompts.chooseEncoding(stored.file(), e.getGuess()).orElse(null);
                if (charset != null) {
                    document.reload(DocumentReader.read(stored.file().path(), charset));
                }
            }
        });
    }

    /** Nothing when the writer, asked for the encoding, cancels. */
    private Optional<FileContent> read(Path path) throws IOException {
        for (Charset charset = null; ; ) {
            try {
                Charset given = charset;
                return Optional.of(longWork.run("Reading…", () -> DocumentReader.read(path, given)));
            } catch (UnknownEncodingException e) {
                charset = prompts.chooseEncoding(DocumentFile.named(path), e.getGuess())
                        .orElse(null);
                if (charset == null) {
                    return Optional.empty();
                }
            }
        }
    }
}
