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

/** Edits the source of one block. What holds other blocks has its margins taken off, and is merged as a file is. */
record BlockEditor(MarkdownReader reader, MarkdownWriter writer, Merger merger) {
    /** Each level reads its content again. */
    private static final int DEEPEST = 20;

    private static final int CODE_INDENT = 4;

    /** Nothing when no edit reads back. A piece of HTML can be several blocks. */
    Optional<String> edit(Piece piece, List<Block> old, List<Block> now, int depth) {
        if (old.equals(now)) {
            return Optional.of(piece.text());
        }
        boolean needsWholeFile =
                depth == 0 && (now.get(0) instanceof Block.FrontMatter || now.get(0) instanceof Block.Region);
        Predicate<String> readsBack = text -> reader.readsAs(text, now, needsWholeFile);
        return firstOf(WordSwap.apply(piece.text(), TextWriter.write(old), TextWriter.write(now)), readsBack)
                .or(() -> firstOf(attempts(piece, old, now, depth), readsBack));
    }

    static Optional<String> firstOf(Stream<String> attempts, Predicate<String> readsBack) {
        Set<String> tried = new HashSet<>();
        return attempts.filter(text -> tried.add(text) && readsBack.test(text)).findFirst();
    }

    private Stream<String> attempts(Piece piece, List<Block> olds, List<Block> nows, int depth) {
        Node node = piece.node();
        Block old = olds.get(0);
        Block now = nows.get(0);
        boolean isFenced = old instanceof Block.Verbatim && olds.size() == 1;
        if (node instanceof Made.Leaves && !isFenced) {
            return new Splice(piece.text()).apply(PlainTags.write(olds), PlainTags.write(nows));
        } else if (old instanceof Block.Paragraph before && now instanceof Block.Paragraph after) {
            Splice splice = new Splice(piece.text());
            boolean isUnderlined = before.level() > 0 && piece.text().contains("\n");
            Block.Paragraph from = isUnderlined ? Block.Paragraph.of(before.content()) : before;
            Block.Paragraph to = isUnderlined ? Block.Paragraph.of(after.content()) : after;
            return writer.spellings(true).stream()
                    .flatMap(spelling ->
                            splice.apply(MarkdownWriter.spell(from, spelling), MarkdownWriter.spell(to, spelling)));
        } else if (node instanceof IndentedCodeBlock && now instanceof Block.Preformatted code) {
            String margin = piece.text().startsWith("\t") ? "\t" : " ".repeat(CODE_INDENT);
            return Margins.ofIndented(piece.text(), 0, CODE_INDENT, CODE_INDENT).around(code.text(), margin, margin);
        } else if (old instanceof Block.Preformatted before && now instanceof Block.Preformatted after) {
            return new Splice(piece.text()).apply(writer.fenced(before), writer.fenced(after));
        } else if (node instanceof TableBlock
                && old instanceof Block.Table before
                && now instanceof Block.Table after) {
            return new TableEditor(reader, writer).edit(piece.text(), before, after).stream();
        } else if (depth > DEEPEST) {
            return Stream.empty();
        } else if (node instanceof ListBlock
                && old instanceof Block.ItemList before
                && now instanceof Block.ItemList after) {
            return before.ordered() == after.ordered()
                    ? new ListEditor(reader, writer, merger, depth).edit(piece, before, after).stream()
                    : Stream.empty();
        } else if (node instanceof BlockQuote && now instanceof Block.Quote quote) {
            return editQuote(piece, quote.blocks(), depth);
        } else if (node instanceof Made.Container made
                && old instanceof Block.Details before
                && now instanceof Block.Details after) {
            return editDetails(piece, made, before, after, depth);
        } else if (old instanceof Block.Alert before && now instanceof Block.Alert after) {
            return editAlert(piece, before, after, depth);
        } else if (old instanceof Block.Footnote && now instanceof Block.Footnote after) {
            return editFootnote(piece, after, depth);
        }
        return Stream.empty();
    }

    private Stream<String> inside(String source, List<Block> blocks, int depth) {
        return merger.mergeInside(source, blocks, depth + 1, false).stream();
    }

    /** The first line of another program's callout is a block of its own, with no blank line after it. */
    private Stream<String> editQuote(Piece piece, List<Block> blocks, int depth) {
        Margins margins = Margins.ofQuote(piece.text());
        String[] lines = margins.inside().split("\n", 2);
        boolean hasTitle = lines.length == 2 && lines[0].startsWith("[!") && blocks.size() > 1;
        Stream<String> titled = !hasTitle
                ? Stream.empty()
                : inside(lines[0], blocks.subList(0, 1), depth)
                        .flatMap(title -> inside(lines[1], blocks.subList(1, blocks.size()), depth)
                                .map(rest -> title + "\n" + rest));
        return Stream.concat(titled, Stream.of(margins.inside()).flatMap(whole -> inside(whole, blocks, depth)))
                .flatMap(text -> margins.around(text, "> ", "> "));
    }

    private Stream<String> editAlert(Piece piece, Block.Alert old, Block.Alert now, int depth) {
        Margins margins = Margins.ofQuote(piece.text());
        String[] lines = (margins.inside().contains("\n") ? margins.inside() : margins.inside() + "\n").split("\n", 2);
        String title = old.kind() == now.kind() ? lines[0] : MarkdownWriter.alertTitle(now);
        return inside(lines[1], now.blocks(), depth).flatMap(text -> margins.around(title + "\n" + text, "> ", "> "));
    }

    private Stream<String> editFootnote(Piece piece, Block.Footnote now, int depth) {
        Margins margins =
                Margins.ofIndented(piece.text(), piece.text().indexOf("]:") + 2, Integer.MAX_VALUE, CODE_INDENT);
        return inside(margins.inside(), now.blocks(), depth)
                .flatMap(text -> margins.around(text, "[^" + now.label() + "]: ", " ".repeat(CODE_INDENT)));
    }

    private Stream<String> editDetails(
            Piece piece, Made.Container node, Block.Details old, Block.Details now, int depth) {
        List<String> lines = Margins.linesOf(piece.text());
        int from = node.firstInnerLine - Made.firstLine(node);
        int to = node.lastInnerLine + 1 - Made.firstLine(node);
        if (now.blocks().size() < 2 || old.blocks().size() < 2) {
            return Stream.empty();
        }
        List<String> starts = new Splice(String.join("\n", lines.subList(0, from)))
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
