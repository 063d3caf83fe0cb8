package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonmark.node.LinkReferenceDefinition;
import org.markupfx.core.internal.html.BuiltIn;
import org.markupfx.core.internal.html.TextWriter;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;

/**
 * Source is saved as the writer left it, and so means what it then reads as. This puts that meaning in its place, and
 * makes plain text or code of what an edit has left with none: a reference without its footnote, front matter that is not
 * in front.
 */
record Settling(MarkdownReader reader, MarkdownWriter writer, Spellings known) {
    List<Block> settle(List<Block> blocks) {
        Block first = blocks.get(0);
        return Blocks.mapLeaves(blocks, block -> settle(block, block == first), cell -> cell);
    }

    private List<Block> settle(Block block, boolean isFirst) {
        if (block instanceof Block.Paragraph paragraph) {
            return List.of(paragraph.content().stream().anyMatch(InlineWriter::isVerbatim) ? settle(paragraph) : block);
        }
        if (!(block instanceof Block.Code code) || code.kind() == null) {
            return List.of(block);
        }
        String text = MarkdownWriter.verbatim(code);
        if (BuiltIn.FRONT_MATTER.is(code.kind())) {
            return List.of(
                    isFirst && reader.readsAs(text, List.of(code), true)
                            ? code
                            : new Block.Code(null, code.language(), "", code.text()));
        }
        if (known.of(code).isPresent()) {
            return List.of(code);
        }
        if (BuiltIn.FORMULA.is(code.kind())) {
            return List.of(reader.readsAs(text, List.of(code)) ? code : new Block.Code(null, "math", "", code.text()));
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
                || content.stream().noneMatch(InlineWriter::isVerbatim)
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
            boolean isText = inline instanceof Inline.Atom atom
                    && (BuiltIn.FOOTNOTE_REF.is(atom.tag())
                            ? !reader.definitions.hasFootnote(atom.tag().value())
                            : BuiltIn.FORMULA.is(atom.tag()) && !reader.asTyped.formulasAllowed());
            Inline next =
                    isText ? new Inline.Text(InlineWriter.verbatim((Inline.Atom) inline), inline.marks()) : inline;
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
