package org.markupfx.core.internal.css;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The free Chinese, Japanese and Korean families that come as CFF fonts, which JavaFX 21 does not fall back to. */
public final class CjkFonts {
    private static final Pattern FAMILY = Pattern.compile(
            "(?i).*(\\bCJK\\b|Source Han|Harano Aji|Pretendard|Noto (Sans|Serif) (SC|TC|HK|JP|KR)\\b).*");

    private CjkFonts() {}

    /** The languages share characters and draw some differently, so the reader's own comes first. */
    public static List<String> among(List<String> installed, Locale locale) {
        String region = switch (locale.getLanguage()) {
            case "ja" -> " JP";
            case "ko" -> " KR";
            default -> isTraditionalChinese(locale) ? " TC" : " SC";
        };
        return installed.stream()
                .filter(FAMILY.asMatchPredicate())
                .sorted(Comparator.comparing((String family) -> !family.contains(" Sans ") || family.contains(" Mono "))
                        .thenComparing(family -> !family.endsWith(region)))
                .limit(4)
                .toList();
    }

    public static boolean isTraditionalChinese(Locale locale) {
        return locale.getLanguage().equals("zh")
                && (locale.getScript().isEmpty()
                        ? Set.of("TW", "HK", "MO").contains(locale.getCountry())
                        : locale.getScript().equals("Hant"));
    }
}
