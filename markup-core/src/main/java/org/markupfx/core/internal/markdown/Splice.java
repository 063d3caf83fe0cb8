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
 * Makes an edit in a block's own spelling. The block is written as we would before and after the edit, and what differs
 * between the two is carried over to the same place in the source. The result still has to be read back.
 */
final class Splice {
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "(?<break>(?:\\\\| {2,}+)\\n[ \\t]*+|<br ?/?>)",
            "(?<space>\\s++)",
            "\\\\(?<escaped>\\p{Punct})",
            "(?<entity>&#?\\w{1,32};)",
            "(?<target>]\\(\\s*+(?:<[^<>]*+>|(?:[^()\\\\\\s]|\\\\.|\\([^()]*+\\))*+)(?:\\s++[\"'][^\\n]{0,999}?[\"'])?\\s*+\\)|]\\[[^\\[\\]]*+])",
            "(?<tag></?[a-zA-Z][\\w-]*+)(?:\\s[^<>]*+)?>",
            "[\\p{L}\\p{N}\\p{M}]++|\\*\\*|__|(?s:.)"));

    /** Tokens with the same key mean the same. */
    private record Token(int start, int end, String key) {}

    private final String source;
    private final List<Token> own;

    Splice(String source) {
        this.source = source;
        own = tokens(source);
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

    /** One or two results: what is inserted where the source has more than we would write can go on either side of that. */
    Stream<String> apply(String before, String after) {
        List<Token> old = tokens(before);
        List<String> now = texts(tokens(after), after);
        int[] places = Diff.origins(
                own.stream().map(Token::key).toList(),
                old.stream().map(Token::key).toList());
        int[] origins = Diff.origins(texts(old, before), now);
        widen(origins, places);
        List<Diff.Gap> changes = Diff.gaps(origins, old.size());
        return Stream.of(true, false)
                .map(early -> apply(changes, now, places, early))
                .distinct();
    }

    /** Where the source spells a stretch in another way, a change within it replaces all of it. */
    private static void widen(int[] origins, int[] places) {
        BitSet touched = new BitSet();
        for (Diff.Gap change : Diff.gaps(origins, places.length)) {
            touched.set(change.oldFrom(), change.oldTo());
            int at = change.oldFrom();
            if (at == change.oldTo()
                    && at > 0
                    && at < places.length
                    && places[at - 1] == Diff.NONE
                    && places[at] == Diff.NONE) {
                touched.set(at);
            }
        }
        for (int from = 0, to = 0; from < places.length; from = ++to) {
            while (to < places.length && places[to] == Diff.NONE) {
                to++;
            }
            if (!touched.get(from, to).isEmpty()) {
                touched.set(from, to);
            }
        }
        Arrays.setAll(origins, at -> origins[at] != Diff.NONE && touched.get(origins[at]) ? Diff.NONE : origins[at]);
    }

    private String apply(List<Diff.Gap> changes, List<String> now, int[] places, boolean early) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Diff.Gap change : changes) {
            int from = change.oldFrom();
            int to = change.oldTo();
            int afterPrevious = from == 0 ? 0 : places[from - 1] == Diff.NONE ? -1 : own.get(places[from - 1]).end;
            int beforeNext =
                    to == places.length ? source.length() : places[to] == Diff.NONE ? -1 : own.get(places[to]).start;
            int start = beforeNext < 0 || (early && afterPrevious >= 0) ? afterPrevious : beforeNext;
            int end = start;
            if (from < to) {
                start = places[from] == Diff.NONE ? afterPrevious : own.get(places[from]).start;
                end = places[to - 1] == Diff.NONE ? beforeNext : own.get(places[to - 1]).end;
            }
            out.append(source, copied, Math.max(copied, start));
            now.subList(change.from(), change.to()).forEach(out::append);
            copied = Math.max(copied, end);
        }
        return out.append(source, copied, source.length()).toString();
    }
}
