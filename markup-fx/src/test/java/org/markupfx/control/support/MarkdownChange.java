package org.markupfx.control.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Judges by its lines alone whether a Markdown file has changed by no more than one edit. It shares no code with the product.
 *
 * <p>The edited lines may change, but must keep each sign that they had. The lines nested in them may be indented differently,
 * later items may get other numbers, and blank lines may come or go beside any of these.
 */
public final class MarkdownChange {
    private static final Pattern PREFIX =
            Pattern.compile("^(?:[ \t>]|(?:[-+*]|\\d+[.)])(?=[ \t]|$)(?:[ \t]+\\[[ xX]](?=[ \t]|$))?)*+");
    private static final Pattern NUMBER = Pattern.compile("^([ \t>]*+)\\d++([.)])[ \t]++");
    private static final Pattern MARKER = Pattern.compile(
            ":{3,}.*|(?:!!!|\\?\\?\\?\\+?) \\w.*|=== \".*|\\{.*}|[\\w-]+:: .*|\\*\\[[^]]+]:.*|#\\+(?:BEGIN|END).*");

    /** What an edit may add or take away beside the text: white space, and the marks of blocks and formats. */
    private static final Pattern FREE = Pattern.compile("(?m)^#++|[\\s|]|&#32;|<br>");

    /** The editor does not show these, so an edit can be on both sides of them. While none changes, they count as blank lines. */
    private static final Pattern DEFINITION = Pattern.compile("(?m)^ {0,3}\\[[^^\\]][^\\]\\n]*]: .*");

    private final List<String> old;
    private final List<String> now;

    public MarkdownChange(String before, String after) {
        boolean keepsDefinitions = definitionsIn(before).equals(definitionsIn(after));
        old = List.of((keepsDefinitions ? DEFINITION.matcher(before).replaceAll("") : before).split("\n", -1));
        now = List.of((keepsDefinitions ? DEFINITION.matcher(after).replaceAll("") : after).split("\n", -1));
    }

    private static List<String> definitionsIn(String markdown) {
        return DEFINITION.matcher(markdown).results().map(MatchResult::group).toList();
    }

    /** The index of the first line that has a text, or -1. */
    public static int lineOf(String text, String markdown) {
        int at = markdown.indexOf(text);
        return at < 0
                ? -1
                : (int) markdown.substring(0, at).chars().filter(c -> c == '\n').count();
    }

    private static String contentOf(String line) {
        return PREFIX.matcher(line).replaceFirst("").strip();
    }

    public static boolean isMarker(String line) {
        return MARKER.matcher(contentOf(line)).matches();
    }

    /** The first marker line of the old file that the new one has less often. */
    public Optional<String> damagedMarker() {
        List<String> left =
                new ArrayList<>(now.stream().map(MarkdownChange::contentOf).toList());
        return old.stream()
                .filter(MarkdownChange::isMarker)
                .map(MarkdownChange::contentOf)
                .filter(marker -> !left.remove(marker))
                .findFirst();
    }

    /** Whether only the old lines from {@code first} to {@code last} have been edited, by adding the text if there is one. */
    public boolean isWithin(int first, int last, String typed) {
        int start = first;
        while (start > 0 && contentOf(old.get(start - 1)).isEmpty()) {
            start--;
        }
        if (now.size() < start || !renumbered(old.subList(0, start)).equals(renumbered(now.subList(0, start)))) {
            return false;
        }
        int end = endOfNested(first, last);
        int kept = old.size() - end;
        if (now.size() - kept < start
                || !isRenumbered(old.subList(end, old.size()), now.subList(now.size() - kept, now.size()))) {
            return false;
        }
        List<String> nested = contents(old.subList(last + 1, end));
        List<String> changed = contents(now.subList(start, now.size() - kept));
        int edited = changed.size() - nested.size();
        return edited >= 0
                && changed.subList(edited, changed.size()).equals(nested)
                && keepsSigns(contents(old.subList(first, last + 1)), changed.subList(0, edited), typed);
    }

    /** Past the lines that belong to the same item as the last edited line, and the blank lines after them. */
    private int endOfNested(int first, int last) {
        int item = last;
        while (item > first && !isItem(old.get(item))) {
            item--;
        }
        while (item > 0
                && !isItem(old.get(item))
                && !contentOf(old.get(item - 1)).isEmpty()) {
            item--;
        }
        int end = last + 1;
        for (; end < old.size(); end++) {
            String line = old.get(end);
            boolean isLazy = !isItem(line) && !contentOf(old.get(end - 1)).isEmpty();
            boolean isNested = isItem(old.get(item)) && (indentOf(line) > indentOf(old.get(item)) || isLazy);
            if (!isNested && (isItem(line) || !contentOf(line).isEmpty())) {
                break;
            }
        }
        return end;
    }

    private static boolean isItem(String line) {
        return line.matches("(?s)[ \t>]*+(?:[-+*]|\\d+[.)])(?:\\s.*)?");
    }

    private static int indentOf(String line) {
        return line.replaceFirst("(?s)[^ \t>].*", "").replace("\t", "    ").length();
    }

    private static List<String> renumbered(List<String> lines) {
        return lines.stream()
                .map(line -> NUMBER.matcher(line).replaceFirst("$1N$2 "))
                .toList();
    }

    /** An item whose number gains or loses a digit has its other lines indented by one more or less. */
    private static boolean isRenumbered(List<String> before, List<String> after) {
        boolean isShifted = false;
        for (int i = 0; i < before.size(); i++) {
            String was = before.get(i);
            String is = after.get(i);
            if (renumbered(List.of(was)).equals(renumbered(List.of(is)))) {
                isShifted |= was.length() != is.length();
            } else if (!isShifted || !was.strip().equals(is.strip())) {
                return false;
            }
        }
        return true;
    }

    private static List<String> contents(List<String> lines) {
        return lines.stream()
                .map(MarkdownChange::contentOf)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** A format that is split gets more delimiters, so the old signs need only be found in order among few more. */
    private static boolean keepsSigns(List<String> before, List<String> after, String typed) {
        String was = FREE.matcher(String.join("\n", before)).replaceAll("");
        String is = FREE.matcher(String.join("\n", after).replace(typed, "")).replaceAll("");
        int found = 0;
        for (int i = 0; i < is.length() && found < was.length(); i++) {
            found += is.charAt(i) == was.charAt(found) ? 1 : 0;
        }
        return found == was.length() && is.replaceAll("[^<&]", "").equals(was.replaceAll("[^<&]", ""));
    }
}
