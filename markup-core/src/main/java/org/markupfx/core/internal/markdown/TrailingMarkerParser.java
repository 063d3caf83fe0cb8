package org.markupfx.core.internal.markdown;

import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParser;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * In Markdown mode, starts a paragraph at an attribute line or shortcode that directly follows a list, quote or table. GitHub
 * would take it for the end of the last item's text, or for a row.
 */
final class TrailingMarkerParser implements BlockParserFactory {
    private final String source;

    TrailingMarkerParser(String source) {
        this.source = source;
    }

    @Override
    public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        if (state.getIndent() >= BoxParser.INDENT
                || line.charAt(state.getNextNonSpaceIndex()) != '{'
                || !MarkerLines.isTag(
                        line.subSequence(state.getIndex(), line.length()).toString())) {
            return BlockStart.none();
        }
        BlockParser active = state.getActiveBlockParser();
        boolean isLazy = active.getBlock() instanceof Paragraph && !active.equals(matched.getMatchedBlockParser());
        return isLazy
                        || (active.getBlock() instanceof TableBlock
                                && !isAmongRows(state.getLine().getSourceSpan()))
                ? BlockStart.of(new Lines()).atIndex(state.getIndex())
                : BlockStart.none();
    }

    /** A template can make rows in a loop, and the table must go on below its tags. */
    private boolean isAmongRows(SourceSpan line) {
        return source.substring(line.getInputIndex())
                .lines()
                .dropWhile(MarkerLines::isTag)
                .limit(1)
                .anyMatch(next -> next.contains("|"));
    }

    /** As commonmark's own parser of paragraphs, which is not public. */
    private static final class Lines extends AbstractBlockParser {
        private final Paragraph paragraph = new Paragraph();
        private final SourceLines lines = SourceLines.empty();

        @Override
        public Paragraph getBlock() {
            return paragraph;
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            return state.isBlank() ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
        }

        @Override
        public void addLine(SourceLine line) {
            lines.addLine(line);
        }

        @Override
        public void parseInlines(InlineParser parser) {
            parser.parse(lines, paragraph);
        }
    }
}
