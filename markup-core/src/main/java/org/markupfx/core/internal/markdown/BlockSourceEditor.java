package org.markupfx.core.internal.markdown;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.text.TextWriter;

/**
 * Edits the source of one changed block. A quote, item or footnote has its line prefixes taken off, and its content is merged
 * as a file's is.
 */
record BlockSourceEditor(MarkdownReader reader, MarkdownWriter writer, BlockMerger merger) {
    /** Each level of nesting parses its content again, so deeper blocks are written anew. */
    private static final int MAX_DEPTH = 20;

    private static final int CODE_INDENT = 4;

    /** Empty when no edit reads back. The blocks are lists because one chunk of HTML can hold several. */
    Optional<String> edit(SourceChunk chunk, List<Block> old, List<Block> now, int depth) {
        if (old.equals(now)) {
            return Optional.of(chunk.text());
        }
        boolean needsWholeFile =
                depth == 0 && (now.get(0) instanceof Block.FrontMatter || now.get(0) instanceof Block.Region);
        Predicate<String> readsBack = text -> reader.readsAs(text, now, needsWholeFile);
        return firstOf(WordReplacement.apply(chunk.text(), TextWriter.write(old), TextWriter.write(now)), readsBack)
                .or(() -> firstOf(attempts(chunk, old, now, depth), readsBack));
    }

    static Optional<String> firstOf(Stream<String> attempts, Predicate<String> readsBack) {
        Set<String> tried = new HashSet<>();
        return attempts.filter(text -> tried.add(text) && readsBack.test(text)).findFirst();
    }

    private Stream<String> attempts(SourceChunk chunk, List<Block> oldBlocks, List<Block> newBlocks, int depth) {
        Node node = chunk.node();
        Block old = oldBlocks.get(0);
        Block now = newBlocks.get(0);
        boolean isFenced = old instanceof Block.Verbatim && oldBlocks.size() == 1;
        if (node instanceof SyntaxNodes.BlocksNode && !isFenced) {
            return new SourcePatcher(chunk.text()).apply(PlainTags.write(oldBlocks), PlainTags.write(newBlocks));
        } else if (old instanceof Block.Paragraph before && now instanceof Block.Paragraph after) {
            SourcePatcher patcher = new SourcePatcher(chunk.text());
            boolean isUnderlined = before.level() > 0 && chunk.text().contains("\n");
            Block.Paragraph from = isUnderlined ? Block.Paragraph.of(before.content()) : before;
            Block.Paragraph to = isUnderlined ? Block.Paragraph.of(after.content()) : after;
            return writer.inlineOptions(true).stream()
                    .flatMap(options -> patcher.apply(
                            MarkdownWriter.writeLine(from, options), MarkdownWriter.writeLine(to, options)));
        } else if (node instanceof IndentedCodeBlock && now instanceof Block.Preformatted code) {
            String margin = chunk.text().startsWith("\t") ? "\t" : " ".repeat(CODE_INDENT);
            return LinePrefixes.ofIndented(chunk.text(), 0, CODE_INDENT, CODE_INDENT)
                    .around(code.text(), margin, margin);
        } else if (old instanceof Block.Preformatted before && now instanceof Block.Preformatted after) {
            return new SourcePatcher(chunk.text()).apply(writer.fenced(before), writer.fenced(after));
        } else if (node instanceof TableBlock
                && old instanceof Block.Table before
                && now instanceof Block.Table after) {
            return new TableSourceEditor(reader, writer).edit(chunk.text(), before, after).stream();
        } else if (depth > MAX_DEPTH) {
            return Stream.empty();
        } else if (node instanceof ListBlock
                && old instanceof Block.ItemList before
                && now instanceof Block.ItemList after) {
            return before.ordered() == after.ordered()
                    ? new ListSourceEditor(reader, writer, merger, depth).edit(chunk, before, after).stream()
                    : Stream.empty();
        } else if (node instanceof BlockQuote && now instanceof Block.Quote quote) {
            return editQuote(chunk, quote.blocks(), depth);
        } else if (node instanceof SyntaxNodes.ContainerNode ours
                && old instanceof Block.Details before
                && now instanceof Block.Details after) {
            return editDetails(chunk, ours, before, after, depth);
        } else if (old instanceof Block.Alert before && now instanceof Block.Alert after) {
            return editAlert(chunk, before, after, depth);
        } else if (old instanceof Block.Footnote && now instanceof Block.Footnote after) {
            return editFootnote(chunk, after, depth);
        }
        return Stream.empty();
    }

    private Stream<String> inside(String source, List<Block> blocks, int depth) {
        return merger.mergeInside(source, blocks, depth + 1, false).stream();
    }

    /** The first line of another program's callout is a block of its own, with no blank line after it. */
    private Stream<String> editQuote(SourceChunk chunk, List<Block> blocks, int depth) {
        LinePrefixes prefixes = LinePrefixes.ofQuote(chunk.text());
        String[] lines = prefixes.stripped().split("\n", 2);
        boolean hasTitle = lines.length == 2 && lines[0].startsWith("[!") && blocks.size() > 1;
        Stream<String> titled = !hasTitle
                ? Stream.empty()
                : inside(lines[0], blocks.subList(0, 1), depth)
                        .flatMap(title -> inside(lines[1], blocks.subList(1, blocks.size()), depth)
                                .map(rest -> title + "\n" + rest));
        return Stream.concat(titled, Stream.of(prefixes.stripped()).flatMap(whole -> inside(whole, blocks, depth)))
                .flatMap(text -> prefixes.around(text, "> ", "> "));
    }

    private Stream<String> editAlert(SourceChunk chunk, Block.Alert old, Block.Alert now, int depth) {
        LinePrefixes prefixes = LinePrefixes.ofQuote(chunk.text());
        String[] lines =
                (prefixes.stripped().contains("\n") ? prefixes.stripped() : prefixes.stripped() + "\n").split("\n", 2);
        String title = old.kind() == now.kind() ? lines[0] : MarkdownWriter.alertTitle(now);
        return inside(lines[1], now.blocks(), depth).flatMap(text -> prefixes.around(title + "\n" + text, "> ", "> "));
    }

    private Stream<String> editFootnote(SourceChunk chunk, Block.Footnote now, int depth) {
        LinePrefixes prefixes =
                LinePrefixes.ofIndented(chunk.text(), chunk.text().indexOf("]:") + 2, Integer.MAX_VALUE, CODE_INDENT);
        return inside(prefixes.stripped(), now.blocks(), depth)
                .flatMap(text -> prefixes.around(text, "[^" + now.label() + "]: ", " ".repeat(CODE_INDENT)));
    }

    private Stream<String> editDetails(
            SourceChunk chunk, SyntaxNodes.ContainerNode node, Block.Details old, Block.Details now, int depth) {
        List<String> lines = LinePrefixes.linesOf(chunk.text());
        int from = node.firstInnerLine - SyntaxNodes.firstLine(node);
        int to = node.lastInnerLine + 1 - SyntaxNodes.firstLine(node);
        if (now.blocks().size() < 2 || old.blocks().size() < 2) {
            return Stream.empty();
        }
        List<String> starts = new SourcePatcher(String.join("\n", lines.subList(0, from)))
                .apply(MarkdownWriter.detailsStart(old), MarkdownWriter.detailsStart(now))
                .toList();
        String end = String.join("\n", lines.subList(to, lines.size()));
        return inside(
                        String.join("\n", lines.subList(from, to)),
                        now.blocks().subList(1, now.blocks().size()),
                        depth)
                .flatMap(body -> starts.stream()
                        .flatMap(start -> Stream.of("\n", "\n\n").map(gap -> start + "\n" + body + gap + end)));
    }
}
