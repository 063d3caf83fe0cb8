package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

/** Clipboard HTML of real office programs, from the folder that {@code markupfx.paste} names. */
@EnabledIfSystemProperty(named = "markupfx.paste", matches = ".+")
class RealClipboardSamplesTest {
    static Stream<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("markupfx.paste")))) {
            return files.filter(file -> file.toString().endsWith(".input.html")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void keepsTextAndStructure(Path sample) throws IOException {
        String input = HtmlFiles.read(sample);
        Element clean = Jsoup.parse(HtmlCleaner.forPasting().read(input).html()).body();
        Element original = Jsoup.parse(input).body();
        int wordItems = original.select("p[style~=mso-list:\\s*l\\d]").size();
        original.select("p [style~=mso-list:\\s*Ignore]").remove();
        assertThat(letters(clean)).isEqualTo(letters(original));
        assertThat(clean.select("li > p:first-child, li > :matches(.):first-child:not(ul, ol)"))
                .hasSize(wordItems + original.select("li").size());

        Path expected = Path.of(sample.toString().replace(".input.", ".expected."));
        if (Files.exists(expected)) {
            assertThat(structure(clean))
                    .isEqualTo(structure(Jsoup.parse(HtmlFiles.read(expected)).body()));
        }
    }

    private static String letters(Element body) {
        return body.text().replaceAll("[\\s\u00a0]", "");
    }

    /** Each item with the lists around it, and each cell and link, with its own text. */
    private static List<String> structure(Element body) {
        List<String> parts = new ArrayList<>();
        for (Element element : body.select("li, td, th, a[href]")) {
            Element own = element.clone();
            own.select("ul, ol").remove();
            List<String> lists = element.parents().stream()
                    .map(Element::normalName)
                    .filter(name -> name.matches("ul|ol"))
                    .toList();
            if (!letters(own).isEmpty()) {
                parts.add((lists + element.attr("href") + letters(own)).toLowerCase(Locale.ROOT));
            }
        }
        return parts;
    }
}
