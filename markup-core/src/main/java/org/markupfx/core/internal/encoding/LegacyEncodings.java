package org.markupfx.core.internal.encoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.markupfx.core.UnknownEncodingException;
import org.markupfx.core.internal.Library;
import org.mozilla.universalchardet.prober.Big5Prober;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.EUCJPProber;
import org.mozilla.universalchardet.prober.EUCKRProber;
import org.mozilla.universalchardet.prober.GB18030Prober;
import org.mozilla.universalchardet.prober.SBCSGroupProber;
import org.mozilla.universalchardet.prober.SJISProber;

/** Tells which encoding from before Unicode a file has, or says that it cannot. A wrong guess would be saved for good. */
final class LegacyEncodings {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final int SAMPLE = 1 << 16;
    /** In fewer bytes beyond ASCII, or with less confidence, the detector takes one script for another. */
    private static final int FEWEST_BYTES = 16;

    private static final double SURE = 0.5;
    private static final double LEAD = 0.15;

    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7f]+");
    private static final String SIGN = "[•·¡¿«»‹›°±×÷½¼¾¹²³ªºµ€£¥¢§¶©®™†‡‰´\u00ad]";
    private static final Pattern PART_OF_WORD = Pattern.compile("[¡¿]?[À-ÿŒœŠšŽžŸ]{0,2}[®™]?|" + SIGN);
    private static final Pattern WHOLE_WORD = Pattern.compile("|[À-ÿ]|[þÞçÇ][à-ý]|(" + SIGN + ")\\1*");
    private static final Pattern POLISH = Pattern.compile("[¹³¿][a-z]|[a-z]¹");
    private static final Pattern SYMBOL_IN_WORD = Pattern.compile("[a-zA-Z][¹³¿¾¥£¼¶±][a-z]");
    /** What the languages of Windows-1252 add to ASCII. Central European and Turkish text fits none of them. */
    private static final List<String> ALPHABETS = List.of(
            "àâæçéèêëîïôœùûüÿ",
            "äöüßé",
            "áéíñóúü",
            "áàâãçéêíóôõúü",
            "àçèéìíïòóùúü",
            "åæøéä",
            "åäöéõüšž",
            "áæðéíóöúýþø");

    private LegacyEncodings() {}

    /** A page that wrongly says UTF-8 may come from anywhere, so it gets less benefit of the doubt. */
    static Charset of(byte[] bytes, boolean claimsUnicode) throws UnknownEncodingException {
        String western = new String(bytes, WINDOWS_1252);
        if (looksWestern(western)) {
            if (claimsUnicode && mixesAlphabets(western)) {
                throw new UnknownEncodingException(
                        "it is not in the encoding that it declares, and its own cannot be told; name the encoding",
                        null);
            }
            return WINDOWS_1252;
        }
        Library.JUNIVERSALCHARDET.check();
        int first = (int) western.chars().takeWhile(c -> c < 0x80).count();
        byte[] sample = Arrays.copyOfRange(bytes, first, Math.min(bytes.length, first + SAMPLE));
        List<CharsetProber> probers = Stream.of(
                        new SBCSGroupProber(),
                        new SJISProber(),
                        new EUCJPProber(),
                        new GB18030Prober(),
                        new EUCKRProber(),
                        new Big5Prober())
                .filter(prober -> prober.handleData(sample, 0, sample.length) != CharsetProber.ProbingState.NOT_ME)
                .sorted(Comparator.comparing(CharsetProber::getConfidence).reversed())
                .toList();
        double[] confidences = Arrays.copyOf(
                probers.stream().mapToDouble(CharsetProber::getConfidence).toArray(), 2);
        String name = probers.isEmpty() ? null : probers.get(0).getCharSetName();
        name = name == null ? null : EncodingVariants.labelFor(name, new String(sample, StandardCharsets.ISO_8859_1));
        Charset guess = name == null ? null : EncodingLabels.charsetOf(name).orElse(null);
        boolean isSure = confidences[0] >= SURE
                && confidences[0] - confidences[1] >= LEAD
                && western.chars().filter(c -> c >= 0x80).count() >= FEWEST_BYTES;
        if (guess == null || !isSure) {
            boolean lacksCharset = name != null && guess == null && EncodingLabels.needsMoreCharsets(name);
            throw new UnknownEncodingException(
                    isSure && lacksCharset
                            ? "it is in the encoding " + name + ", for which this Java needs the module jdk.charsets"
                            : "it is not UTF-8, and its encoding cannot be told; name the encoding, or save it as UTF-8",
                    guess != null && DecodedText.of(bytes, guess).losses() == 0 ? guess : null);
        }
        return guess;
    }

    /** Western text has an accent here and there. Other scripts, read as Western, give whole runs of them. */
    static boolean looksWestern(String text) {
        String letters = accentedLettersOf(text);
        int all = 0;
        int odd = 0;
        for (Matcher run = BEYOND_ASCII.matcher(text); run.find(); ) {
            String around = text.substring(Math.max(0, run.start() - 1), Math.min(text.length(), run.end() + 1));
            all += run.group().length();
            odd += isOdd(run.group(), around) ? run.group().length() : 0;
        }
        // A text in English may have names from many languages, but has few of them.
        boolean isDense = letters.length() >= 12 && letters.length() * 50 > text.length();
        // A few odd signs are damage, unless they are what Polish letters become.
        boolean hasFewOdd = odd * 10 <= all
                || (odd <= 3 && odd * 3 <= all && POLISH.matcher(text).results().count() < 2);
        return hasFewOdd && !isTurkishOrHungarian(letters) && (!isDense || fitsAnAlphabet(letters, 8));
    }

    /** Their ş, ğ, ı, ő and ű read as Icelandic, Portuguese and French letters, beside others that those languages lack. */
    private static boolean isTurkishOrHungarian(String letters) {
        return (has(letters, "þðý") && has(letters, "çü") && !has(letters, "áéíóúæ"))
                || (has(letters, "õ") && has(letters, "û") && has(letters, "ö") && !has(letters, "ãçèà"));
    }

    private static boolean has(String letters, String anyOf) {
        return anyOf.chars().anyMatch(letter -> letters.indexOf(letter) >= 0);
    }

    private static boolean mixesAlphabets(String text) {
        String letters = accentedLettersOf(text);
        return letters.length() >= 4 && !fitsAnAlphabet(letters, 16);
    }

    private static String accentedLettersOf(String text) {
        StringBuilder letters = new StringBuilder();
        text.chars().filter(c -> c >= 0x80 && Character.isLetter(c)).forEach(letters::appendCodePoint);
        return letters.toString().toLowerCase(Locale.ROOT);
    }

    /** One letter in so many may be foreign to it. */
    private static boolean fitsAnAlphabet(String letters, int oneIn) {
        return ALPHABETS.stream().anyMatch(each -> isMostlyIn(letters, each, oneIn));
    }

    /** Whether a run of characters beyond ASCII, given also with one character on each side, is no Western text. */
    static boolean isOdd(String run, String around) {
        String core = run.replaceAll("[„“”‘’–—…\u00a0]|^«|»$", "");
        boolean isInWord = around.chars().anyMatch(c -> c < 0x80 && Character.isLetter(c));
        return !(isInWord ? PART_OF_WORD : WHOLE_WORD).matcher(core).matches()
                || SYMBOL_IN_WORD.matcher(around).matches();
    }

    private static boolean isMostlyIn(CharSequence letters, String alphabet, int oneIn) {
        return letters.chars().filter(c -> alphabet.indexOf(c) < 0).count() * oneIn <= letters.length();
    }
}
