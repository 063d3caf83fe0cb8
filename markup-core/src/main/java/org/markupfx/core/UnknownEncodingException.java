package org.markupfx.core;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file's bytes do not show which encoding it has. Ask the user, and read it again with that {@link Charset}. */
public final class UnknownEncodingException extends IOException {
    private static final long serialVersionUID = 1;

    private final @Nullable String guess;

    /** Creates the exception, with the likeliest encoding if there is one. */
    public UnknownEncodingException(String message, @Nullable Charset guess) {
        super(message);
        this.guess = guess == null ? null : guess.name();
    }

    /** The likeliest encoding, to offer first. */
    public Optional<Charset> getGuess() {
        return Optional.ofNullable(guess).map(Charset::forName);
    }
}
