package org.markupfx.control.journeys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.markupfx.control.MarkupEditorView;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.MarkdownFiles;

/** Reads, saves and compares the journeys' documents. */
final class Documents {
    private static final int CONTEXT = 120;

    private Documents() {}

    /** A file among this package's resources. */
    static String read(String name) {
        try (InputStream file = Documents.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(file, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Enough paragraphs, from 301 on, for the page to hold only some of them. */
    static String readings(int count, String ending) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(day -> "<p>Day %d: the gauge read %d cm%s</p>".formatted(day, 40 + day * 7 % 55, ending))
                .collect(Collectors.joining());
    }

    static Path save(Sitting sitting) throws IOException {
        Path file = sitting.folder.resolve(sitting.isMarkdown ? "saved.md" : "saved.html");
        if (sitting.isMarkdown) {
            MarkdownFiles.write(file, sitting.saved());
        } else {
            HtmlFiles.write(file, sitting.saved());
        }
        return file;
    }

    static boolean isMarkdown(Path file) {
        return file.toString().endsWith(".md");
    }

    static void open(MarkupEditorView editor, Path file) throws IOException {
        if (isMarkdown(file)) {
            onFx(() -> editor.setMarkdown(MarkdownFiles.read(file)));
        } else {
            onFx(() -> editor.setHtml(HtmlFiles.read(file)));
        }
    }

    /** Quotes only the surroundings of the first difference, as the documents are long. */
    static void assertSame(String problem, String actual, String expected) {
        int at = Arrays.mismatch(actual.toCharArray(), expected.toCharArray());
        if (at >= 0) {
            throw new AssertionError(
                    "%s:\n  %s\nagainst\n  %s".formatted(problem, around(actual, at), around(expected, at)));
        }
    }

    private static String around(String text, int index) {
        return text.substring(Math.max(0, index - CONTEXT), Math.min(text.length(), index + CONTEXT));
    }
}
