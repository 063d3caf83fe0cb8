package org.markupfx.spelling;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Says how well a dictionary's locale suits the one that is wanted. */
record DictionaryChoice(Locale wanted) {
    /** Older codes for the same language. */
    private static final Map<String, String> LANGUAGES = Map.of("no", "nb", "tl", "fil");

    private static final Set<String> AMERICAN = Set.of("", "US", "AS", "GU", "LR", "MP", "PH", "PR", "UM", "VI");

    /** The country to fall back on, where its code is not that of the language. */
    private static final Map<String, String> COUNTRIES = Map.of("sv", "SE", "sr", "RS", "bn", "BD", "de-LI", "CH");

    DictionaryChoice {
        // Java's own code for Nynorsk, no_NO_NY, becomes nn-NO.
        wanted = Locale.forLanguageTag(wanted.toLanguageTag());
    }

    private static String languageOf(Locale locale) {
        return LANGUAGES.getOrDefault(locale.getLanguage(), locale.getLanguage());
    }

    /** Serbian is in Cyrillic unless it says otherwise. */
    private static String scriptOf(Locale locale) {
        return locale.getScript().isEmpty() && locale.getLanguage().equals("sr") ? "Cyrl" : locale.getScript();
    }

    boolean isEnglish() {
        return wanted.getLanguage().equals("en");
    }

    boolean isAmerican() {
        return isEnglish() && AMERICAN.contains(wanted.getCountry());
    }

    /** A dictionary in another script than the one that is asked for would check nothing. */
    boolean accepts(Locale offered) {
        return languageOf(offered).equals(languageOf(wanted))
                && (wanted.getScript().isEmpty()
                        || List.of("", wanted.getScript()).contains(scriptOf(offered)));
    }

    boolean isAnotherCountrys(Locale offered) {
        return !countries().contains(offered.getCountry());
    }

    Comparator<Locale> bestFirst() {
        List<String> countries = countries();
        return Comparator.comparing((Locale offered) -> !scriptOf(offered).equals(scriptOf(wanted)))
                .thenComparing(offered -> !offered.getVariant().equals(wanted.getVariant()))
                .thenComparing(offered -> Math.floorMod(countries.indexOf(offered.getCountry()), countries.size() + 1));
    }

    private List<String> countries() {
        String own = wanted.getCountry();
        if (isAmerican()) {
            return List.of(own, "", "US");
        }
        if (isEnglish()) {
            return own.equals("CA") ? List.of(own, "", "US", "GB") : List.of(own, "", "GB", "AU", "NZ", "ZA");
        }
        String language = wanted.getLanguage();
        String main = COUNTRIES.getOrDefault(language, language.toUpperCase(Locale.ROOT));
        return List.of(own, "", COUNTRIES.getOrDefault(language + "-" + own, main), main);
    }
}
