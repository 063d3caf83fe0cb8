package org.markupfx.core.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.markupfx.core.RangeMark;
import org.markupfx.core.SpellChecker;

/** Finds the words of a text, and which of them are wrong. */
public final class Misspellings {
    public static final String STYLE_CLASS = "markup-misspelled";

    private static final Pattern RUN = Pattern.compile("[^\\s\\p{Z}—–…]+");

    /** An address, a path, a file's or variable's name, a mention or a tag. */
    private static final Pattern NO_PROSE =
            Pattern.compile("://|[@_\\\\=]|(?<![\\p{L}\\p{N}.])[#/]\\p{L}|[\\p{L}\\p{N}]\\.[\\p{L}\\p{N}]");

    /** These scripts have no spaces between words. */
    private static final String LETTER =
            "[\\p{L}\\p{M}\\p{N}\\u00ad\\u200c\\u200d\\ufffc&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\u30fc\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}\\p{IsTibetan}\\ufe0f]]";

    private static final Pattern WORD = Pattern.compile(LETTER + "++(?:['’\\-\\u2010\\u2011]" + LETTER + "++)*+");
    private static final Pattern PART = Pattern.compile("[^\\-\\u2010\\u2011]+");

    /** What holds a digit, runs on from code, or is one letter, is not looked up. */
    private static final Pattern LOOKED_UP = Pattern.compile("(?=.*\\p{L})[^\\p{N}\\ufffc]{2,100}");

    /** A language may have these inside a few words, but they mostly stand between two, as in "and/or". */
    private static final String SEPARATORS = "/,:;+&%";

    /** Signs as users type them, and at the same places as dictionaries have them. Two are Hebrew's own. */
    private static final String TYPED = "’\u05f3”\u05f4";

    private static final String PLAIN = "''\"\"";

    /** Dictionaries of Cyrillic words have no stress marks. On a consonant, the accent makes another letter. */
    private static final Pattern STRESS = Pattern.compile("(?iu)(?<=[аеиоуыэюяіє]\\u0308?)[\\u0300\\u0301]");

    private static final Pattern LIGATURE = Pattern.compile("[\\u0132\\u0133\\ufb00-\\ufb06]");

    /** In these scripts they only steer ligatures. In Persian or Sinhala they are part of the spelling. */
    private static final Pattern JOINER =
            Pattern.compile("(?<=[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}])[\\u200c\\u200d]+");

    private record Span(int start, int end) {}

    private final String text;
    private final List<? extends SpellChecker> languages;
    private final Set<String> ownWords;
    private final List<RangeMark> wrong = new ArrayList<>();

    private Misspellings(String text, List<? extends SpellChecker> languages, Set<String> ownWords) {
        this.text = text;
        this.languages = languages;
        this.ownWords = ownWords;
    }

    /** As dictionaries spell: composed, with plain apostrophes, quotation marks and hyphens, and no soft ones. */
    public static String normalize(String word) {
        String normal = Normalizer.normalize(word, Normalizer.Form.NFC)
                .replace('\u2010', '-')
                .replace('\u2011', '-')
                .replace("\u00ad", "");
        for (int i = 0; i < TYPED.length(); i++) {
            normal = normal.replace(TYPED.charAt(i), PLAIN.charAt(i));
        }
        return normal;
    }

    /** Without what only serves print: stress marks, ligatures, and the signs that prevent those. */
    public static String withoutTypography(String word) {
        String apart = Normalizer.normalize(JOINER.matcher(word).replaceAll(""), Normalizer.Form.NFD);
        String unstressed = STRESS.matcher(apart).replaceAll("");
        return Normalizer.normalize(
                LIGATURE.matcher(unstressed)
                        .replaceAll(found -> Normalizer.normalize(found.group(), Normalizer.Form.NFKC)),
                Normalizer.Form.NFC);
    }

    /** Gives a correction the kind of apostrophe or quotation mark that the user's word has. */
    public static String withQuotesOf(String word, String correction) {
        String signed = correction;
        for (int i = 0; i < TYPED.length(); i++) {
            if (word.indexOf(TYPED.charAt(i)) >= 0) {
                signed = signed.replace(PLAIN.charAt(i), TYPED.charAt(i));
            }
        }
        return signed;
    }

    /** A word is right if any language has it, or the user has, or if no language is written in its letters. */
    public static List<RangeMark> in(String text, List<? extends SpellChecker> languages, Set<String> ownWords) {
        Misspellings search = new Misspellings(text, languages, ownWords);
        for (Matcher run = RUN.matcher(text); run.find(); ) {
            if (!NO_PROSE.matcher(run.group()).find()) {
                search.checkRun(new Span(run.start(), run.end()));
            }
        }
        return search.wrong;
    }

    private void checkRun(Span run) {
        for (Span joined : wordsIn(run, "")) {
            List<Span> words = wordsIn(joined, SEPARATORS);
            if (words.size() == 1 || !passesWhole(joined)) {
                words.forEach(this::checkWord);
            }
        }
    }

    /** A word goes on past the signs that a language has in its words, but not past the separators. */
    private List<Span> wordsIn(Span span, String separators) {
        List<Span> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(text).region(span.start, span.end); word.find(); ) {
            int sign = word.start() - 1;
            int last = words.size() - 1;
            if (last >= 0 && words.get(last).end == sign && separators.indexOf(text.charAt(sign)) < 0 && joins(sign)) {
                words.set(last, new Span(words.get(last).start, word.end()));
            } else {
                words.add(new Span(word.start(), word.end()));
            }
        }
        return words;
    }

    /** The sign and the letters beside it must be one language's: Hebrew's quotation mark joins no English words. */
    private boolean joins(int sign) {
        int before = sign;
        while (before > 1 && Character.getType(text.charAt(before - 1)) == Character.NON_SPACING_MARK) {
            before--;
        }
        int[] characters = {
            text.codePointBefore(before),
            normalize(text.substring(sign, sign + 1)).codePointAt(0),
            text.codePointAt(sign + 1)
        };
        return languages.stream().anyMatch(language -> IntStream.of(characters).allMatch(language::isWordCharacter));
    }

    /** Of a word with hyphens that is not known whole, only the wrong parts are marked. */
    private void checkWord(Span word) {
        List<MatchResult> parts =
                PART.matcher(text).region(word.start, endOf(word)).results().toList();
        if (parts.size() > 1 && passesWhole(word)) {
            return;
        }
        for (MatchResult part : parts) {
            if (LOOKED_UP.matcher(part.group()).matches() && !passes(part.start(), part.end())) {
                wrong.add(RangeMark.of(part.start(), part.end(), STYLE_CLASS));
            }
        }
    }

    /** A footnote's reference stands straight after a word without being part of it. */
    private int endOf(Span word) {
        int end = word.end;
        while (end > word.start && text.charAt(end - 1) == '\ufffc') {
            end--;
        }
        return end;
    }

    private boolean passesWhole(Span word) {
        return LOOKED_UP.matcher(text).region(word.start, endOf(word)).matches() && passes(word.start, endOf(word));
    }

    /** Dictionaries have abbreviations with their full stop, and the first halves of compounds with their hyphen. */
    private boolean passes(int from, int to) {
        boolean hasSign = to < text.length() && ".-'’\u05f3".indexOf(text.charAt(to)) >= 0;
        String word = normalize(text.substring(from, to));
        // Any word can take the "'s" of English and German.
        return isCorrect(word)
                || (word.endsWith("'s") && isCorrect(word.substring(0, word.length() - 2)))
                || (hasSign && isCorrect(normalize(text.substring(from, to + 1))));
    }

    private boolean isCorrect(String word) {
        if (isCorrectAsWritten(word)) {
            return true;
        }
        String plain = withoutTypography(word);
        return !plain.equals(word) && isCorrectAsWritten(plain);
    }

    private boolean isCorrectAsWritten(String word) {
        return languages.stream().anyMatch(language -> language.isCorrect(word))
                || isAmong(ownWords, word)
                || languages.stream().noneMatch(language -> isInScriptOf(language, word));
    }

    /** One letter is enough, so that a word is still checked when a look-alike from another script has strayed into it. */
    public static boolean isInScriptOf(SpellChecker language, String word) {
        return word.codePoints().filter(Character::isLetter).anyMatch(language::isWordCharacter);
    }

    /** Whether a user's own word covers this one: as it is, at a sentence's start, in capitals, or with "'s". */
    public static boolean isAmong(Set<String> words, String word) {
        String bare = word.replaceFirst("'[sS]$", "");
        String lower = bare.toLowerCase(Locale.ROOT);
        int first = bare.isEmpty() ? 0 : bare.offsetByCodePoints(0, 1);
        return words.contains(word)
                || words.contains(bare)
                || words.contains(bare.substring(0, first).toLowerCase(Locale.ROOT) + bare.substring(first))
                || (!bare.equals(lower)
                        && bare.equals(bare.toUpperCase(Locale.ROOT))
                        && words.stream().anyMatch(bare::equalsIgnoreCase));
    }
}
