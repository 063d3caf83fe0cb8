package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Node;
import org.markupfx.core.internal.model.Block;

/** Edits the source of a quote, alert, box, footnote or details: takes off what surrounds its content, and merges that. */
record ContainerSourceEditor(MarkdownWriter writer, Nesting nesting) {
    private static final String INDENT = " ".repeat(BoxParser.INDENT);

    /** Gives candidates, which the caller must read back. */
    Stream<String> edit(Node node, String source, Block old, Block now) {
        if (node instanceof BlockQuote && now instanceof Block.Quote quote) {
            return editQuote(source, quote.blocks());
        } else if (node instanceof SyntaxNodes.ContainerNode ours
                && old instanceof Block.Details before
                && now instanceof Block.Details after) {
            return editDetails(source, ours, before, after);
        } else if (old instanceof Block.Alert before && now instanceof Block.Alert after) {
            return editAlert(source, before, after);
        } else if (old instanceof Block.Box before && now instanceof Block.Box after) {
            return editBox(source, before, after);
        } else if (old instanceof Block.Footnote && now instanceof Block.Footnote after) {
            return editFootnote(source, after);
        }
        return Stream.empty();
    }

    private Stream<String> inside(String source, List<Block> blocks) {
        return new BlockMerger(writer).mergeInside(source, blocks, nesting.inside()).stream();
    }

    /** The first line, and the rest, which may be empty. */
    private static String[] afterFirstLine(String text) {
        return (text.contains("\n") ? text : text + "\n").split("\n", 2);
    }

    private static String below(String line, String text) {
        return text.isEmpty() ? line : line + "\n" + text;
    }

    /** The first line of another program's callout is a block of its own, with no blank line after it. */
    private Stream<String> editQuote(String source, List<Block> blocks) {
        LinePrefixes prefixes = LinePrefixes.ofQuote(source);
        String[] lines = prefixes.stripped().split("\n", 2);
        boolean hasTitle = lines.length == 2 && lines[0].startsWith("[!") && blocks.size() > 1;
        Stream<String> titled = !hasTitle
                ? Stream.empty()
                : inside(lines[0], blocks.subList(0, 1))
                        .flatMap(title -> inside(lines[1], blocks.subList(1, blocks.size()))
                                .map(rest -> title + "\n" + rest));
        return Stream.concat(titled, Stream.of(prefixes.stripped()).flatMap(whole -> inside(whole, blocks)))
                .flatMap(text -> prefixes.around(text, "> ", "> "));
    }

    private Stream<String> editAlert(String source, Block.Alert old, Block.Alert now) {
        LinePrefixes prefixes = LinePrefixes.ofQuote(source);
        String[] lines = afterFirstLine(prefixes.stripped());
        String title = old.kind() == now.kind() ? lines[0] : MarkdownWriter.alertTitle(now);
        return inside(lines[1], now.blocks()).flatMap(text -> prefixes.around(below(title, text), "> ", "> "));
    }

    private Stream<String> editBox(String source, Block.Box old, Block.Box now) {
        String[] lines = afterFirstLine(source);
        boolean keepsFence = old.fence().equals(now.fence());
        String opening = keepsFence && old.info().equals(now.info()) ? lines[0] : now.fence() + now.info();
        if (old.isIndented() != now.isIndented()) {
            return Stream.empty();
        } else if (now.isIndented()) {
            // With the first line in it, each line of the content can keep its own margin.
            LinePrefixes prefixes = LinePrefixes.ofIndented(source, 0, 0, INDENT.length());
            return inside(afterFirstLine(prefixes.stripped())[1], now.blocks())
                    .flatMap(text -> prefixes.around(below(opening, text), "", INDENT));
        }
        int lastLine = lines[1].lastIndexOf('\n') + 1;
        String closing = keepsFence ? lines[1].substring(lastLine) : now.fence();
        return inside(lines[1].substring(0, Math.max(0, lastLine - 1)), now.blocks())
                .flatMap(text -> Stream.of("\n", "\n\n").map(gap -> below(opening, text) + gap + closing));
    }

    private Stream<String> editFootnote(String source, Block.Footnote now) {
        LinePrefixes prefixes =
                LinePrefixes.ofIndented(source, source.indexOf("]:") + 2, Integer.MAX_VALUE, INDENT.length());
        return inside(prefixes.stripped(), now.blocks())
                .flatMap(text -> prefixes.around(text, "[^" + now.label() + "]: ", INDENT));
    }

    private Stream<String> editDetails(
            String source, SyntaxNodes.ContainerNode node, Block.Details old, Block.Details now) {
        List<String> lines = LinePrefixes.linesOf(source);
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
                        now.blocks().subList(1, now.blocks().size()))
                .flatMap(body -> starts.stream()
                        .flatMap(start -> Stream.of("\n", "\n\n").map(gap -> start + "\n" + body + gap + end)));
    }
}
