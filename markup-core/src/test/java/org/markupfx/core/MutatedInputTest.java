package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markupfx.core.internal.cleaner.CleanDocument;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

/** Damaged input ends, keeps its visible text, and comes out in the format. */
class MutatedInputTest {
    private static final String[] DEBRIS = {
        "<",
        ">",
        "</p>",
        "<table>",
        "<tr>",
        "<td rowspan=0>",
        "</td>",
        "<li>",
        "<ul>",
        "</ul>",
        "<dl><dd>",
        "<caption>",
        "<x-y>",
        "<pre>",
        "<div>",
        "<b>",
        "<a href=z>",
        "<h2>",
        "&",
        "<p style='mso-list:l0 level2'>",
        "<ol><li data-aria-level=3>",
        "<font color=red>",
        "<details>"
    };

    private static String mutate(long seed) {
        Random random = new Random(seed);
        StringBuilder html = new StringBuilder(new RandomDocuments(seed).next());
        for (int i = random.nextInt(12); i >= 0; i--) {
            int at = random.nextInt(html.length() + 1);
            html.replace(
                    at,
                    Math.min(html.length(), at + random.nextInt(3) * random.nextInt(12)),
                    DEBRIS[random.nextInt(DEBRIS.length)]);
        }
        return html.toString();
    }

    /** Sorted, because a caption moves ahead of its table. */
    private static int[] letters(String html) {
        return Jsoup.parse(html)
                .body()
                .text()
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .sorted()
                .toArray();
    }

    @Test
    void theCleanerKeepsVisibleText() {
        RandomDocuments.seeds(3000).forEach(seed -> {
            String html = mutate(seed);
            for (HtmlCleaner cleaner : List.of(HtmlCleaner.forLoading(), HtmlCleaner.forPasting())) {
                CleanDocument clean = cleaner.read(html);
                if (!clean.dropped().containsKey(DroppedContent.IMAGES)) {
                    assertThat(letters(clean.html()))
                            .as("seed %d: %s", seed, html)
                            .isEqualTo(letters(html));
                }
                assertThat(HtmlCleaner.forLoading().read(clean.html()).html())
                        .as("seed %d: %s", seed, html)
                        .isEqualTo(clean.html());
            }
        });
    }

    @Test
    void theFileReaderKeepsTheTextAroundDamage(@TempDir Path folder) throws IOException {
        for (long seed : RandomDocuments.seeds(300).toArray()) {
            Random random = new Random(seed);
            byte[] bytes = ("<p>Größe ändern, größer übersetzen " + "filler ".repeat(20) + "end")
                    .getBytes(seed % 2 == 0 ? "UTF-8" : "windows-1252");
            for (int i = 0; i < 3; i++) {
                bytes[50 + random.nextInt(100)] = (byte) random.nextInt(256);
            }
            assertThat(read(Files.write(folder.resolve("a.html"), bytes), seed % 2 == 0))
                    .as("seed %d", seed)
                    .startsWith("<p>Größe ändern")
                    .endsWith("end");
        }
    }

    /** The reader warns of what it cannot read. Damage can also make an old encoding look like another, but not UTF-8. */
    private static String read(Path file, boolean isUtf8) throws IOException {
        try {
            String text = HtmlFiles.read(file);
            assertThat(text).doesNotContain("\ufffd");
            return text;
        } catch (UnknownEncodingException asks) {
            if (asks.getDamagedText().isPresent()) {
                return asks.getDamagedText().get();
            }
            assertThat(isUtf8).isFalse();
            return HtmlFiles.read(file, Charset.forName("windows-1252"));
        }
    }
}
