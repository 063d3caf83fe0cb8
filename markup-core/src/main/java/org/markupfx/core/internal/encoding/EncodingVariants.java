package org.markupfx.core.internal.encoding;

import java.util.regex.Pattern;

/** Tells apart Cyrillic or Greek encodings that share most small letters, which is all that the detector looks at. */
final class EncodingVariants {
    /** KOI8-U has є, і, ї, ґ and ў where KOI8-R has pieces of frames. A piece with a letter and no line beside it is a letter. */
    private static final Pattern UKRAINIAN_LETTER = Pattern.compile(
            "[\\xc0-\\xff][\\xa4\\xa6\\xa7\\xad\\xae](?![\\x80\\xa0])|(?<![\\x80\\xa0])[\\xa4\\xa6\\xa7\\xad\\xae][\\xc0-\\xff]");

    /** The Mac's я is the Я of Windows, which does not follow a small letter. */
    private static final Pattern MAC_YA = Pattern.compile("[\\xe0-\\xfe]\\xdf");

    /** Windows has signs where ISO-8859-7 has none, and its Ά, which starts a word, where that has an apostrophe. */
    private static final Pattern WINDOWS_GREEK = Pattern.compile("[\\x80-\\x9f]|\\xa2[\\xc1-\\xfe]{2}");

    /** An apostrophe after a letter, or its own Ά. */
    private static final Pattern ISO_GREEK = Pattern.compile("[\\xc1-\\xfe]\\xa2|\\xb6[\\xc1-\\xfe]");

    private static final char WINDOWS_YA = 0xff;

    private EncodingVariants() {}

    /** Takes the detector's name, and the bytes one to a character. Other names are given back as they are. */
    static String labelFor(String detected, String bytes) {
        return switch (detected) {
            case "KOI8-R" -> UKRAINIAN_LETTER.matcher(bytes).find() ? "koi8-u" : detected;
            case "MACCYRILLIC", "WINDOWS-1251" ->
                bytes.indexOf(WINDOWS_YA) < 0 && MAC_YA.matcher(bytes).find() ? "x-mac-cyrillic" : "windows-1251";
            case "ISO-8859-7", "WINDOWS-1253" ->
                WINDOWS_GREEK.matcher(bytes).find() && !ISO_GREEK.matcher(bytes).find() ? "windows-1253" : "iso-8859-7";
            default -> detected;
        };
    }
}
