package org.markupfx.control.internal.features.source;

import java.util.List;
import java.util.regex.Pattern;
import org.markupfx.core.internal.model.TextNormalizer;

/** A source as the writer sees it: with one kind of line end, and each embedded file folded to a number. */
final class ShownSource {
    private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");

    private final String source;

    private final FoldedFiles files;

    ShownSource(String source, FoldedFiles files) {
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
        return TextNormalizer.normalize(files.fold(text));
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
                + files.unfold(
                        String.join("", now.subList(start, now.size() - kept)).replace("\n", lineEnd))
                + String.join("", old.subList(old.size() - kept, old.size()));
    }

    private static List<String> linesOf(String text) {
        return List.of(AFTER_LINE_END.split(text, -1));
    }
}
