package org.markupfx.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** GitHub's own renderer finds the same meaning in a file, and in what is written from its HTML alone. */
class OtherRendererTest {
    private static final Map<String, String> FORMATS = Map.of(
            "b", "strong", "strong", "strong", "i", "em", "em", "em", "code", "code", "del", "s", "strike", "s", "s",
            "s", "sub", "sub", "sup", "sup");
    /** These only lay out text; whether a list has paragraphs, for one, is its spelling. */
    private static final Set<String> LAYOUT = Set.of("p", "div", "center", "span", "br", "thead", "tbody");

    @TempDir
    Path folder;

    @Test
    void readmesKeepTheirMeaning() throws Exception {
        assertThat(RealMarkdown.files()).isNotEmpty();
        for (Path file : Sampling.of(RealMarkdown.files())) {
            String markdown = MarkdownFiles.read(file);
            List<String> own = meaning(markdown).lines().toList();
            List<String> rewritten = meaning(Markdown.fromHtml(Markdown.toHtml(markdown)))
                    .lines()
                    .toList();
            assertThat(rewritten).as(file.toString()).hasSameSizeAs(own);
            for (int i = 0; i < own.size(); i++) {
                assertThat(rewritten.get(i)).as(file.toString()).isEqualTo(own.get(i));
            }
        }
    }

    private String meaning(String markdown) throws IOException {
        Path file = Files.writeString(folder.resolve("in.md"), markdown);
        List<String> command = new ArrayList<>(List.of("cmark-gfm", "--unsafe", file.toString()));
        List.of("table", "strikethrough", "autolink", "tasklist", "footnotes")
                .forEach(name -> command.addAll(List.of("-e", name)));
        Process renderer;
        try {
            renderer = new ProcessBuilder(command).start();
        } catch (IOException e) {
            return abort("cmark-gfm is not installed");
        }
        StringBuilder meaning = new StringBuilder();
        describe(
                Jsoup.parse(new String(renderer.getInputStream().readAllBytes(), UTF_8))
                        .body(),
                Set.of(),
                meaning);
        assertThat(renderer.onExit().join().exitValue()).isZero();
        return meaning.toString();
    }

    /** Each word with its formats and link, and each other element with its attributes. */
    private static void describe(Node node, Set<String> formats, StringBuilder out) {
        if (node instanceof TextNode text) {
            boolean isCode = ((Element) text.parentNode()).closest("pre") != null;
            for (String word : text.getWholeText().split(isCode ? "\n" : "\\s+")) {
                out.append(
                        isCode || formats.isEmpty()
                                ? word
                                : word.replaceAll(".", "$0" + Matcher.quoteReplacement(formats.toString())));
            }
        } else if (node instanceof Comment comment) {
            out.append(comment.getData().replaceAll("\\s+", ""));
        } else if (node instanceof Element element) {
            Set<String> inner = new TreeSet<>(formats);
            String name = element.normalName();
            Set<String> attributes = element.attributes().asList().stream()
                    .map(attribute -> attribute.html().replaceAll("\\s+|%20|px(?=\"$)", ""))
                    .filter(attribute -> !attribute.matches("align=.*|style=\"text-align:\\w+;?\"|alt=\"\""))
                    .collect(Collectors.toCollection(TreeSet::new));
            boolean isFormat = name.equals("a") || (FORMATS.containsKey(name) && element.closest("pre") == null);
            boolean counts = !isFormat && !(LAYOUT.contains(name) && attributes.isEmpty());
            if (isFormat) {
                inner.add(FORMATS.getOrDefault(name, attributes.toString()));
            }
            out.append(counts ? "\n<" + name + attributes + ">" : "");
            element.childNodes().forEach(child -> describe(child, inner, out));
            out.append(counts ? "</>" : "");
        }
    }
}
