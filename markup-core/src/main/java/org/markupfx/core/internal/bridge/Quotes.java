package org.markupfx.core.internal.bridge;

import java.util.Locale;
import java.util.Set;

/** A language's quotation marks, with any space that goes inside them. */
public record Quotes(String open, String close, String openSingle, String closeSingle) {
    public static Quotes of(Locale locale) {
        boolean isSwiss = Set.of("CH", "LI").contains(locale.getCountry());
        if (isSwiss && Set.of("de", "fr", "it", "gsw", "rm").contains(locale.getLanguage())) {
            return of("«»‹›");
        }
        return switch (locale.getLanguage()) {
            case "fr" -> new Quotes("«\u00a0", "\u00a0»", "‘", "’");
            case "de", "cs", "sk", "sl", "hr", "sr", "bg", "mk", "lt", "et", "is" -> of("„“‚‘");
            case "pl", "hu", "ro" -> of("„”‚’");
            case "sv", "fi" -> of("””’’");
            case "es", "pt" -> of(Set.of("ES", "PT").contains(locale.getCountry()) ? "«»‘’" : "“”‘’");
            case "it", "ca", "el", "ru", "uk", "be", "no", "nb", "nn", "ar", "fa" -> of("«»‘’");
            default -> of("“”‘’");
        };
    }

    private static Quotes of(String marks) {
        String[] each = marks.split("");
        return new Quotes(each[0], each[1], each[2], each[3]);
    }
}
