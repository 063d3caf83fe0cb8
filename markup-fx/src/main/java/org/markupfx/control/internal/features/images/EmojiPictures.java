package org.markupfx.control.internal.features.images;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.markupfx.control.internal.features.assets.HostSource;
import org.markupfx.core.internal.images.ImageData;
import org.markupfx.js.EngineFiles;

/** Finds the pictures that the page draws over its emoji. Names are code points in hexadecimal, joined by hyphens. */
public final class EmojiPictures {
    private EmojiPictures() {}

    /** A sequence that the set lacks gets the picture of its longest start that it has. */
    public static Map<String, String> dataUris(List<String> names) {
        Map<Integer, Map<String, String>> read = new HashMap<>();
        Map<String, String> uris = new HashMap<>();
        for (String name : names) {
            Map<String, String> pictures =
                    read.computeIfAbsent(Integer.parseInt(name.split("-")[0], 16), EmojiPictures::startingWith);
            Stream.iterate(name, start -> !start.isEmpty(), start -> start.replaceFirst("-?\\w*$", ""))
                    .flatMap(start -> Stream.ofNullable(pictures.get(start)))
                    .findFirst()
                    .ifPresent(svg -> uris.put(name, new ImageData(svg.getBytes(UTF_8), "svg").dataUri("")));
        }
        return uris;
    }

    public static Optional<String> svgOf(String emoji) {
        String name = emoji.codePoints()
                .filter(code -> code != 0xfe0f)
                .mapToObj(Integer::toHexString)
                .collect(joining("-"));
        return Optional.ofNullable(startingWith(emoji.codePointAt(0)).get(name));
    }

    private static Map<String, String> startingWith(int codePoint) {
        String start = Integer.toHexString(codePoint);
        try {
            return new String(HostSource.bytes(EngineFiles.emojiStartingWith(codePoint)), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(start))
                    .map(line -> line.split(" ", 2))
                    .collect(Collectors.toMap(line -> line[0], line -> line[1], (first, twin) -> first));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the emoji pictures", e);
        }
    }
}
