package org.markupfx.core.internal.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The encodings that labels stand for in the WHATWG Encoding Standard. Browsers read many labels as a larger encoding than
 * the one that they name, and files rely on it.
 */
final class EncodingLabels {
    /** The charsets are Java's, the largest first. An image made by jlink may have only the smaller, or none. */
    private record Encoding(String labels, String charsets) {}

    private static final List<Encoding> ENCODINGS = List.of(
            new Encoding("utf-?8|unicode-1-1-utf-8|unicode11utf8|(x-)?unicode20utf8", "UTF-8"),
            new Encoding("utf-16([bl]e)?|(cs)?unicode|unicode(feff|fffe)|(iso-10646-)?ucs-2", "UTF-16"),
            new Encoding(
                    iso(1) + latin(1) + "|iso-ir-100|(us-)?ascii|ansi_x3\\.4-1968|(cp|ibm)819|x-user-defined",
                    "windows-1252"),
            new Encoding(iso(2) + latin(2) + "|iso-ir-101", "ISO-8859-2"),
            new Encoding(iso(3) + latin(3) + "|iso-ir-109", "ISO-8859-3"),
            new Encoding(iso(4) + latin(4) + "|iso-ir-110", "ISO-8859-4"),
            new Encoding(iso(5) + "|(csisolatin)?cyrillic|iso-ir-144", "ISO-8859-5"),
            new Encoding(iso(6) + "|(csisolatin)?arabic|iso-ir-127|asmo-708|ecma-114", "ISO-8859-6"),
            new Encoding(iso(7) + "|(csisolatin|sun_eu_)?greek|greek8|iso-ir-126|ecma-118|elot_928", "ISO-8859-7"),
            new Encoding(iso(8) + "|(csisolatin)?hebrew|iso-ir-138|visual|logical", "ISO-8859-8"),
            new Encoding(iso(9) + latin(5) + "|iso-ir-148", "windows-1254"),
            new Encoding(iso(10) + latin(6) + "|iso-ir-157", "ISO-8859-10"),
            new Encoding(iso(11) + "|tis-620|(dos|windows)-874", "x-windows-874 Thai"),
            new Encoding(iso(13), "ISO-8859-13"),
            new Encoding(iso(14), "ISO-8859-14"),
            new Encoding(iso(15) + latin(9), "ISO-8859-15"),
            new Encoding("((cs)?ibm|cp)?866", "IBM866"),
            new Encoding("koi8?|koi8[-_]r|cskoi8r", "KOI8-R"),
            new Encoding("koi8-r?u", "KOI8-RU"),
            new Encoding("mac|(cs)?macintosh|x-mac-roman", "x-MacRoman"),
            new Encoding("x-mac-(cyrillic|ukrainian)", "x-mac-cyrillic"),
            new Encoding("(x-)?gbk|gb18030|(cs)?gb2312|gb_2312(-80)?|csiso58gb231280|iso-ir-58|chinese", "GB18030"),
            new Encoding("(cs|cn-|x-x-)?big5|big5-hkscs", "x-MS950-HKSCS Big5-HKSCS Big5"),
            new Encoding("(x-)?euc-jp|cseucpkdfmtjapanese", "Japanese EUC-JP"),
            new Encoding("iso-2022-jp|csiso2022jp", "x-windows-iso2022jp"),
            new Encoding("shift[-_]jis|csshiftjis|(x-)?sjis|ms932|ms_kanji|windows-31j", "windows-31j"),
            new Encoding(
                    "euc-kr|cseuckr|korean|windows-949|iso-ir-149|ksc_?5601|csksc56011987|ks_c_5601-198[79]",
                    "x-windows-949 EUC-KR"));

    private static final Pattern WINDOWS = Pattern.compile("(?:windows-|(?:x-)?cp)(125[0-8])");

    private EncodingLabels() {}

    private static String iso(int part) {
        return "(cs)?iso[-_]?8859-?" + part + "(:198\\d|-?[ei])?";
    }

    private static String latin(int number) {
        return "|(l|latin|csisolatin)" + number;
    }

    /** Also takes the names that only Java knows. Empty for an unknown label, and for a charset that this Java lacks. */
    static Optional<Charset> charsetOf(String label) {
        return standard(label)
                .or(() -> inJava(label).map(known -> standard(known.name()).orElse(known)));
    }

    /** Whether the label is the standard's, but this Java lacks its charset or has only a smaller one. */
    static boolean needsMoreCharsets(String label) {
        return namesFor(label).limit(1).anyMatch(name -> named(name).isEmpty());
    }

    private static Optional<Charset> standard(String label) {
        return namesFor(label).flatMap(name -> named(name).stream()).findFirst();
    }

    private static Stream<String> namesFor(String label) {
        String lower = label.toLowerCase(Locale.ROOT);
        Matcher windows = WINDOWS.matcher(lower);
        return windows.matches()
                ? Stream.of("windows-" + windows.group(1))
                : ENCODINGS.stream()
                        .filter(encoding -> lower.matches(encoding.labels))
                        .flatMap(encoding -> Stream.of(encoding.charsets.split(" ")));
    }

    private static Optional<Charset> named(String name) {
        return switch (name) {
            case "ISO-8859-10" ->
                Optional.of(new SingleByteCharset(
                        name,
                        ISO_8859_1,
                        "¡¢£¤¥¦¨©ª«¬®¯±²³´µ¶¸¹º»¼½¾¿ÀÇÈÊÌÑÒ×Ùàçèêìñò÷ùÿ",
                        "ĄĒĢĪĨĶĻĐŠŦŽŪŊąēģīĩķļđšŧž―ūŋĀĮČĘĖŅŌŨŲāįčęėņōũųĸ"));
            case "ISO-8859-14" ->
                Optional.of(new SingleByteCharset(
                        name, ISO_8859_1, "¡¢¤¥¦¨ª«¬¯°±²³´µ·¸¹º»¼½¾¿Ð×Þð÷þ", "ḂḃĊċḊẀẂḋỲŸḞḟĠġṀṁṖẁṗẃṠỳẄẅṡŴṪŶŵṫŷ"));
            case "KOI8-RU" -> inJava("KOI8-U").map(base -> new SingleByteCharset(name, base, "╝╬", "ўЎ"));
            case "x-mac-cyrillic" -> inJava("x-MacUkraine").map(base -> new SingleByteCharset(name, base, "¤", "€"));
            case "Japanese" ->
                inJava("EUC-JP")
                        .flatMap(plain -> inJava("windows-31j").map(windows -> new BrowserEucJp(plain, windows)));
            case "Thai" ->
                inJava("x-iso-8859-11")
                        .map(base -> new SingleByteCharset(
                                "windows-874",
                                base,
                                "\u0080\u0085\u0091\u0092\u0093\u0094\u0095\u0096\u0097",
                                "€…‘’“”•–—"));
            default -> inJava(name);
        };
    }

    private static Optional<Charset> inJava(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
