package org.markupfx.demo.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The editor's own emoji pictures. They are no API, so this depends on how the markup-js jar stores them. */
final class Emoji {
    private static final int FILES = 64;
    private static final double SIZE = 1.15;
    private static final double GAP = 0.05;

    private final Map<String, Optional<Drawing>> drawn = new HashMap<>();

    /** Takes one character, as a reader counts them. */
    Optional<Drawing> find(String character) {
        return isEmoji(character) ? drawn.computeIfAbsent(character, Emoji::draw) : Optional.empty();
    }

    /** Such signs as © and ↔ are emoji only when a selector, a skin tone or a joiner says so. */
    private static boolean isEmoji(String character) {
        int first = character.codePointAt(0);
        return UCharacter.hasBinaryProperty(first, UProperty.EMOJI)
                && !character.contains("\ufe0e")
                && (character.length() > 1 || UCharacter.hasBinaryProperty(first, UProperty.EMOJI_PRESENTATION));
    }

    private static Optional<Drawing> draw(String emoji) {
        String start = emoji.codePoints()
                .filter(code -> code != 0xfe0f)
                .mapToObj(Integer::toHexString)
                .collect(joining("-", "", " "));
        try (InputStream file = Emoji.class
                .getClassLoader()
                .getResourceAsStream("org/markupfx/js/emoji-" + emoji.codePointAt(0) % FILES + ".txt")) {
            return (file == null ? "" : new String(file.readAllBytes(), UTF_8))
                    .lines()
                    .filter(line -> line.startsWith(start))
                    .findFirst()
                    .flatMap(line -> Svg.read(line.substring(start.length()).getBytes(UTF_8)))
                    .map(svg -> new Drawing(SIZE + 2 * GAP, SIZE, 0.2, emoji, graphics -> {
                        graphics.translate(GAP, 0);
                        graphics.scale(SIZE / svg.width(), SIZE / svg.height());
                        svg.painter().accept(graphics);
                    }));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
