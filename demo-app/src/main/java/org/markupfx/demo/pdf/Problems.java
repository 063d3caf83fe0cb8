package org.markupfx.demo.pdf;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Collects what a PDF lacks, and words it for the writer. */
final class Problems {
    private static final int MOST_NAMED = 5;
    private static final int LONGEST_NAME = 60;

    private final Set<String> characters = new LinkedHashSet<>();
    private final List<String> pictures = new ArrayList<>();
    private final Set<String> formulas = new LinkedHashSet<>();

    void missingCharacter(int code) {
        // With its number, since the dialog has no font for it either.
        characters.add("%s (U+%04X)".formatted(Character.toString(code), code));
    }

    void missingPicture(String name) {
        pictures.add(name);
    }

    void undrawnFormula(String tex) {
        formulas.add(tex);
    }

    List<String> messages() {
        return Stream.of(
                        message("No installed font has these characters, so each is shown as a box:", characters),
                        message(
                                "These pictures are left out, as they are missing, unreadable or on the web:",
                                pictures),
                        message("These formulas could not be drawn, and are shown as TeX:", formulas))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> message(String start, Collection<String> names) {
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String more = names.size() > MOST_NAMED ? "\nand " + (names.size() - MOST_NAMED) + " more" : "";
        return Optional.of(
                names.stream().limit(MOST_NAMED).map(Problems::shortened).collect(joining("\n", start + "\n", more)));
    }

    static String shortened(String name) {
        return name.replaceAll("\\s+", " ").replaceFirst("^(.{" + LONGEST_NAME + "}).+", "$1…");
    }
}
