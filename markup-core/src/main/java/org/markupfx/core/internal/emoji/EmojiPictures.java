package org.markupfx.core.internal.emoji;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.markupfx.core.internal.images.ImageData;

/**
 * Finds emoji in the files that build-emoji.js writes, which have a line for each: its name, a space and SVG. A name is code
 * points in hexadecimal, joined by hyphens.
 *
 * @param files locates such a file in the jar that has them
 */
public record EmojiPictures(Function<String, URL> files) {
    /** As in build-emoji.js. */
    private static final int FILES = 64;

    /** By their names. */
    public Map<String, String> dataUris(List<String> names) {
        Map<Integer, Map<String, String>> read = new HashMap<>();
        Map<String, String> uris = new HashMap<>();
        for (String name : names) {
            closest(name, read.computeIfAbsent(Integer.parseInt(name.split("-")[0], 16), this::startingWith))
                    .ifPresent(svg -> uris.put(name, new ImageData(svg.getBytes(UTF_8), "svg").dataUri("")));
        }
        return uris;
    }

    /** None for an emoji that is newer than the pictures. */
    public List<Outline> outlinesOf(String emoji) {
        String name = emoji.codePoints()
                .filter(code -> code != 0xfe0f)
                .mapToObj(Integer::toHexString)
                .collect(joining("-"));
        return closest(name, startingWith(emoji.codePointAt(0)))
                .map(SvgOutlines::read)
                .orElse(List.of());
    }

    /** A sequence that the set lacks gets the picture of its longest start that it has. */
    private static Optional<String> closest(String name, Map<String, String> pictures) {
        return Stream.iterate(name, start -> !start.isEmpty(), start -> start.replaceFirst("-?\\w*$", ""))
                .flatMap(start -> Stream.ofNullable(pictures.get(start)))
                .findFirst();
    }

    private Map<String, String> startingWith(int codePoint) {
        String start = Integer.toHexString(codePoint);
        try (InputStream in = files.apply("emoji-" + codePoint % FILES + ".txt").openStream()) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(start))
                    .map(line -> line.split(" ", 2))
                    .collect(Collectors.toMap(line -> line[0], line -> line[1], (first, twin) -> first));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the emoji pictures", e);
        }
    }
}
