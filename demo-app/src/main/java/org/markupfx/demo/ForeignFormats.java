package org.markupfx.demo;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Knows the formats that the demo can neither read nor write, and says what a file is, as in "a PDF file". */
final class ForeignFormats {
    /** With patterns for its extensions, and for the start of its content if that is a sure sign. */
    private record Format(String description, String extensions, String signature) {}

    private static final String NONE = "(?!)";
    private static final String MHTML = "an MHTML web archive";
    private static final String MAIL = "a mail message";

    private static final List<Format> FORMATS = List.of(
            new Format(MHTML, "mht|mhtml", NONE),
            new Format(MAIL, "eml|emlx|msg", NONE),
            new Format("a Safari web archive", "webarchive", NONE),
            new Format("an RTF file", "rtf|rtfd", "(\u00ef\u00bb\u00bf)?\\s*\\{\\\\rtf"),
            new Format("a Word document", "doc|do[ct][xm]", NONE),
            new Format("an CurrentDocument file", "f?od[tspg]|ott", NONE),
            new Format("a spreadsheet", "xls[xmb]?|numbers", NONE),
            new Format("a presentation", "pptx?", NONE),
            new Format("a word processor's own file", "pages|wpd|wps", NONE),
            new Format("an e-book", "epub|mobi", NONE),
            new Format("a PDF file", "pdf", "%PDF-"),
            new Format(
                    "a picture",
                    "png|jpe?g|gif|bmp|webp|tiff?|ico|svgz?|hei[cf]|avif|psd",
                    "GIF8[79]a.{0,8}[\\x00-\\x08]|RIFF....WEBP|II\\*\\x00|MM\\x00\\*"),
            new Format("a sound or video file", "mp[34]|m4[av]|wav|ogg|flac|avi|mov|mkv|webm", NONE),
            new Format("an archive", "zip|jar|tar|t?gz|bz2|xz|7z|rar", NONE),
            new Format("a program", "exe|dll|class", "\\x7fELF"));

    private ForeignFormats() {}

    static Optional<String> byName(String fileName) {
        String extension = FileKind.extensionOf(fileName);
        return FORMATS.stream()
                .filter(format -> extension.matches(format.extensions()))
                .map(Format::description)
                .findFirst();
    }

    /** Takes a file's first bytes, one to a character. The library's readers refuse other binary content. */
    static Optional<String> byContent(String start) {
        return FORMATS.stream()
                .filter(format -> Pattern.compile(format.signature(), Pattern.DOTALL)
                        .matcher(start)
                        .lookingAt())
                .map(Format::description)
                .findFirst()
                .or(() -> byMimeHeaders(start));
    }

    /** Only headers at the very start count, so a text that quotes some is still a text. */
    private static Optional<String> byMimeHeaders(String start) {
        List<String> headers = start.replaceFirst("^(\u00ef\u00bb\u00bf)?\\s*", "")
                .replaceAll("\r?\n[ \t]+", " ")
                .lines()
                .takeWhile(line -> line.matches("(?s)[\\w-]+:.*"))
                .toList();
        if (has(headers, "Content-Type:\\s*multipart/related")) {
            return Optional.of(MHTML);
        }
        if (has(headers, "MIME-Version:") && has(headers, "Content-Type:\\s*(multipart/|text/html)")) {
            return Optional.of(has(headers, "Content-Location:") ? MHTML : MAIL);
        }
        return Optional.empty();
    }

    private static boolean has(List<String> headers, String header) {
        return headers.stream().anyMatch(line -> line.matches("(?is)" + header + ".*"));
    }
}
