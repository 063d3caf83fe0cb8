package org.markupfx.core.internal.markdown;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.text.TextWriter;

/**
 * Edits the source of one changed block. A quote, item, box or footnote has its line prefixes taken off, and its content is
 * merged as a file's is.
 */
record BlockSourceEditor(MarkdownWriter writer, Nesting nesting) {
    /** Each level of nesting parses its content again, so deeper blocks are written anew. */
    static final int MAX_DEPTH = 20;

    private static final int CODE_INDENT = 4;

    /** The blocks are written anew if no edit reads back. There can be several, in a chunk of HTML. */
    String edit(SourceChunk chunk, List<Block> now) {
        if (chunk.blocks().equals(now)) {
            return chunk.text();
        }
        Predicate<String> readsBack = text -> writer.reader().readsAs(text, now);
        return firstOf(
                        WordReplacement.apply(chunk.text(), TextWriter.write(chunk.blocks()), TextWriter.write(now)),
                        readsBack)
                .or(() -> nesting.depth() == 0
                        ? LineReplacement.apply(chunk, now, writer.paragraphs()).filter(readsBack)
                        : Optional.empty())
                .orElseGet(() -> merge(chunk, now, readsBack));
    }

    private String merge(SourceChunk chunk, List<Block> now, Predicate<String> readsBack) {
        boolean isIndented = !(chunk.node() instanceof ListBlock || chunk.node() instanceof IndentedCodeBlock);
        String indent = " ".repeat(isIndented ? LinePrefixes.indentationOf(chunk.text()) : 0);
        LinePrefixes margins = LinePrefixes.ofIndented(chunk.text(), 0, indent.length(), indent.length());
        UnaryOperator<String> indented = text -> indent.isEmpty() ? text : margins.restore(text, indent, indent);
        return firstOf(attempts(chunk, margins.stripped(), now).map(indented), readsBack)
                .orElseGet(() -> indented.apply(writer.writeBlocks(now, nesting.loose())));
    }

    static Optional<String> firstOf(Stream<String> attempts, Predicate<String> readsBack) {
        Set<String> tried = new HashSet<>();
        return attempts.filter(text -> tried.add(text) && readsBack.test(text)).findFirst();
    }

    private Stream<String> attempts(SourceChunk chunk, String source, List<Block> blocks) {
        Node node = chunk.node();
        Block old = chunk.blocks().get(0);
        Block now = blocks.get(0);
        boolean isFenced = old instanceof Block.Verbatim && chunk.blocks().size() == 1;
        if (node instanceof SyntaxNodes.BlocksNode && !isFenced) {
            return new SourcePatcher(source).apply(PlainTags.write(chunk.blocks()), PlainTags.write(blocks));
        } else if (old instanceof Block.Paragraph before && now instanceof Block.Paragraph after) {
            return editParagraph(ParagraphSource.of(source, before.level()), before.level(), after).stream();
        } else if (node instanceof IndentedCodeBlock && now instanceof Block.Preformatted code) {
            String margin = " ".repeat(CODE_INDENT);
            return LinePrefixes.ofIndented(source, 0, CODE_INDENT, CODE_INDENT).around(code.text(), margin, margin);
        } else if (old instanceof Block.Preformatted before && now instanceof Block.Preformatted after) {
            return Stream.concat(
                    editLines(source, before, after),
                    Stream.of(source)
                            .flatMap(text ->
                                    new SourcePatcher(text).apply(writer.fenced(before), writer.fenced(after))));
        } else if (node instanceof TableBlock
                && old instanceof Block.Table before
                && now instanceof Block.Table after) {
            return new TableSourceEditor(writer).edit(source, before, after).stream();
        } else if (nesting.depth() > MAX_DEPTH) {
            return Stream.empty();
        } else if (node instanceof ListBlock
                && old instanceof Block.ItemList before
                && now instanceof Block.ItemList after) {
            return new ListWriter(writer, nesting).edit(chunk, before, after).stream();
        }
        return new ContainerSourceEditor(writer, nesting).edit(node, source, old, now);
    }

    private Optional<String> editParagraph(ParagraphSource source, int oldLevel, Block.Paragraph now) {
        boolean keepsForm = oldLevel == now.level() || (!source.isMultiline() && now.level() > 0);
        if (!keepsForm || now.hasAttributes() || source.text().isEmpty()) {
            return Optional.empty();
        }
        ParagraphSource form = source.withLevel(now.level());
        return writer.paragraphs().write(now, form.isMultiline(), form::around);
    }

    /** Keeps the two fences, and puts the new text between them. */
    private static Stream<String> editLines(String source, Block.Preformatted old, Block.Preformatted now) {
        int start = source.indexOf('\n') + 1;
        int end = source.lastIndexOf('\n');
        return start > 0 && !(old instanceof Block.Source) && !now.text().isEmpty()
                ? Stream.of(source.substring(0, start) + now.text() + source.substring(end))
                : Stream.empty();
    }
}
