package org.markupfx.control.internal.chrome.suggestions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.dialogs.SuggestionList;
import org.markupfx.control.internal.chrome.look.EmojiShapes;
import org.markupfx.control.internal.engine.Commands;
import org.markupfx.control.internal.features.assets.HostSource;
import org.markupfx.js.EngineFiles;

/** What a colon offers: emoji by the names that GitHub knows them by, and by their descriptions. */
final class EmojiSuggestions {
    private static final int MAX_ROWS = 40;

    /** Fewer letters are more likely a smiley, such as :D or :-P. */
    private static final Pattern QUERY = Pattern.compile("[+-]1|[a-z0-9_]{2,}");

    /** {@code names} are GitHub's. {@code words} has an underscore before each of those and of the other words. */
    private record Emoji(String text, List<String> names, String words) {
        String name() {
            return names.get(0);
        }

        int rankFor(String query) {
            return names.contains(query) ? 0 : name().startsWith(query) ? 1 : 2;
        }
    }

    private final Commands commands;
    private List<Emoji> all = List.of();

    EmojiSuggestions(Commands commands) {
        this.commands = commands;
    }

    List<SuggestionList.Row> matching(String typed) {
        String query = typed.toLowerCase(Locale.ROOT);
        if (!QUERY.matcher(query).matches()) {
            return List.of();
        }
        return all().stream()
                .filter(emoji -> emoji.words.contains("_" + query))
                .sorted(Comparator.comparingInt(emoji -> emoji.rankFor(query)))
                .limit(MAX_ROWS)
                .map(emoji -> new SuggestionList.Row(
                        ":" + emoji.name() + ":",
                        "",
                        () -> pictureOf(emoji.text),
                        () -> commands.suggestText(emoji.text)))
                .toList();
    }

    /** The emoji that a query names in full, up to its closing colon. */
    Optional<String> completedBy(String typed) {
        if (!typed.endsWith(":")) {
            return Optional.empty();
        }
        String name = typed.substring(0, typed.length() - 1).toLowerCase(Locale.ROOT);
        return all().stream()
                .filter(emoji -> emoji.names.contains(name))
                .map(Emoji::text)
                .findFirst();
    }

    private static @Nullable Node pictureOf(String emoji) {
        return EmojiShapes.of(emoji, 18);
    }

    private List<Emoji> all() {
        if (all.isEmpty()) {
            try {
                all = new String(HostSource.bytes(EngineFiles.locate("emoji-names.txt")), UTF_8)
                        .lines()
                        .map(line -> line.split(" ", 3))
                        .map(fields -> new Emoji(
                                fields[0],
                                List.of(fields[1].split(",")),
                                ("_" + fields[1] + "_" + fields[2]).replaceAll("[ ,]", "_")))
                        .toList();
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read the emoji's names", e);
            }
        }
        return all;
    }
}
