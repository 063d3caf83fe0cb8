package org.markupfx.core.internal;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A jar that the host supplies, and the oldest version of it that works.
 *
 * <p>A shaded jar loses the version numbers of what is in it, so a library is judged by a {@link Probe} for something that
 * MarkupFX uses. Probes name classes by literals, which tools that move or drop classes understand.
 *
 * @param artifact its Maven group and artifact, with a colon between them
 * @param anyClass gives a class that every version has
 */
public record LibraryRequirement(
        String name, String oldest, String artifact, String module, Supplier<Class<?>> anyClass) {
    /** A check of the library. It succeeds unless it throws or returns {@code false}. */
    public interface Probe {
        Object run() throws Exception;

        static boolean passes(Probe probe) {
            try {
                return !Boolean.FALSE.equals(probe.run());
            } catch (Exception | LinkageError absent) {
                return false;
            }
        }
    }

    /** Throws {@link IllegalStateException} if the library is missing, or is for a newer Java. */
    public LibraryLocation find() {
        try {
            return new LibraryLocation(anyClass.get(), artifact, module);
        } catch (UnsupportedClassVersionError e) {
            throw refusal("the version on the class path needs a newer Java", e);
        } catch (LinkageError e) {
            throw refusal("it is not on the class path (" + artifact + ")", e);
        }
    }

    /** Throws {@link IllegalStateException} if the library is missing or too old. */
    public void check(Probe isNewEnough) {
        LibraryLocation origin = find();
        if (!Probe.passes(isNewEnough)) {
            throw tooOld(origin.version().orElse("older"));
        }
    }

    public IllegalStateException tooOld(String version) {
        LibraryLocation origin = find();
        return refusal("the version on the " + origin.path() + " is " + version + origin.from(), null);
    }

    private IllegalStateException refusal(String reason, @Nullable Throwable cause) {
        return new IllegalStateException("MarkupFX needs " + name + " " + oldest + " or later, but " + reason, cause);
    }

    /** Jars of one library that have different versions often work, so they are refused only when a trial fails. */
    public static void tryTogether(List<LibraryRequirement> parts, Probe trial) {
        try {
            trial.run();
        } catch (Exception | LinkageError e) {
            String found = parts.stream().map(LibraryRequirement::describe).collect(Collectors.joining(" and "));
            throw new IllegalStateException(
                    "MarkupFX needs "
                            + parts.stream().map(LibraryRequirement::name).collect(Collectors.joining(" and "))
                            + " in the same version, " + parts.get(0).oldest + " or later, but found " + found,
                    e);
        }
    }

    private String describe() {
        LibraryLocation origin = find();
        return name + " " + origin.version().orElse("of an unknown version") + origin.from();
    }
}
