package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonmark.node.LinkReferenceDefinition;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.text.TextWriter;

/**
 * Source is saved as the writer left it, and so means what it then reads as. This puts that meaning in its place, and
 * makes plain text or code of what an edit has left with none: a reference without its footnote, front matter that is not
 * in front.
 */
record Settling(MarkdownReader reader, MarkdownWriter writer, Spellings known) {
    List<Block> settle(List<Block> blocks) {
        Block first = blocks.get(0);
        return Blocks.mapLeaves(blocks, block -> settle(block, block == first));
    }

    private List<Block> settle(Block block, boolean isFirst) {
        if (block instanceof Block.Paragraph paragraph) {
            return List.of(
                    paragraph.content().stream().anyMatch(Inline.Verbatim.class::isInstance)
                            ? settle(paragraph)
                            : block);
        }
        if (!(block instanceof Block.Verbatim code)) {
            return List.of(block);
        }
        String text = MarkdownWriter.verbatim(code);
        if (code instanceof Block.FrontMatter frontMatter) {
            return List.of(
                    isFirst && reader.readsAs(text, List.of(code), true)
                            ? code
                            : new Block.Code(frontMatter.language(), "", code.text()));
        }
        if (known.of(code).isPresent()) {
            return List.of(code);
        }
        if (code instanceof Block.Formula) {
            return List.of(reader.readsAs(text, List.of(code)) ? code : new Block.Code("math", "", code.text()));
        }
        Optional<MarkdownReader.Parsed> meaning = reader.tryReading(text, false)
                .filter(read -> !text.isBlank() && writer.standsAlone(text, read.blocks()))
                .filter(read ->
                        Made.childrenOf(read.tree()).stream().noneMatch(LinkReferenceDefinition.class::isInstance));
        meaning.ifPresent(known::learn);
        return meaning.map(MarkdownReader.Parsed::blocks).orElse(List.of(code));
    }

    private Block settle(Block.Paragraph paragraph) {
        List<Inline> content = withPlainText(paragraph.content());
        Block.Paragraph line = Block.Paragraph.of(content);
        if (known.of(paragraph.with(content)).isPresent()
                || content.stream().noneMatch(Inline.Verbatim.class::isInstance)
                || writer.asText(line).isPresent()) {
            return paragraph.with(content);
        }
        return paragraph.with(writer.spellings(false).stream()
                .filter(spelling -> spelling.form() != InlineWriter.Form.BARE)
                .flatMap(
                        spelling -> reader
                                .tryReading(
                                        MarkdownWriter.TEXT_START + InlineWriter.write(content, spelling, true), false)
                                .stream())
                .filter(read -> read.blocks().size() == 1 && keepsText(content, TextWriter.write(read.blocks())))
                .map(read -> read.blocks().get(0) instanceof Block.Paragraph meant ? meant.content() : content)
                .findFirst()
                .orElse(content));
    }

    private List<Inline> withPlainText(List<Inline> content) {
        List<Inline> plain = new ArrayList<>();
        for (Inline inline : content) {
            Inline next = inline instanceof Inline.Verbatim atom && hasNoMeaning(atom)
                    ? new Inline.Text(atom.markdown(), atom.marks())
                    : inline;
            if (next instanceof Inline.Text text
                    && !plain.isEmpty()
                    && plain.get(plain.size() - 1) instanceof Inline.Text before
                    && before.marks().equals(text.marks())) {
                plain.set(plain.size() - 1, new Inline.Text(before.text() + text.text(), text.marks()));
            } else {
                plain.add(next);
            }
        }
        return plain;
    }

    private boolean hasNoMeaning(Inline.Verbatim atom) {
        return atom instanceof Inline.FootnoteReference reference
                ? !reader.definitions.hasFootnote(reference.label())
                : atom instanceof Inline.Formula && !reader.asTyped.formulasAllowed();
    }

    private static boolean keepsText(List<Inline> content, String read) {
        int at = 0;
        for (Inline inline : content) {
            if (inline instanceof Inline.Text text) {
                at = read.indexOf(text.text(), at);
                if (at < 0) {
                    return false;
                }
                at += text.text().length();
            }
        }
        return true;
    }
}
