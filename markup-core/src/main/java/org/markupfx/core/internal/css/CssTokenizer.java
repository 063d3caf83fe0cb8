package org.markupfx.core.internal.css;

import java.util.HexFormat;

/**
 * Splits CSS into tokens, so that a {@code ;}, a brace or a quote in a string, an address or a comment is not taken for
 * punctuation. The tokens cover the text without gaps, and no text is refused.
 *
 * <p>It follows CSS Syntax Level 3, but forgives what mail and word processors write: a quote that is not closed on its line,
 * or that follows a word, as in {@code Architect's Daughter}, is an ordinary character. A parser such as htmlunit-cssparser
 * would cut that value short, and rewrites the values that it accepts.
 */
final class CssTokenizer {
    enum Kind {
        SPACE,
        /** Also {@code <!--} and {@code -->}, which old pages put around a style sheet. */
        COMMENT,
        /** A name, a number or a length. */
        WORD,
        STRING,
        /** All of {@code url(a)} or {@code url("a")}. */
        URL,
        /** Any other single character. */
        SIGN
    }

    private static final int LONGEST_HEX_ESCAPE = 6;

    private final String css;
    private Kind kind = Kind.SPACE;
    private int start;
    private int end;
    private int valueStart;
    private int valueEnd;

    CssTokenizer(String css) {
        this.css = css;
    }

    /** Moves to the next token, and gives false when there is none. */
    boolean next() {
        boolean followsName = kind == Kind.WORD && Character.isLetter(css.charAt(start)) && !isAt(start - 1, '@');
        start = end;
        if (start == css.length()) {
            return false;
        }
        char first = css.charAt(start);
        if (isSpace(first)) {
            return take(Kind.SPACE, afterSpace(start));
        } else if (css.startsWith("/*", start)) {
            int close = css.indexOf("*/", start + 2);
            return take(Kind.COMMENT, close < 0 ? css.length() : close + 2);
        } else if (css.startsWith("<!--", start) || css.startsWith("-->", start)) {
            return take(Kind.COMMENT, start + (first == '<' ? 4 : 3));
        } else if (isQuote(first)) {
            int after = followsName ? -1 : afterString(start);
            return after < 0 ? take(Kind.SIGN, start + 1) : take(Kind.STRING, after, start + 1, after - 1);
        } else if (isWordCharacter(first)) {
            return takeUrl() || take(Kind.WORD, afterWord(start));
        }
        return take(Kind.SIGN, start + 1);
    }

    Kind kind() {
        return kind;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    boolean is(char sign) {
        return kind == Kind.SIGN && css.charAt(start) == sign;
    }

    /** The token as it is written. */
    String text() {
        return css.substring(start, end);
    }

    /** What the token says: without the quotes of a string or the brackets of an address, and with escapes resolved. */
    String value() {
        StringBuilder value = new StringBuilder();
        for (int at = valueStart; at < valueEnd; ) {
            if (css.charAt(at) != '\\') {
                value.append(css.charAt(at++));
                continue;
            }
            int digitsEnd = afterHexDigits(at + 1);
            if (digitsEnd > at + 1) {
                int code = Integer.parseInt(css, at + 1, digitsEnd, 16);
                value.appendCodePoint(code > 0 && Character.isValidCodePoint(code) ? code : 0xfffd);
            } else if (at + 1 < valueEnd && !isLineEnd(css.charAt(at + 1))) {
                value.append(css.charAt(at + 1));
            }
            at = afterEscape(at);
        }
        return value.toString();
    }

    private boolean take(Kind found, int after) {
        return take(found, after, start, after);
    }

    private boolean take(Kind found, int after, int from, int to) {
        kind = found;
        end = after;
        valueStart = from;
        valueEnd = to;
        return true;
    }

    private boolean takeUrl() {
        if (!css.regionMatches(true, start, "url(", 0, 4)) {
            return false;
        }
        int from = afterSpace(start + 4);
        boolean quoted = from < css.length() && isQuote(css.charAt(from));
        int to = quoted ? afterString(from) : afterBareAddress(from);
        int close = to < 0 ? -1 : afterSpace(to);
        int quotes = quoted ? 1 : 0;
        return isAt(close, ')') && take(Kind.URL, close + 1, from + quotes, to - quotes);
    }

    private int afterBareAddress(int from) {
        int at = from;
        while (at < css.length() && !isSpace(css.charAt(at)) && !isAt(at, '(') && !isAt(at, ')')) {
            at = afterCharacter(at);
        }
        return at;
    }

    /** -1 if the string is not closed on its line. */
    private int afterString(int quote) {
        for (int at = quote + 1; at < css.length() && !isLineEnd(css.charAt(at)); at = afterCharacter(at)) {
            if (css.charAt(at) == css.charAt(quote)) {
                return at + 1;
            }
        }
        return -1;
    }

    private int afterWord(int from) {
        int at = from;
        while (at < css.length() && isWordCharacter(css.charAt(at))) {
            at = afterCharacter(at);
        }
        return at;
    }

    private int afterSpace(int from) {
        int at = from;
        while (at < css.length() && isSpace(css.charAt(at))) {
            at++;
        }
        return at;
    }

    private int afterCharacter(int at) {
        return css.charAt(at) == '\\' ? afterEscape(at) : at + 1;
    }

    /** An escape is one character, or up to six hex digits and one optional space. */
    private int afterEscape(int backslash) {
        int last = afterHexDigits(backslash + 1);
        if (last > backslash + 1 && (last == css.length() || !isSpace(css.charAt(last)))) {
            return last;
        }
        return Math.min(css.length(), last + (css.startsWith("\r\n", last) ? 2 : 1));
    }

    private int afterHexDigits(int from) {
        int at = from;
        while (at < Math.min(css.length(), from + LONGEST_HEX_ESCAPE) && HexFormat.isHexDigit(css.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean isAt(int index, char wanted) {
        return index >= 0 && index < css.length() && css.charAt(index) == wanted;
    }

    private static boolean isWordCharacter(char c) {
        return c >= 0x80 || Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == '\\';
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || isLineEnd(c);
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r' || c == '\f';
    }
}
