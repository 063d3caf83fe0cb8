package org.markupfx.core.internal.clipboard;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.markupfx.core.internal.markdown.Shortcodes;

/**
 * Tells whether pasted plain text is clearly Markdown. In doubt it is not.
 *
 * <p>Some signs, such as a link or a table, hardly occur elsewhere. Others also occur in programs, settings and logs, where
 * {@code #} starts a comment. Those count only in text that has no line of code.
 */
public final class PastedMarkdown {
    /** The start of a text is enough to judge it by, and the start of a line. */
    private static final int MOST_LINES = 2000;

    private static final int LONGEST_LINE = 2000;

    private static final Pattern FENCE = Pattern.compile("^\\s*(?:```++[^`]*|~~~[\\w+#-]*)$");
    private static final Pattern FRONT_MATTER = Pattern.compile("\\A(---|\\+\\+\\+)\\R(?s:.{1,5000}?)\\R\\1\\R");
    private static final Pattern CODE_SPAN = Pattern.compile("(?<![\\w=$])`[^`\\s][^`]*+`(?!\\w)");
    private static final Pattern DASHES = Pattern.compile("^(?=.*\\|)(?=.*-)[ |:-]++$");

    /** A link or image, bold words, a task, a footnote, an alert, a box or another dialect's marker line. */
    private static final Pattern SURE = Pattern.compile(
            "(?<![\\w\\])])\\[[^\\[\\]]*+]\\((?=[^\\s()]*[./#])[^\\s()]++[ )]"
                    + "|(?<![\\w*/\\\\)\\]])\\*\\*[\\p{L}\\p{N}`_\\[][^*]*+(?<![\\s(/])\\*\\*(?![\\w*/(])"
                    + "|^\\s*[-*+] \\[[ xX]] |^\\[\\^[^\\s\\]]++]: |^> \\[![A-Za-z]++]$|^:::++ ?[a-z{]|^!!! [a-z]++(?: \"|$)"
                    + "|^\\s*(?:\\{\\{[<%]|\\{%-? *(?:include|highlight) |\\{: ?[.#]|[a-z][\\w-]*+:: \\S|<!-- ?(?:more|truncate) ?-->)");

    private static final Pattern HEADING = Pattern.compile("^#{1,6} +[^\\s#]");
    private static final Pattern BULLET = Pattern.compile("^\\s*[-*] +[^\\s*-]");
    private static final Pattern NUMBER = Pattern.compile("^\\s*\\d{1,2}\\. +\\S");
    private static final Pattern QUOTE = Pattern.compile("^> \\S");
    private static final Pattern EMPHASIS =
            Pattern.compile("(?<![^\\s(])(\\*|~~)\\p{L}[\\p{L}\\p{N} ']*+(?<! )\\1(?![^\\s.,;:!?)])");
    private static final Pattern SENTENCE = Pattern.compile("^[^#].*(?:[\\p{L}`*)][.!?](?: |$)|[。！？])");

    private static final Pattern CODE = Pattern.compile(String.join(
            "|",
            // Statements, and comments other than those with #.
            "[;{]$|^\\s*(?:[})]|//|/\\*|\\*/|\\*$|\\$ |>>> |\"\"\"|</?\\w++>$)",
            "^\\s*(?:def|class|import|from|return|if|for|while|echo|export|sudo|cd|const|let|var) [^.]*+(?:\\.\\w[^.]*+){0,9}$",
            "^\\s*(?:- )?[\\w.\\[\\]$-]++ ?[-+:]?= ?\\S|^\\s*[\\w.]++\\(.*\\)$",
            // YAML, whose keys are in lower case, unlike a label in prose.
            "^\\s*(?:- )?[a-z_][\\w.-]*+:(?:$| \\S++$| [\"'\\[{])",
            // Logs.
            "^\\W?(?:\\d{4}-\\d\\d-\\d\\d[ T])?\\d\\d:\\d\\d:\\d\\d|^\\W?(?:INFO|WARN|ERROR|DEBUG)\\b"));

    /** A script, a patch, a page or a part of a comment, whatever else it holds. */
    private static final Pattern PROGRAM_START =
            Pattern.compile("\\A\\s*+(?:#!|/[/*]|\"\"\"|diff -|--- \\S|@@ |<[!?][a-zA-Z])|\\A\\R*+(?: {4}|\\t| \\*)");

    private PastedMarkdown() {}

    public static boolean isClear(String text) {
        if (PROGRAM_START.matcher(text).lookingAt()) {
            return false;
        }
        List<String> lines = new ArrayList<>();
        boolean hasFence = takeProse(FRONT_MATTER.matcher(text).replaceFirst(""), lines);
        List<String> outsideSpans = lines.stream()
                .map(line -> CODE_SPAN.matcher(line).replaceAll("`x`"))
                .toList();
        long code = count(CODE, outsideSpans);
        if (hasFence || hasTable(lines) || count(SURE, outsideSpans) > 0) {
            return code * 3 <= lines.stream().filter(line -> !line.isEmpty()).count();
        }
        return code == 0 && hasCommonSigns(lines);
    }

    /** Collects the lines outside code fences and shortcodes, and says whether a fence was opened and closed. */
    private static boolean takeProse(String text, List<String> prose) {
        int fences = 0;
        List<String> lines = text.lines()
                .limit(MOST_LINES)
                .map(line ->
                        line.substring(0, Math.min(line.length(), LONGEST_LINE)).stripTrailing())
                .toList();
        for (int number = 0; number < lines.size(); number++) {
            String line = lines.get(number);
            if (FENCE.matcher(line).matches()) {
                fences++;
            } else if (fences % 2 == 0) {
                prose.add(line);
                number = Math.max(Shortcodes.endOfCode(lines, number, line), Shortcodes.endOfLong(lines, number, line));
            }
        }
        return fences > 1;
    }

    private static boolean hasTable(List<String> lines) {
        return IntStream.range(1, lines.size())
                .anyMatch(row -> DASHES.matcher(lines.get(row)).matches()
                        && lines.get(row - 1).contains("|")
                        && !DASHES.matcher(lines.get(row - 1)).matches());
    }

    /** A list is enough. Any other sign needs a second kind, or a sentence. */
    private static boolean hasCommonSigns(List<String> lines) {
        if (count(BULLET, lines) > 1 || count(NUMBER, lines) > 1) {
            return true;
        }
        long kinds = Stream.of(HEADING, BULLET, QUOTE, EMPHASIS)
                .filter(sign -> count(sign, lines) > 0)
                .count();
        boolean hasSentence = count(SENTENCE, lines) > 0;
        return kinds > 1 || (hasSentence && (kinds > 0 || count(CODE_SPAN, lines) > 0)) || isOutline(lines);
    }

    /** A heading below the first level, and a blank line after each heading, which comments seldom have. */
    private static boolean isOutline(List<String> lines) {
        List<Integer> headings = IntStream.range(0, lines.size())
                .filter(row -> HEADING.matcher(lines.get(row)).find())
                .boxed()
                .toList();
        return headings.stream().anyMatch(row -> lines.get(row).startsWith("##"))
                && headings.stream()
                        .allMatch(row ->
                                row + 1 == lines.size() || lines.get(row + 1).isEmpty());
    }

    private static long count(Pattern sign, List<String> lines) {
        return lines.stream().filter(line -> sign.matcher(line).find()).count();
    }
}
