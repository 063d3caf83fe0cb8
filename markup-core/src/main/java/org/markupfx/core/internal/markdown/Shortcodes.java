package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.markupfx.core.internal.model.Block;

/** Finds where Hugo's shortcodes and Jekyll's tags end, if their lines are not Markdown. */
public final class Shortcodes {
    private static final int MOST_LINES = 500;

    /** The opening or closing tag of a pair that holds code, after any quote's signs. */
    private static final Pattern CODE_TAG = Pattern.compile(
            "[\\s>]*+\\{(?:\\{[<%]|%-?) *+(/ *+|end)?(highlight|code|codeblock|code-block|code-toggle|mermaid)(?![\\w-]).*[%}]}\\s*");

    private static final Pattern OPEN = Pattern.compile("\\s*+\\{(?:\\{[<%]|%)(?:(?![%}]}).)*+");
    private static final Pattern LIKE_A_QUOTE = Pattern.compile("[\\s>]*>}}\\s*");

    private Shortcodes() {}

    /** Whether a line starts a shortcode that goes on in the next. */
    static boolean isLeftOpen(String line) {
        return OPEN.matcher(line).matches();
    }

    static boolean hasEnd(String line) {
        return line.contains("}}") || line.contains("%}");
    }

    /** The last line of a pair around code that starts at this line; otherwise that line itself. */
    public static int endOfCode(List<String> lines, int first, String firstLine) {
        Matcher opening = CODE_TAG.matcher(firstLine);
        boolean opens =
                opening.matches() && opening.group(1) == null && !firstLine.matches(".*[}]} *\\S.*|.*%} *\\S.*");
        for (int number = first + 1; opens && number < Math.min(lines.size(), first + MOST_LINES); number++) {
            Matcher next = CODE_TAG.matcher(lines.get(number));
            if (next.matches() && next.group(2).equals(opening.group(2))) {
                return next.group(1) == null ? first : number;
            }
        }
        return first;
    }

    /** The last line of one shortcode that starts at this line, and runs over several; otherwise that line itself. */
    public static int endOfLong(List<String> lines, int first, String firstLine) {
        boolean opens = isLeftOpen(firstLine);
        for (int number = first + 1; opens && number < Math.min(lines.size(), first + MOST_LINES); number++) {
            if (hasEnd(lines.get(number))) {
                return number;
            }
        }
        return first;
    }

    /** Whether it is source with a tag that belongs around code, even if the other tag is missing for now. */
    static boolean isCode(Block block) {
        return block instanceof Block.Source source && source.text().lines().anyMatch(CODE_TAG.asMatchPredicate());
    }

    static boolean hasSource(String markdown) {
        List<String> lines = markdown.contains("{") ? markdown.lines().toList() : List.of();
        return IntStream.range(0, lines.size())
                .anyMatch(number -> endOfSource(lines, number, lines.get(number)) > number);
    }

    /** The last line of what must be kept as source: code, or a shortcode whose last line Markdown would take for a quote. */
    static int endOfSource(List<String> lines, int first, String firstLine) {
        int last = endOfLong(lines, first, firstLine);
        return last > first && LIKE_A_QUOTE.matcher(lines.get(last)).matches()
                ? last
                : endOfCode(lines, first, firstLine);
    }
}
