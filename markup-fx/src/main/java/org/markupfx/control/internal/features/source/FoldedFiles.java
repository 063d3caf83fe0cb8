package org.markupfx.control.internal.features.source;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Puts a number in the place of each embedded file's data. It comes from the data, so it never stands for another document's picture. */
final class FoldedFiles {
    private static final Pattern EMBEDDED = Pattern.compile("(?<=;base64,)[A-Za-z0-9+/=]{200,}+");
    private static final Pattern FOLDED = Pattern.compile("(?<=;base64,)…(\\d{1,9})…");
    private static final int NUMBERS = 1_000_000;

    /** In characters, of the files of earlier documents. */
    private static final long MOST_KEPT = 16_000_000;

    /** The one that was last used comes last. */
    private final Map<Integer, String> files = new LinkedHashMap<>(16, 0.75f, true);

    String fold(String text) {
        return EMBEDDED.matcher(text).replaceAll(file -> "…" + numberOf(file.group()) + "…");
    }

    private int numberOf(String data) {
        int number = Math.floorMod(data.hashCode(), NUMBERS);
        while (!files.computeIfAbsent(number, unused -> data).equals(data)) {
            number++;
        }
        return number;
    }

    String unfold(String text) {
        return FOLDED.matcher(text)
                .replaceAll(fold -> files.getOrDefault(Integer.valueOf(fold.group(1)), fold.group()));
    }

    static long countIn(String text) {
        return FOLDED.matcher(text).results().count();
    }

    /** For a new document. The latest files stay, so that a line can be cut in one document and pasted in the next. */
    void forgetOld() {
        long size = files.values().stream().mapToLong(String::length).sum();
        for (Iterator<String> oldest = files.values().iterator(); size > MOST_KEPT; oldest.remove()) {
            size -= oldest.next().length();
        }
    }
}
