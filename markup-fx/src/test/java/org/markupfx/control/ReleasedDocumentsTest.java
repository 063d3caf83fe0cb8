package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.HtmlFiles;
import org.markupfx.core.Markdown;
import org.markupfx.core.MarkdownFiles;
import org.markupfx.core.RandomDocuments;

/** What a release saved opens the same in every later one. */
class ReleasedDocumentsTest extends EditorFixture {
    private static final Path FORMAT_1 = Path.of(System.getProperty("markupfx.root"), "src-test-resources", "format-1");
    private static final Path FORMAT_2 = FORMAT_1.resolveSibling("format-2");

    private static final Path FORMAT_3 = FORMAT_1.resolveSibling("format-3");

    private static final DocumentFormat EVERYTHING = RandomDocuments.OPEN.toBuilder()
            .layoutAllowed(true)
            .embedsAllowed(true)
            .build();
    private static final String ALL_OF_FORMAT_1 = """
            p:empty, h1[id], h2, h3[dir], h4[style], h5, h6, p[style$=center], p[style$=right], p[style$=justify],
            p[dir=ltr], p[dir=rtl], p[dir=auto], pre > code:not([class]), pre > code[class^=language-], hr, br,
            blockquote > blockquote, ul + ul, ol + ol, ol[start], li > ol:first-child, li > p + p, li > pre,
            li[data-checked=true], li[data-checked=false], table:not([class]), .bordered-table-cell,
            .bordered-table-header, .bordered-table-outer, .bordered-table-none, th[colspan], th[rowspan], td[colspan],
            td[rowspan], td[data-colwidth], th[data-colwidth$=0], td > table, td > ul, img[alt], img[title], img[width],
            img[height], img[src^=data:], a[title], a > em > s > u > sub > strong > code, sup, a img""";

    private static final String ALL_OF_FORMAT_2 = """
            span[style^=font-family] > span[style^=font-size] > span[style^=background-color] > span[style^=color],
            h1 span[style^=font-weight], p[dir=rtl][style$=left], th[style^=background-color], td[style^=background-color],
            span[data-markupfx=comment], span[data-markupfx-atom=field], a[data-markupfx-atom=mention],
            aside[data-markupfx=callout], div[data-markupfx-atom=card], hr[data-markupfx-atom], img[src^=cid:],
            [data-markupfx=region][class], [data-locked], [data-prompt], pre.markup-source, code.markup-source,
            pre.markup-formula, span.markup-formula, .markup-front-matter .language-yaml, .markup-front-matter .language-toml,
            .markup-footnote p + p, .markup-footnote-ref, .markup-alert[data-kind=note], [data-kind=tip],
            [data-kind=important], .markup-alert[data-kind=warning], [data-kind=caution], details[open] > summary,
            details details, kbd, code[data-markupfx-info]""";

    private static final String ALL_OF_FORMAT_3 = """
            .markup-page[style*=font-family], .markup-group, .markup-page-break, div:not([class]) > br, p[style*=line-height],
            p[style*=margin-left], ol[style*=list-style-type], img[style*=float], img[style$=%], figure > figcaption,
            table[style*=table-layout], table[style*=float], tr[style*=height], td[style*=padding], td[style$=%], a[style],
            a[id]:empty, video[poster], audio, iframe[sandbox], input[type=checkbox]""";

    static List<Path> saved() throws IOException {
        return documentsIn(FORMAT_1);
    }

    static List<Path> savedInFormatTwo() throws IOException {
        return documentsIn(FORMAT_2);
    }

    static List<Path> savedInFormatThree() throws IOException {
        return documentsIn(FORMAT_3);
    }

    private static List<Path> documentsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> Files.isRegularFile(file) && !file.endsWith("README.md"))
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** The one migration: text that was typed as a footnote has the very bytes of one in Markdown, and opens as one. */
    private static String expectedOf(Path file) throws IOException {
        String fragment = Files.readString(file.resolveSibling("fragment.html"));
        return !file.toString().endsWith(".md")
                ? fragment
                : fragment.replace("<p>A claim.[^1]</p><p>[^1]: No footnote</p>", """
                <p>A claim.<a class="markup-footnote-ref" data-markupfx-atom="md:footnote-ref" href="#fn-1">[1]</a></p>\
                <div class="markup-footnote" data-markupfx="md:footnote" id="fn-1" data-label="1"><p>No footnote</p></div>""");
    }

    @ParameterizedTest
    @MethodSource("saved")
    void opensAsItWasSaved(Path name) throws IOException {
        Path file = FORMAT_1.resolve(name);
        String expected = expectedOf(file);
        onFx(() -> {
            if (name.toString().endsWith(".md")) {
                assertThat(Markdown.toHtml(MarkdownFiles.read(file))).isEqualTo(expected);
                editor.setMarkdown(MarkdownFiles.read(file));
            } else {
                editor.setHtml(HtmlFiles.read(file));
            }
            assertThat(editor.getHtml()).isEqualTo(expected);
        });
        // An exported page carries the styles that it is shown with.
        if (!name.endsWith("export.html")) {
            assertThat(heard.all("dropped")).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("saved")
    void opensTheSameWithEverythingSwitchedOn(Path name) throws IOException {
        Path file = FORMAT_1.resolve(name);
        DocumentFormat format = EVERYTHING;
        assertThat(
                        name.toString().endsWith(".md")
                                ? format.fromMarkdown(MarkdownFiles.read(file))
                                : format.clean(HtmlFiles.read(file)))
                .isEqualTo(expectedOf(file));
    }

    @ParameterizedTest
    @MethodSource("savedInFormatTwo")
    void formatTwoOpensAsItWasSaved(Path name) throws IOException {
        Path file = FORMAT_2.resolve(name);
        String expected = Files.readString(file.resolveSibling("fragment.html"));
        allow(RandomDocuments.OPEN);
        onFx(() -> {
            editor.setFormulasAllowed(true);
            if (name.toString().endsWith(".md")) {
                editor.setMarkdown(MarkdownFiles.read(file));
                assertThat(editor.getMarkdown()).isEqualTo(Files.readString(file));
            } else {
                editor.setHtml(HtmlFiles.read(file));
            }
            assertThat(editor.getHtml()).isEqualTo(expected);
        });
        if (!name.endsWith("export.html")) {
            assertThat(heard.all("dropped")).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("savedInFormatTwo")
    void formatTwoOpensTheSameWithEverythingSwitchedOn(Path name) throws IOException {
        Path file = FORMAT_2.resolve(name);
        DocumentFormat format = EVERYTHING.toBuilder().formulasAllowed(true).build();
        assertThat(
                        name.toString().endsWith(".md")
                                ? format.fromMarkdown(MarkdownFiles.read(file))
                                : format.clean(HtmlFiles.read(file)))
                .isEqualTo(Files.readString(file.resolveSibling("fragment.html")));
    }

    @ParameterizedTest
    @MethodSource("savedInFormatThree")
    void formatThreeOpensAsItWasSaved(Path name) throws IOException {
        Path file = FORMAT_3.resolve(name);
        String expected = Files.readString(file.resolveSibling("fragment.html"));
        allow(RandomDocuments.ALL);
        onFx(() -> {
            if (name.toString().endsWith(".md")) {
                editor.setMarkdown(MarkdownFiles.read(file));
            } else {
                editor.setHtml(HtmlFiles.read(file));
            }
            assertThat(editor.getHtml()).isEqualTo(expected);
        });
        if (!name.endsWith("export.html")) {
            assertThat(heard.all("dropped")).isEmpty();
        }
    }

    @Test
    void theDocumentsCoverTheFormats() throws IOException {
        assertCovered(FORMAT_3, ALL_OF_FORMAT_3);
        assertCovered(FORMAT_1, ALL_OF_FORMAT_1);
        assertCovered(FORMAT_2, ALL_OF_FORMAT_1 + ",\n" + ALL_OF_FORMAT_2);
    }

    private static void assertCovered(Path folder, String selectors) throws IOException {
        Document all = Jsoup.parse("");
        for (Path file : documentsIn(folder)) {
            if (file.endsWith("fragment.html")) {
                all.body().append(Files.readString(folder.resolve(file)));
            }
        }
        assertThat(selectors.split(",\\s+"))
                .allSatisfy(selector -> assertThat(all.select(selector)).isNotEmpty());
    }
}
