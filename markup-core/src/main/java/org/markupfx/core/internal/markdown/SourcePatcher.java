package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.parser.Parser;

/**
 * Applies an edit to a block of HTML or a fenced block, and leaves the rest of its source as it is. It writes the block in our
 * own way before and after the edit, and makes the change between those two at the same place in the source.
 *
 * <pre>{@code
 * source   <p align=center>A cat</p>
 * before   <p style="text-align: center">A cat</p>
 * after    <p style="text-align: center">A big cat</p>
 * result   <p align=center>A big cat</p>
 * }</pre>
 *
 * <p>The caller must read the result back.
 */
final class SourcePatcher {
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "(?<break>(?:\\\\| {2,}+)\\n[ \\t]*+|<br ?/?>)",
            "(?<space>\\s++)",
            "\\\\(?<escaped>\\p{Punct})",
            "(?<entity>&#?\\w{1,32};)",
            "(?<target>]\\(\\s*+(?:<[^<>]*+>|(?:[^()\\\\\\s]|\\\\.|\\([^()]*+\\))*+)(?:\\s++[\"'][^\\n]{0,999}?[\"'])?\\s*+\\)|]\\[[^\\[\\]]*+])",
            "(?<tag></?[a-zA-Z][\\w-]*+)(?:\\s[^<>]*+)?>",
            "[\\p{L}\\p{N}\\p{M}]++|\\*\\*|__|(?s:.)"));

    /** Tokens with the same key mean the same, as {@code *} and {@code _} do, or {@code &} and {@code &amp;}. */
    private record Token(int start, int end, String key) {}

    private final String source;
    private final List<Token> sourceTokens;

    SourcePatcher(String source) {
        this.source = source;
        sourceTokens = tokens(source);
    }

    private static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            tokens.add(new Token(token.start(), token.end(), keyOf(token)));
        }
        return tokens;
    }

    private static String keyOf(Matcher token) {
        if (token.start("break") >= 0) {
            return "<br";
        } else if (token.start("space") >= 0) {
            return " ";
        } else if (token.start("target") >= 0) {
            return "]";
        } else if (token.start("entity") >= 0) {
            return Parser.unescapeEntities(token.group(), false);
        }
        String key = Objects.requireNonNullElse(
                token.group("tag"), Objects.requireNonNullElse(token.group("escaped"), token.group()));
        return key.replace('_', '*');
    }

    private static List<String> texts(List<Token> tokens, String text) {
        return tokens.stream()
                .map(token -> text.substring(token.start, token.end))
                .toList();
    }

    /** Gives one or two candidates: where the source has extra tokens at an insertion, the new text can go before or after them. */
    Stream<String> apply(String before, String after) {
        List<Token> old = tokens(before);
        List<String> now = texts(tokens(after), after);
        int[] beforeToSource = Diff.origins(
                sourceTokens.stream().map(Token::key).toList(),
                old.stream().map(Token::key).toList());
        int[] afterToBefore = Diff.origins(texts(old, before), now);
        widen(afterToBefore, beforeToSource);
        List<Diff.Gap> changes = Diff.gaps(afterToBefore, old.size());
        return Stream.of(true, false)
                .map(insertsFirst -> apply(changes, now, beforeToSource, insertsFirst))
                .distinct();
    }

    /** Where the source writes a stretch differently from us, a change within that stretch replaces all of it. */
    private static void widen(int[] afterToBefore, int[] beforeToSource) {
        BitSet touched = new BitSet();
        for (Diff.Gap change : Diff.gaps(afterToBefore, beforeToSource.length)) {
            touched.set(change.oldFrom(), change.oldTo());
            int at = change.oldFrom();
            if (at == change.oldTo()
                    && at > 0
                    && at < beforeToSource.length
                    && beforeToSource[at - 1] == Diff.NONE
                    && beforeToSource[at] == Diff.NONE) {
                touched.set(at);
            }
        }
        for (int from = 0, to = 0; from < beforeToSource.length; from = ++to) {
            while (to < beforeToSource.length && beforeToSource[to] == Diff.NONE) {
                to++;
            }
            if (!touched.get(from, to).isEmpty()) {
                touched.set(from, to);
            }
        }
        Arrays.setAll(
                afterToBefore,
                at -> afterToBefore[at] != Diff.NONE && touched.get(afterToBefore[at]) ? Diff.NONE : afterToBefore[at]);
    }

    private String apply(List<Diff.Gap> changes, List<String> now, int[] beforeToSource, boolean insertsFirst) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Diff.Gap change : changes) {
            int from = change.oldFrom();
            int to = change.oldTo();
            int afterPrevious = from == 0
                    ? 0
                    : beforeToSource[from - 1] == Diff.NONE ? -1 : sourceTokens.get(beforeToSource[from - 1]).end;
            int beforeNext = to == beforeToSource.length
                    ? source.length()
                    : beforeToSource[to] == Diff.NONE ? -1 : sourceTokens.get(beforeToSource[to]).start;
            int start = beforeNext < 0 || (insertsFirst && afterPrevious >= 0) ? afterPrevious : beforeNext;
            int end = start;
            if (from < to) {
                start = beforeToSource[from] == Diff.NONE
                        ? afterPrevious
                        : sourceTokens.get(beforeToSource[from]).start;
                end = beforeToSource[to - 1] == Diff.NONE ? beforeNext : sourceTokens.get(beforeToSource[to - 1]).end;
            }
            out.append(source, copied, Math.max(copied, start));
            now.subList(change.from(), change.to()).forEach(out::append);
            copied = Math.max(copied, end);
        }
        return out.append(source, copied, source.length()).toString();
    }
}
