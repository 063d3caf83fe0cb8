package org.markupfx.spelling;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A dictionary's {@code .aff} file: the settings that Lucene keeps to itself, and the form in which Lucene can read it. */
final class AffixFile {
    private static final Pattern READ_FIRST = lines("^[ \\t]*(?:SET|FLAG)[ \\t].*");
    private static final Pattern TO_ZERO = lines("^(ICONV[ \\t]+([^\\s\\d]+)[ \\t]+)0(?=\\s|\\z)");
    private static final Pattern CURLY_OUTPUT = lines("^OCONV[ \\t]+'[ \\t]+’");

    /** One character to a byte, since the encoding is named inside. */
    private final String raw;

    private final Charset charset;

    AffixFile(byte[] bytes) {
        raw = new String(bytes, ISO_8859_1).replaceFirst("^\u00ef\u00bb\u00bf", "");
        charset = setting("SET").map(AffixFile::charsetNamed).orElse(ISO_8859_1);
    }

    /** Java would also end a line at the byte 0x85, which is part of many letters. */
    private static Pattern lines(String regex) {
        return Pattern.compile(regex, Pattern.MULTILINE | Pattern.UNIX_LINES);
    }

    /** Lucene has its own decoder for ISO8859-14, whose letters are Latin too, and refuses other unknown names. */
    private static Charset charsetNamed(String name) {
        try {
            return Charset.forName(name.replace("microsoft-", "").replace("TIS620-2533", "TIS-620"));
        } catch (IllegalArgumentException unknown) {
            return ISO_8859_1;
        }
    }

    private Optional<String> setting(String name) {
        return lines("^[ \\t]*" + name + "[ \\t]+(\\S+)")
                .matcher(raw)
                .results()
                .findFirst()
                .map(line -> line.group(1));
    }

    private String decoded(String text) {
        return new String(text.getBytes(ISO_8859_1), charset);
    }

    Charset charset() {
        return charset;
    }

    /** What a word may hold besides letters. */
    String wordCharacters() {
        return setting("WORDCHARS").map(this::decoded).orElse("");
    }

    /** The one that suggestions are written with. */
    char apostrophe() {
        return CURLY_OUTPUT.matcher(decoded(raw)).find() ? '’' : '\'';
    }

    /** Whether each word is followed by flags of two characters, and not by a number that stands for them. */
    boolean hasLongFlags() {
        return setting("FLAG").equals(Optional.of("long")) && setting("AF").isEmpty();
    }

    byte[] forLucene() {
        // Lucene wants these in the first 30 KB, and only once. Arabic has SET after 24,000 lines.
        String first = Stream.of("SET", "FLAG")
                .flatMap(name -> setting(name).map(value -> name + " " + value + "\n").stream())
                .collect(Collectors.joining());
        String rest = READ_FIRST.matcher(raw).replaceAll("");
        // Ukrainian turns Latin letters into zeros, to pass them as numbers. That would pass every English mistake too.
        return (first + TO_ZERO.matcher(rest).replaceAll("$1$2")).getBytes(ISO_8859_1);
    }
}
