package org.markupfx.spelling;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds dictionaries in the folders where systems and office programs keep them. Earlier folders win. */
record SystemDictionaries(List<Path> folders) {
    /** Such as de, de-DE, de_DE_frami, sr_Latn_RS and ca_ES-valencia. Only a few endings are another way of spelling. */
    private static final Pattern NAME = Pattern.compile("([a-z]{2,3}(?:[_-][A-Z][a-z]{3})?(?:[_-](?:[A-Z]{2}|\\d{3}))?"
            + "(?:[_-](?:valencia|tarask|1901))?)(?:[_-].*)?\\.dic");

    private record Found(Locale locale, Path words) {
        Path affixes() {
            return words.resolveSibling(words.getFileName().toString().replaceFirst("dic$", "aff"));
        }
    }

    static SystemDictionaries here() {
        String home = System.getProperty("user.home");
        Stream<String> usual = Stream.of(
                home + "/.local/share/hunspell",
                home + "/Library/Spelling",
                "/Library/Spelling",
                "/usr/local/share/hunspell",
                "/usr/share/hunspell",
                "/usr/share/myspell",
                "/usr/share/myspell/dicts");
        Stream<Path> office = Stream.concat(
                        Stream.of("/Applications/LibreOffice.app/Contents/Resources/extensions"),
                        Stream.ofNullable(System.getenv("ProgramFiles"))
                                .map(programs -> programs + "/LibreOffice/share/extensions"))
                .flatMap(SystemDictionaries::path)
                .flatMap(SystemDictionaries::list);
        Stream<String> named =
                Stream.ofNullable(System.getenv("DICPATH")).flatMap(all -> Stream.of(all.split(File.pathSeparator)));
        return new SystemDictionaries(
                Stream.concat(Stream.concat(named, usual).flatMap(SystemDictionaries::path), office)
                        .toList());
    }

    private static Stream<Path> path(String name) {
        try {
            return name.isBlank() ? Stream.empty() : Stream.of(Path.of(name));
        } catch (InvalidPathException noPathHere) {
            return Stream.empty();
        }
    }

    private static Stream<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList().stream();
        } catch (IOException | UncheckedIOException absentOrClosed) {
            return Stream.empty();
        }
    }

    private List<Found> all() {
        return folders.stream()
                .flatMap(SystemDictionaries::list)
                .flatMap(file -> Stream.of(NAME.matcher(file.getFileName().toString()))
                        .filter(Matcher::matches)
                        .map(name ->
                                new Found(Locale.forLanguageTag(name.group(1).replace('_', '-')), file)))
                .filter(found -> Files.exists(found.affixes()))
                .toList();
    }

    List<Locale> locales() {
        return all().stream().map(Found::locale).distinct().toList();
    }

    DictionaryFiles find(Locale locale) throws IOException {
        DictionaryChoice choice = new DictionaryChoice(locale);
        Optional<Found> best = all().stream()
                .filter(found -> choice.accepts(found.locale))
                .min(Comparator.comparing(Found::locale, choice.bestFirst()));
        // The bundled one suits an American better than another country's.
        boolean wantsBundled = best.isEmpty()
                ? choice.isEnglish()
                : choice.isAmerican() && choice.isAnotherCountrys(best.get().locale);
        if (wantsBundled) {
            return DictionaryFiles.bundled();
        }
        return best.map(found -> DictionaryFiles.of(found.affixes(), found.words))
                .orElseThrow(() -> new IOException("No Hunspell dictionary for " + locale.toLanguageTag()
                        + " is installed. These folders were searched: " + folders));
    }
}
