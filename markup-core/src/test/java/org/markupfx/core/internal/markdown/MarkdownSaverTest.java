package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.core.Markdown;
import org.markupfx.core.RandomDocuments;
import org.markupfx.core.RandomMarkdown;
import org.markupfx.core.internal.cleaner.HtmlCleaner;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.html.HtmlWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;

/** A file is merged stretch by stretch, and no step reads all of it back. These tests do. */
class MarkdownSaverTest {
    private static List<Block> read(String html) {
        return HtmlCleaner.forLoading().read(html).blocks();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSaveDoesNotDependOnThoseBeforeIt(boolean markdownMode) {
        FormatRules rules = new FormatRules(
                List.of(), false, false, false, false, false, markdownMode, FormatRules.DEFAULT.linkSchemes());
        MarkdownSaver.Options options = new MarkdownSaver.Options(rules, markdownMode, true);
        RandomDocuments.seeds(20).forEach(seed -> {
            String original = new RandomMarkdown(seed).text() + "\n\n" + longList(seed);
            List<Block> blocks = new ArrayList<>(read(MarkdownReader.toCleanHtml(original, rules)));
            MarkdownSaver saver = new MarkdownSaver(original, options);
            Random random = new Random(seed * 17);
            for (int step = 0; step < 12; step++) {
                edit(blocks, random);
                String saved = saver.save(List.copyOf(blocks));
                assertThat(saved).as("seed %d", seed).isEqualTo(new MarkdownSaver(original, options).save(blocks));
                assertThat(visible(MarkdownReader.toCleanHtml(saved, rules)))
                        .as("seed %d", seed)
                        .isEqualTo(visible(HtmlWriter.write(blocks)));
            }
        });
    }

    private static String longList(long seed) {
        return IntStream.range(0, 60)
                .mapToObj(i ->
                        (seed % 2 == 0 ? "*" : i + 1 + ".") + " item _" + i + "_\n" + (i % 7 == 0 ? "\t- child\n" : ""))
                .collect(joining(seed % 3 == 0 ? "\n" : ""));
    }

    /** A reference whose footnote has gone opens as text. */
    private static String visible(String html) {
        return html.replaceAll("<[^>]*>|\\s", "").replace("[^", "[");
    }

    private static void edit(List<Block> blocks, Random random) {
        int index = random.nextBoolean() ? blocks.size() - 1 : random.nextInt(blocks.size());
        switch (random.nextInt(6)) {
            case 0 -> blocks.addAll(index, read(new RandomDocuments(random.nextLong()).next()));
            case 1 -> blocks.add(random.nextInt(blocks.size()), blocks.remove(index));
            case 2 -> blocks.subList(index / 2, index).clear();
            default -> blocks.set(index, editWithin(blocks.get(index), random));
        }
    }

    private static Block editWithin(Block block, Random random) {
        if (block instanceof Block.ItemList list && list.items().size() > 1) {
            List<Block.Item> items = new ArrayList<>(list.items());
            Block.Item item = items.remove(random.nextInt(items.size()));
            if (random.nextInt(4) > 0) {
                items.add(
                        random.nextInt(items.size() + 1),
                        item.with(random.nextBoolean() ? item.blocks() : typedIn(item.blocks())));
            }
            return list.with(items);
        }
        return typedIn(List.of(block)).get(0);
    }

    private static List<Block> typedIn(List<Block> blocks) {
        return Blocks.mapParagraphs(
                blocks, paragraph -> (Block.Paragraph)
                        read(HtmlWriter.write(List.of(paragraph)).replaceFirst("(</\\w+>)$", " *more $1"))
                                .get(0));
    }

    @Test
    void aChangeInEachOfManyBlocksKeepsTheirSource() {
        for (String block : List.of(
                "Number %d has a word\nand &amp; a line.\n\n",
                "The same word\nand &amp; a line.\n\n", "##  word ##\n\n")) {
            String markdown = IntStream.range(0, 300).mapToObj(block::formatted).collect(joining());
            String html = Markdown.toHtml(markdown).replace("word", "change");
            String expected = markdown.replace("word", "change");
            assertThat(Markdown.fromHtml(html, markdown)).isEqualTo(expected);
            assertThat(Markdown.fromHtml("<hr>" + html, markdown)).isEqualTo("---\n\n" + expected);
        }
    }

    @Test
    void aLongListIsEditedAsAShortOneIs() {
        String markdown = longList(2);
        String html = Markdown.toHtml(markdown);
        String end = "</li><li><p>item <em>30</em>";
        Map<String, String> results = Map.of(
                "</li><li><p>new</p>" + end,
                "* new\n* item _30_\n",
                "</li></ul><p>new</p><ul><li><p>item <em>30</em>",
                "\nnew\n\n* item _30_\n",
                "<ul><li><p>item <em>30</em></p></li></ul><p>new",
                "\t* item _30_\n\n\tnew\n");
        for (Map.Entry<String, String> edit : results.entrySet()) {
            assertThat(Markdown.fromHtml(html.replace(end, edit.getKey()), markdown))
                    .isEqualTo(markdown.replace("* item _30_\n", edit.getValue()));
        }
    }
}
