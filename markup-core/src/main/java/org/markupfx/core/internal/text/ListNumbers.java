package org.markupfx.core.internal.text;

import java.util.List;
import java.util.Locale;

/** The number of a list's item in letters or roman numerals. */
public final class ListNumbers {
    private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final List<String> ROMAN_DIGITS =
            List.of("m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i");

    private ListNumbers() {}

    /** {@code style} is a {@code list-style-type}. A number that it cannot say is in digits, as in a browser. */
    public static String write(int number, String style) {
        String written = number > 0 && style.endsWith("-alpha")
                ? letters(number)
                : number > 0 && number < 4000 && style.endsWith("-roman") ? roman(number) : String.valueOf(number);
        return style.startsWith("upper-") ? written.toUpperCase(Locale.ROOT) : written;
    }

    private static String letters(int number) {
        return number == 0 ? "" : letters((number - 1) / 26) + (char) ('a' + (number - 1) % 26);
    }

    private static String roman(int number) {
        StringBuilder numeral = new StringBuilder();
        int left = number;
        for (int i = 0; i < ROMAN_VALUES.length; i++) {
            numeral.append(ROMAN_DIGITS.get(i).repeat(left / ROMAN_VALUES[i]));
            left %= ROMAN_VALUES[i];
        }
        return numeral.toString();
    }
}
