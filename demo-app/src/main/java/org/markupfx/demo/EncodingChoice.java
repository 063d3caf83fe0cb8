package org.markupfx.demo;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An encoding that the user can choose for a file, under the name that people know. */
record EncodingChoice(Charset charset) {
    private static final List<String> CHARSETS = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "x-windows-874",
            "x-MacRoman",
            "KOI8-R",
            "GB18030",
            "x-MS950-HKSCS",
            "windows-31j",
            "x-eucJP-Open",
            "x-windows-949",
            "x-windows-iso2022jp",
            "ISO-8859-2",
            "ISO-8859-7",
            "ISO-8859-15",
            "KOI8-U",
            "x-MacCyrillic",
            "IBM850",
            "IBM866",
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE");

    /** Java's charsets of the usual names lack characters that such files have, like ① in Shift_JIS. */
    private static final Map<String, String> USUAL_NAMES = Map.of(
            "x-windows-874", "windows-874",
            "x-MacRoman", "macintosh",
            "x-MS950-HKSCS", "Big5",
            "windows-31j", "Shift_JIS",
            "x-eucJP-Open", "EUC-JP",
            "x-windows-iso2022jp", "ISO-2022-JP",
            "x-MacCyrillic", "x-mac-cyrillic",
            "x-windows-949", "EUC-KR");

    /** All that this Java has, the usual ones first. */
    static List<EncodingChoice> startingWith(Optional<Charset> guess) {
        Stream<Charset> usual = CHARSETS.stream().filter(Charset::isSupported).map(Charset::forName);
        Stream<Charset> others = Charset.availableCharsets().values().stream()
                .filter(charset -> !USUAL_NAMES.containsValue(charset.name()));
        return Stream.concat(Stream.concat(guess.stream(), usual), others)
                .distinct()
                .map(EncodingChoice::new)
                .toList();
    }

    @Override
    public String toString() {
        return USUAL_NAMES.getOrDefault(charset.name(), charset.name());
    }
}
