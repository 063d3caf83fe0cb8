package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.node.LinkReferenceDefinition;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.text.TextWriter;

/**
 * Before saving, replaces each piece of verbatim text by what it will be when the file is next opened. Otherwise the saved
 * file could never read back as the document.
 *
 * <p>If a source block has been edited into valid Markdown, such as {@code # Title}, it becomes that heading. A reference whose
 * footnote was deleted becomes plain text, and front matter that is no longer first becomes a code block.
 */
record SourceNormalizer(MarkdownReader reader, ParagraphWriter writer, OriginalSources originals) {
    List<Block> normalize(List<Block> blocks, boolean startsFile) {
        Block first = startsFile && !blocks.isEmpty() ? blocks.get(0) : null;
        return Blocks.mapLeaves(blocks, block -> normalize(block, block == first));
    }

    private List<Block> normalize(Block block, boolean isFirst) {
        if (block instanceof Block.Paragraph paragraph) {
            return List.of(
                    paragraph.content().stream().anyMatch(Inline.Verbatim.class::isInstance)
                            ? normalize(paragraph)
                            : block);
        }
        if (!(block instanceof Block.Verbatim code)) {
            return List.of(block);
        }
        String text = MarkdownWriter.verbatim(code);
        if (code instanceof Block.FrontMatter frontMatter) {
            return List.of(readable(frontMatter)
                    .filter(unused -> isFirst)
                    .orElseGet(() -> new Block.Code(frontMatter.language(), "", code.text())));
        }
        if (code instanceof Block.Source && text.isBlank() && reader.isTidy()) {
            return List.of(Block.Paragraph.EMPTY);
        }
        // Written as the prose that it now reads as, code would lose its indentation.
        if (originals.of(code).isPresent() || (reader.readsDialects() && Shortcodes.isCode(code))) {
            return List.of(code);
        }
        if (code instanceof Block.Formula) {
            return List.of(reader.readsAs(text, List.of(code)) ? code : new Block.Code("math", "", code.text()));
        }
        Optional<MarkdownReader.Parsed> meaning = reader.tryReading(text, false)
                .filter(read -> !text.isBlank() && reader.standsAlone(text, read.blocks()))
                .filter(read -> SyntaxNodes.childrenOf(read.tree()).stream()
                        .noneMatch(LinkReferenceDefinition.class::isInstance));
        meaning.ifPresent(originals::addAll);
        return meaning.map(MarkdownReader.Parsed::blocks).orElse(List.of(code));
    }

    /** Blank lines can make front matter look like two rules with text between them. They are then left out. */
    private Optional<Block> readable(Block.FrontMatter frontMatter) {
        String trimmed = frontMatter.text().replaceAll("\\A(?:[ \t]*+\n)++|(?:\n[ \t]*+)++\\z", "");
        return Stream.of(frontMatter.text(), trimmed, trimmed.replaceAll("\n[ \t]*+(?=\n)", ""))
                .map(text -> new Block.FrontMatter(frontMatter.syntax(), text))
                .filter(each -> reader.readsAs(MarkdownWriter.verbatim(each), List.of(each)))
                .map(Block.class::cast)
                .findFirst();
    }

    private Block normalize(Block.Paragraph paragraph) {
        List<Inline> content = withPlainText(paragraph.content());
        Block.Paragraph line = Block.Paragraph.of(content);
        if (originals.of(paragraph.with(content)).isPresent()
                || content.stream().noneMatch(Inline.Verbatim.class::isInstance)
                || writer.write(line).isPresent()) {
            return paragraph.with(content);
        }
        return paragraph.with(PlainestForm.escapedForms(writer.inlineWriter(line, true))
                .flatMap(text -> reader.tryReading(ParagraphWriter.TEXT_START + text, false).stream())
                .filter(read -> read.blocks().size() == 1 && keepsText(content, TextWriter.write(read.blocks())))
                .map(read -> read.blocks().get(0) instanceof Block.Paragraph meant ? meant.content() : content)
                .findFirst()
                .orElse(content));
    }

    private List<Inline> withPlainText(List<Inline> content) {
        return TextUnit.joined(content.stream()
                .map(inline -> inline instanceof Inline.Verbatim atom && hasNoMeaning(atom)
                        ? new Inline.Text(atom.markdown(), atom.marks())
                        : inline)
                .toList());
    }

    private boolean hasNoMeaning(Inline.Verbatim atom) {
        return atom instanceof Inline.FootnoteReference reference
                ? !reader.definitions.hasFootnote(reference.label())
                : atom instanceof Inline.Formula && !reader.literalSpans.formulasAllowed();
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
