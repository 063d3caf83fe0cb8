package org.markupfx.core.internal.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the half-written syntax at the end of a paragraph: what to hold back, such as half a link, and the formats to close. */
final class UnfinishedInlines {
    /** A bracket that is open for longer is taken for text. */
    private static final int LONGEST_LINK_TEXT = 100;

    private static final Pattern HALF_A_TAG =
            Pattern.compile("</?(?:[a-zA-Z!][^\\s<>]*+(?:\\s++[\\w-]*+(?:=[^<>]{0,300}+)?)?)?");
    private static final Pattern INTERVAL = Pattern.compile("\\[[^\\s\\[(,]++, ?[^\\s\\[(,)]++\\)");
    private static final Pattern HALF_AN_ENTITY = Pattern.compile("&#?\\w{0,10}+");
    private static final Pattern TAG =
            Pattern.compile("<(/?)(a|b|i|u|s|em|strong|del|ins|sub|sup|kbd|code|mark|span)(?:\\s[^<>]*+)?>");

    /** The signs from {@code start} to {@code end} have opened a format, which {@code closer} would end. */
    private record Opener(int start, int end, String closer) {}

    private final String text;
    private final Deque<Opener> open = new ArrayDeque<>();
    private int kept;

    UnfinishedInlines(String text) {
        this.text = text;
        kept = text.length();
        for (int at = 0; at < kept; ) {
            at = read(at);
        }
        // A format with nothing in it yet would show as its signs.
        while (!open.isEmpty()
                && text.substring(Math.min(kept, open.getFirst().end), kept).isBlank()) {
            kept = open.pop().start;
        }
    }

    /** How many of the characters are not held back. */
    int kept() {
        return kept;
    }

    /** Those characters, with every open format closed. */
    String closed() {
        String start = text.substring(0, kept);
        StringBuilder closed = new StringBuilder(open.isEmpty() ? start : start.stripTrailing());
        open.forEach(opener -> closed.append(opener.closer));
        return closed.toString();
    }

    /** Gives the place after what starts here. */
    private int read(int at) {
        boolean isLast = at == text.length() - 1;
        return switch (text.charAt(at)) {
            case '\\' -> isLast ? holdFrom(at) : at + 2;
            case '!' -> isLast && (at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1))) ? holdFrom(at) : at + 1;
            case '&' -> from(at, HALF_AN_ENTITY).matches() ? holdFrom(at) : at + 1;
            case '<' -> from(at, HALF_A_TAG).matches() ? holdFrom(at) : readTag(at);
            case '`' -> readCode(at);
            case '[' -> readLink(at);
            case '*', '_', '~' -> readEmphasis(at);
            default -> at + 1;
        };
    }

    private Matcher from(int at, Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    private int holdFrom(int at) {
        kept = at;
        return text.length();
    }

    private int endOfRun(int at) {
        int end = at;
        while (end < text.length() && text.charAt(end) == text.charAt(at)) {
            end++;
        }
        return end;
    }

    private int readTag(int at) {
        Matcher tag = from(at, TAG);
        if (!tag.lookingAt()) {
            return at + 1;
        }
        String closer = "</" + tag.group(2) + ">";
        if (tag.group(1).isEmpty()) {
            open.push(new Opener(at, tag.end(), closer));
        } else {
            closeUpTo(closer);
        }
        return tag.end();
    }

    private int readCode(int at) {
        int start = endOfRun(at);
        for (int next = text.indexOf('`', start); next >= 0; next = text.indexOf('`', endOfRun(next))) {
            if (endOfRun(next) - next == start - at) {
                return endOfRun(next);
            } else if (endOfRun(next) == text.length()) {
                kept = next;
            }
        }
        open.push(new Opener(at, start, text.substring(at, start)));
        return text.length();
    }

    /** A link shows once it is whole, so that half an address is never followed or loaded. */
    private int readLink(int at) {
        int start = at > 0 && text.charAt(at - 1) == '!' ? at - 1 : at;
        int end = afterPair(at, ']', LONGEST_LINK_TEXT);
        if (end < 0) {
            return text.length() - at < LONGEST_LINK_TEXT && !from(at, INTERVAL).lookingAt() ? holdFrom(start) : at + 1;
        } else if (end == text.length()) {
            return holdFrom(start);
        }
        char next = text.charAt(end);
        if (next != '(' && next != '[') {
            return at + 1;
        }
        int last = afterPair(end, next == '(' ? ')' : ']', text.length());
        return last >= 0 ? last : holdFrom(start);
    }

    /** The place after the bracket that closes the one here; -1 if there is none within so many characters. */
    private int afterPair(int at, char closing, int most) {
        int depth = 0;
        for (int i = at; i < text.length() && i - at < most; i += text.charAt(i) == '\\' ? 2 : 1) {
            depth += text.charAt(i) == text.charAt(at) ? 1 : text.charAt(i) == closing ? -1 : 0;
            if (depth == 0) {
                return i + 1;
            }
        }
        return -1;
    }

    private int readEmphasis(int at) {
        int end = endOfRun(at);
        String run = text.substring(at, end);
        char before = at == 0 ? ' ' : text.charAt(at - 1);
        boolean isInWord =
                Character.isLetterOrDigit(before) && end < text.length() && Character.isLetterOrDigit(text.charAt(end));
        if (isInWord && run.startsWith("_")) {
            return end;
        }
        if (end == text.length()
                && (open.isEmpty() || !open.getFirst().closer.equals(run) || Character.isWhitespace(before))) {
            return holdFrom(at);
        }
        if (!Character.isWhitespace(before) && closeUpTo(run)) {
            return end;
        }
        // One sign is often text, as in 2*3, *.txt or ~5.
        char after = text.charAt(end);
        boolean opens = run.length() > 1
                ? !Character.isWhitespace(after)
                : !run.equals("~")
                        && !Character.isLetterOrDigit(before)
                        && (Character.isLetterOrDigit(after) || "\"“([`*_".indexOf(after) >= 0);
        if (opens && run.length() <= 3) {
            open.push(new Opener(at, end, run));
        }
        return end;
    }

    /** Ends the format that these signs close, and those within it. Says whether there was one. */
    private boolean closeUpTo(String signs) {
        if (open.stream().anyMatch(opener -> opener.closer.equals(signs))) {
            while (!open.pop().closer.equals(signs)) {
                // Its own signs were text.
            }
            return true;
        }
        Opener inner = open.peek();
        if (inner == null || signs.startsWith("<") || inner.closer.charAt(0) != signs.charAt(0)) {
            return false;
        }
        // Three stars are two formats, which can open or close together.
        if (inner.closer.length() == 3) {
            open.pop();
            open.push(new Opener(inner.start, inner.end, inner.closer.substring(Math.min(3, signs.length()))));
            open.removeIf(opener -> opener.closer.isEmpty());
            return true;
        }
        return signs.length() == 3 && closeUpTo(inner.closer) && closeUpTo(signs.substring(inner.closer.length()));
    }
}
