package org.markupfx.core.internal.markdown;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the characters of a paragraph that could be taken for markup. */
final class Escapes {
    private static final Pattern PUNCTUATION =
            Pattern.compile("[\\\\`*\\[\\]~]|<(?! )|&(?=[#\\w]+;)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");
    private static final Pattern BLOCK_START =
            Pattern.compile("^\\d{0,9}+((?<=\\d)[.)]|(?<!\\d)[-+#>=|:!?])", Pattern.MULTILINE | Pattern.UNIX_LINES);
    private static final Pattern CLOSING_HASHES = Pattern.compile("(?<= |^)#++$");
    private static final Pattern ADDRESS_PART = Pattern.compile("(?<=\\w)(?:://|@\\w)|(?<=www)\\.");
    private static final Pattern DELIMITER = Pattern.compile("\\*++|_++|~++|`++|[\\[\\]]");

    /** A backslash keeps these from being markup. */
    final BitSet escapable = new BitSet();

    /** Those of them that are, or could start, a formula, a template tag or a wiki link, where escapes are a last resort. */
    final BitSet literal = new BitSet();

    /** A comment before these keeps an address from being a link. */
    final BitSet inAddress = new BitSet();

    /** One character for each unit. */
    private final String text;

    Escapes(List<TextUnit> units, boolean multiline, LiteralSpans literalSpans) {
        text = TextUnit.flatText(units);
        StringBuilder flat = new StringBuilder(text);
        for (int from = 0, to = 1; from < units.size(); from = to++) {
            while (to < units.size()
                    && units.get(to).marks().equals(units.get(from).marks())) {
                to++;
            }
            findInRun(from, to, units.get(from).marks().link() != null, literalSpans);
        }
        for (int i = 0; i < units.size(); i++) {
            flat.setCharAt(i, units.get(i).isLineEnd() ? '\n' : flat.charAt(i));
        }
        if (multiline) {
            BLOCK_START.matcher(flat).results().forEach(start -> escapable.set(start.start(1)));
        } else {
            CLOSING_HASHES.matcher(text).results().forEach(hashes -> escapable.set(hashes.start()));
        }
    }

    private void findInRun(int from, int to, boolean isLink, LiteralSpans literalSpans) {
        String run = text.substring(from, to);
        PUNCTUATION.matcher(run).results().forEach(sign -> escapable.set(from + sign.start()));
        literalSpans.placesIn(run).stream().forEach(at -> literal.set(from + at));
        for (int at = from; at < to; at++) {
            char sign = text.charAt(at);
            if (sign == '$' || sign == '{') {
                escapable.set(at);
                // Where formulas are read, text in the shape of one must be escaped.
                literal.set(at, sign == '{' || !literalSpans.formulasAllowed());
            }
        }
        if (!isLink) {
            ADDRESS_PART.matcher(run).results().forEach(part -> inAddress.set(from + part.start()));
        }
    }

    /** For each unit, the first of those that a person would escape along with it, as both stars of {@code *a*}. */
    int[] groups() {
        int[] groups = IntStream.range(0, text.length()).toArray();
        Map<Character, Deque<Integer>> open = new HashMap<>();
        DELIMITER.matcher(text).results().forEach(run -> {
            char sign = text.charAt(run.start());
            Deque<Integer> openers = open.computeIfAbsent(sign == ']' ? '[' : sign, unused -> new ArrayDeque<>());
            boolean mayClose = sign == ']' || (sign != '[' && !isSpace(run.start() - 1));
            boolean mayOpen =
                    sign == '[' || (sign != ']' && !isSpace(run.end()) && (sign != '_' || !isLetter(run.start() - 1)));
            boolean closes = mayClose && !openers.isEmpty();
            Arrays.fill(groups, run.start(), run.end(), closes ? openers.pop() : run.start());
            if (mayOpen && !closes) {
                openers.push(run.start());
            }
        });
        for (int first = text.indexOf('$'), second; first >= 0 && (second = text.indexOf('$', first + 1)) >= 0; ) {
            groups[second] = first;
            first = text.indexOf('$', second + 1);
        }
        return groups;
    }

    private boolean isSpace(int at) {
        return at < 0 || at >= text.length() || Character.isWhitespace(text.charAt(at));
    }

    private boolean isLetter(int at) {
        return at >= 0 && Character.isLetterOrDigit(text.charAt(at));
    }

    /** For text that is not written unit by unit, such as an image's description. */
    static String escapeAll(String text) {
        return PUNCTUATION.matcher(text).replaceAll("\\\\$0");
    }
}
