package org.markupfx.core.internal.css;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells from a font's name which generic family should stand in for it where it is not installed. */
public final class FontKinds {
    private static final Pattern MONOSPACE = Pattern.compile(
            "mono(?!type)|courier|consol|menlo|monaco|\\bcode\\b|typewriter|terminal|fixedsys|cousine|\\bhack\\b|iosevka|\\bOCR",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern SERIF = Pattern.compile(
            "^(?!.*(sans|gothic)).*(serif|\\bslab\\b|times|roman\\b|georgia|garamond|cambria|palatino|antiqua|baskerville"
                    + "|bodoni|didot|century|bookman|constantia|minion|caslon|goudy|perpetua|rockwell|charter|sitka|sylfaen"
                    + "|hoefler|merriweather|\\blora\\b|playfair|crimson|spectral|tinos|caladea|gelasio|libertine"
                    + "|mincho|simsun|songti|mingliu|batang|myeongjo|明朝|宋体|明體)",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern GENERIC = Pattern.compile("(?i)serif|sans-serif|monospace|cursive|fantasy|system-ui");

    private FontKinds() {}

    /** For the engine: by generic family, in the order in which to try them. Any other font is sans-serif. */
    public static Map<String, String> patterns() {
        Map<String, String> patterns = new LinkedHashMap<>();
        patterns.put("monospace", MONOSPACE.pattern());
        patterns.put("serif", SERIF.pattern());
        return patterns;
    }

    /** As CSS, with a generic family at its end. */
    public static String withFallback(FontFamily family) {
        String css = family.css();
        return family.names().stream().anyMatch(GENERIC.asMatchPredicate()) ? css : css + ", " + genericOf(family);
    }

    public static String genericOf(FontFamily family) {
        String css = family.css();
        return MONOSPACE.matcher(css).find() ? "monospace" : SERIF.matcher(css).find() ? "serif" : "sans-serif";
    }
}
