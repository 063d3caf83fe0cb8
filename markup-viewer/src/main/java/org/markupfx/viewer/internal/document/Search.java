package org.markupfx.viewer.internal.document;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.FindDirection;
import org.markupfx.core.SearchOption;
import org.markupfx.core.SearchStatus;

/** The matches of a text in the document. What counts as one follows the engine's query.ts. */
public final class Search {
    /** In a script without spaces, a word can end anywhere. */
    private static final String WORD_CHARACTER =
            "[\\p{L}\\p{M}\\p{N}_&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]]";

    private static final Pattern CHARACTER = Pattern.compile("(?s)\\p{L}\\p{M}*|.");
    private static final List<String> ALIKE = List.of("'‘’", "\"“”", " \u00a0");

    public final Signal changed = new Signal();

    private final Document document;
    private @Nullable Pattern query;

    public Search(Document document) {
        this.document = document;
    }

    public @Nullable Pattern query() {
        return query;
    }

    /** An empty text ends the search. */
    public void start(String text, List<SearchOption> options) {
        String pattern = CHARACTER
                .matcher(text)
                .results()
                .map(each -> spellings(each.group()))
                .collect(joining());
        query = text.isEmpty()
                ? null
                : Pattern.compile(
                        options.contains(SearchOption.WHOLE_WORD)
                                ? "(?<!" + WORD_CHARACTER + ")" + pattern + "(?!" + WORD_CHARACTER + ")"
                                : pattern,
                        options.contains(SearchOption.MATCH_CASE)
                                ? 0
                                : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        changed.fire();
    }

    private static String spellings(String character) {
        // A Korean syllable in its parts would match the start of a longer one.
        boolean isKorean = Character.UnicodeScript.of(character.codePointAt(0)) == Character.UnicodeScript.HANGUL;
        return ALIKE.stream()
                .filter(group -> group.contains(character))
                .map(group -> "[" + group + "]")
                .findFirst()
                .orElseGet(() -> Stream.of(
                                character,
                                Normalizer.normalize(character, Normalizer.Form.NFC),
                                Normalizer.normalize(character, isKorean ? Normalizer.Form.NFC : Normalizer.Form.NFD))
                        .distinct()
                        .map(Pattern::quote)
                        .collect(joining("|", "(?:", ")")));
    }

    private List<Range> matches() {
        List<Range> all = new ArrayList<>();
        for (Leaf leaf : query == null ? List.<Leaf>of() : document.root().leaves()) {
            leaf.matches(query).forEach(match -> all.add(match.plus(leaf.start())));
        }
        return all;
    }

    public SearchStatus status() {
        List<Range> all = matches();
        return new SearchStatus(all.indexOf(document.selection()) + 1, all.size(), false);
    }

    /** The match after or before the selection, wrapping around. */
    public Optional<Range> next(FindDirection direction) {
        List<Range> all = matches();
        Range selected = document.selection();
        if (direction == FindDirection.BACKWARD) {
            Collections.reverse(all);
        }
        return all.stream()
                .filter(match -> direction == FindDirection.BACKWARD
                        ? match.from() < selected.from()
                        : match.from() >= selected.from() && !match.equals(selected))
                .findFirst()
                .or(() -> all.stream().findFirst());
    }
}
