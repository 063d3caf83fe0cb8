package org.markupfx.core;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes do not show which encoding it has, or do not fit it. Ask the user, and read it again with that
 * {@link Charset}. If the file is only damaged, warn the user, and open {@link #getDamagedText()}.
 */
public final class UnknownEncodingException extends IOException {
    private static final long serialVersionUID = 1;

    private final @Nullable String guess;
    private final @Nullable String damagedText;

    /** Creates the exception, with the likeliest encoding if there is one. */
    public UnknownEncodingException(String message, @Nullable Charset guess) {
        this(message, guess, null);
    }

    /** Creates the exception, also with the text as far as it could be read, if there is one. */
    public UnknownEncodingException(String message, @Nullable Charset guess, @Nullable String damagedText) {
        super(message);
        this.guess = guess == null ? null : guess.name();
        this.damagedText = damagedText;
    }

    /** The likeliest encoding, to offer first. */
    public Optional<Charset> getGuess() {
        return Optional.ofNullable(guess).filter(Charset::isSupported).map(Charset::forName);
    }

    /**
     * What reading would have given, with U+FFFD for each character that could not be read. Empty if there was no encoding
     * to try. Saving it over the file loses those characters for good.
     */
    public Optional<String> getDamagedText() {
        return Optional.ofNullable(damagedText);
    }
}
