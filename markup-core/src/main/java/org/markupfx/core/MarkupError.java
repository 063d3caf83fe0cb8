package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that went wrong in an editor with no caller to throw to. The editor goes on working. */
public final class MarkupError {
    /** Where an error comes from. Later releases may add more. */
    public enum Kind {
        /** The editor's page could not be loaded. This alone leaves the editor unusable. */
        PAGE,
        /** A script threw. */
        SCRIPT,
        /** A script wrote to the console. */
        CONSOLE,
        /** A style sheet, script or resource of the host's could not be read. */
        RESOURCE,
        /** An image could not be read or stored. */
        IMAGE,
        /** The clipboard could not be read or written. */
        CLIPBOARD,
        /** A paste, drop or edit was refused for its size. */
        LIMIT,
        /** What an input method sent was damaged on its way, and was not inserted. */
        INPUT,
        /** A spell checker, text checker or suggestion provider failed, as when its dictionary is missing. */
        CHECKER
    }

    private final Kind kind;
    private final String message;
    private final @Nullable Throwable cause;

    /** Creates an error. */
    public MarkupError(Kind kind, String message, @Nullable Throwable cause) {
        this.kind = requireNonNull(kind, "kind");
        this.message = requireNonNull(message, "message");
        this.cause = cause;
    }

    /** Where the error comes from. */
    public Kind getKind() {
        return kind;
    }

    /** What went wrong, in English. */
    public String getMessage() {
        return message;
    }

    /** The exception behind it. */
    public Optional<Throwable> getCause() {
        return Optional.ofNullable(cause);
    }

    @Override
    public String toString() {
        return kind + ": " + message;
    }
}
