package org.markupfx.control.internal.features.shaping;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.markupfx.control.internal.features.shaping.TrueTypeFile.LetterRange;
import org.markupfx.core.internal.bridge.Shaping.Alphabet;
import org.markupfx.core.internal.bridge.Shaping.MadeFont;

/**
 * Gives each cluster a letter to stand in for it, until the letters run out, and makes the fonts that draw those letters as
 * the clusters. To the page, a bank is one font family.
 */
final class GlyphBank {
    /** Canadian syllabics, Vai and Bamum. WebKit makes words of them, and they have neither case nor accents. */
    private static final String LEFT_TO_RIGHT = letters(0x1401, 0x166c, 0x18b0, 0x18f5, 0xa500, 0xa60b, 0xa6a0, 0xa6e5);

    /** Arabic's presentation forms. Those that the engine's arabic-forms.ts may put beside them in a label come last. */
    private static final String ARABIC =
            letters(0xfc00, 0xfd3d, 0xfd50, 0xfd8f, 0xfd92, 0xfdc7, 0xfbd3, 0xfbff, 0xfb50, 0xfbb1, 0xfe76, 0xfefc);

    private static final String YI = letters(0xa016, 0xa48c);
    private static final String HEBREW = letters(0x5d0, 0x5ea, 0x5f0, 0x5f2, 0xfb20, 0xfb28);

    /** The engine's shaper.ts pads a letter with this to its cluster's length. Each font draws it as nothing. */
    private static final char PADDING = '\u2de0';

    final String family;

    private final int id;
    private final String alphabet;
    private final TrueTypeFile.Metrics metrics;
    private final Map<Cluster.Look, Character> letters = new HashMap<>();
    private final List<Glyph> glyphs = new ArrayList<>();
    /** The first glyph of each font that the page has, the newest font first. */
    private final Deque<Integer> fontStarts = new ArrayDeque<>();

    private int sent;

    GlyphBank(int id, String family, Alphabet kind, TrueTypeFile.Metrics metrics) {
        this.id = id;
        this.family = family;
        this.metrics = metrics;
        alphabet = switch (kind) {
            case LEFT_TO_RIGHT -> LEFT_TO_RIGHT;
            case UNSPACED -> YI;
            case ARABIC -> ARABIC;
            case HEBREW -> HEBREW;
        };
    }

    private static String letters(int... firstsAndLasts) {
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < firstsAndLasts.length; i += 2) {
            IntStream.rangeClosed(firstsAndLasts[i], firstsAndLasts[i + 1]).forEach(all::appendCodePoint);
        }
        return all.toString();
    }

    boolean has(List<Cluster> word) {
        return word.stream().allMatch(cluster -> letters.containsKey(cluster.look()));
    }

    boolean hasRoomFor(List<Cluster> word) {
        return glyphs.size() + word.size() <= alphabet.length();
    }

    /** Adds the clusters that are new. */
    String lettersFor(List<Cluster> word) {
        StringBuilder standIns = new StringBuilder();
        for (Cluster cluster : word) {
            standIns.append(letters.computeIfAbsent(cluster.look(), look -> {
                glyphs.add(Glyph.of(cluster.outline().get(), look.advance()));
                return alphabet.charAt(glyphs.size() - 1);
            }));
        }
        return standIns.toString();
    }

    /**
     * A font cannot be added to, so new glyphs need a new one. It takes in the newest fonts while they are under twice its
     * size. So a bank has at most eleven fonts, and a glyph is written only a few times.
     */
    Optional<MadeFont> takeFont() {
        if (sent == glyphs.size()) {
            return Optional.empty();
        }
        int first = sent;
        sent = glyphs.size();
        while (!fontStarts.isEmpty() && first - fontStarts.peek() < 2 * (sent - first)) {
            first = fontStarts.pop();
        }
        fontStarts.push(first);
        List<LetterRange> ranges = ranges(alphabet.substring(first, sent) + PADDING);
        List<Glyph> own = new ArrayList<>(glyphs.subList(first, sent));
        own.add(Glyph.BLANK);
        // JavaFX keeps what it has drawn by the font's name, for the whole process.
        byte[] file = TrueTypeFile.write("MarkupFX-" + UUID.randomUUID(), ranges, own, metrics);
        String unicodeRange = ranges.stream()
                .map(range -> "U+%X-%X".formatted((int) range.first(), (int) range.last()))
                .collect(joining(","));
        return Optional.of(new MadeFont(
                family,
                id,
                first,
                sent - first,
                unicodeRange,
                Base64.getEncoder().encodeToString(file)));
    }

    private static List<LetterRange> ranges(String letters) {
        List<LetterRange> ranges = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= letters.length(); end++) {
            if (end == letters.length() || letters.charAt(end) != letters.charAt(end - 1) + 1) {
                ranges.add(new LetterRange(letters.charAt(start), letters.charAt(end - 1)));
                start = end;
            }
        }
        return ranges;
    }
}
