package org.markupfx.control.internal.features.source;

import java.util.List;
import java.util.regex.Pattern;
import org.markupfx.core.internal.model.TextNormalizer;

/** A source as the writer sees it: with one kind of line end, and each embedded file folded to a number. */
final class ShownSource {
    private static final Pattern EMBEDDED = Pattern.compile("(?<=;base64,)[A-Za-z0-9+/=]{200,}+");
    private static final Pattern FOLDED = Pattern.compile("(?<=;base64,)…(\\d{1,9})…");
    private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");

    private final String source;

    /** The embedded files by their numbers. */
    private final List<String> files;

    ShownSource(String source, List<String> files) {
        this.source = source;
        this.files = files;
    }

    String source() {
        return source;
    }

    String text() {
        return shown(source);
    }

    /** For any text that may have this source's files in it. */
    String shown(String text) {
        return TextNormalizer.normalize(EMBEDDED.matcher(text).replaceAll(file -> {
            if (!files.contains(file.group())) {
                files.add(file.group());
            }
            return "…" + (files.indexOf(file.group()) + 1) + "…";
        }));
    }

    /** The source that an edited text stands for. The lines before and after the edits keep their bytes. */
    String restore(String edited) {
        List<String> old = linesOf(source);
        List<String> was = linesOf(text());
        List<String> now = linesOf(edited);
        CommonLines common = old.size() == was.size() ? CommonLines.of(was, now) : new CommonLines(0, 0);
        int start = common.start();
        int kept = common.end();
        String lineEnd = 2 * old.stream().filter(line -> line.endsWith("\r\n")).count() >= old.size() ? "\r\n" : "\n";
        return String.join("", old.subList(0, start))
                + unfolded(
                        String.join("", now.subList(start, now.size() - kept)).replace("\n", lineEnd))
                + String.join("", old.subList(old.size() - kept, old.size()));
    }

    private static List<String> linesOf(String text) {
        return List.of(AFTER_LINE_END.split(text, -1));
    }

    private String unfolded(String text) {
        return FOLDED.matcher(text).replaceAll(fold -> {
            int number = Integer.parseInt(fold.group(1));
            return number >= 1 && number <= files.size() ? files.get(number - 1) : fold.group();
        });
    }
}
