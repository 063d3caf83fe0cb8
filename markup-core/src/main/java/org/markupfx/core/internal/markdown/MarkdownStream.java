package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.markupfx.core.internal.Limit;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Blocks;

/**
 * Reads Markdown that arrives in pieces. Text that no later piece can change is <i>settled</i>, and is not read again, so a piece
 * costs as much in a long text as in a short one. {@link UnfinishedBlocks} hides the half-written syntax of the rest.
 *
 * <p>That is a guess at what is to come. Once the stream has ended, read its {@link #text} as a whole.
 */
public final class MarkdownStream {
    /** Past this many unsettled characters, the start of a list, table or code block is settled while it still goes on. */
    private static final int LONG_BLOCK = 600;

    /** Notes come last, and their references should not show as source until then. */
    private static final Pattern NUMBERED_NOTE = Pattern.compile("\\[\\^(\\d{1,4})]");

    /**
     * @param count how many blocks there are, at any depth
     * @param end where the rest of the text starts
     * @param goesOn whether the rest continues the last block
     * @param opening what the rest needs before it to be read as such a block: a fence, or a table's first two lines
     */
    private record Settled(List<Block> blocks, int count, int end, boolean goesOn, String opening) {}

    private final MarkdownReader reader;
    private final StringBuilder text;
    private Settled settled = new Settled(List.of(), 0, 0, false, "");

    public MarkdownStream(String start, FormatRules rules) {
        reader = new MarkdownReader(rules);
        text = new StringBuilder(start);
    }

    public String text() {
        return text.toString();
    }

    /** Gives all the blocks to show. A piece that breaks a {@link Limit} throws, and is not added. */
    public List<Block> append(String piece) {
        Limit.CHARACTERS.check((long) text.length() + piece.length());
        Settled before = settled;
        text.append(piece);
        try {
            if (settled.end == 0 || UnfinishedBlocks.startOfLastLine(piece) > 0) {
                settle();
            }
            String rest = new UnfinishedBlocks(reader, settled.end == 0).hiddenIn(rest());
            List<Block> fresh = read(rest);
            Limit.BLOCKS.check(settled.count + countOf(fresh));
            List<Block> all = joined(fresh);
            return all.isEmpty() ? List.of(Block.Paragraph.EMPTY) : all;
        } catch (RuntimeException refused) {
            text.setLength(text.length() - piece.length());
            settled = before;
            throw refused;
        }
    }

    private String rest() {
        return settled.end == 0
                ? MarkdownReader.withoutByteOrderMark(text.toString())
                : settled.opening + text.substring(settled.end);
    }

    /** Settles what stands before the last block. Only whole lines count, as half a line can look like anything. */
    private void settle() {
        String rest = rest();
        String lines = rest.substring(0, UnfinishedBlocks.startOfLastLine(rest));
        UnfinishedBlocks unfinished = new UnfinishedBlocks(reader, settled.end == 0);
        if (lines.isEmpty() || unfinished.isOpenFrontMatter(lines)) {
            return;
        }
        Node tree = reader.parse(lines, settled.end == 0);
        Node last = tree.getFirstChild();
        while (last != null && last.getNext() != null && !unfinished.awaitsEnd(last, lines)) {
            last = last.getNext();
        }
        if (last == null || last.getSourceSpans().isEmpty()) {
            return;
        }
        int start = SyntaxNodes.startOfFirstLine(last);
        boolean isLong = lines.length() - start > LONG_BLOCK;
        if (isLong && last instanceof ListBlock && last.getFirstChild() != last.getLastChild()) {
            settleUpTo(SyntaxNodes.startOfFirstLine(last.getLastChild()), rest, true, "");
            return;
        }
        List<String> own = isLong ? lines.substring(start).lines().toList() : List.of();
        int opening = openingLinesOf(last, own.size());
        if (opening > 0 && own.size() >= opening + 2) {
            int lastLine = UnfinishedBlocks.startOfLastLine(
                    lines.substring(0, lines.length() - (lines.endsWith("\r\n") ? 2 : 1)));
            settleUpTo(lastLine, rest, true, String.join("\n", own.subList(0, opening)) + "\n");
        } else if (last.getPrevious() != null) {
            settleUpTo(start, rest, false, "");
        }
    }

    /** 0 unless it is a table or code block that has all of these lines, and so can go on. */
    private static int openingLinesOf(Node block, int lines) {
        if (block instanceof FencedCodeBlock code) {
            return code.getClosingFenceLength() == null ? 1 : 0;
        }
        return block instanceof TableBlock && block.getSourceSpans().size() == lines ? 2 : 0;
    }

    private void settleUpTo(int cut, String rest, boolean goesOn, String opening) {
        List<Block> fresh = read(rest.substring(0, cut));
        settled = new Settled(
                joined(fresh), settled.count + countOf(fresh), text.length() - (rest.length() - cut), goesOn, opening);
    }

    /** Reads a start of the rest. If that defines something new, the settled text may refer to it, and is read again. */
    private List<Block> read(String source) {
        NUMBERED_NOTE.matcher(source).results().forEach(note -> reader.definitions.addFootnote(note.group(1)));
        MarkdownReader.Parsed read = reader.read(source, settled.end == 0);
        if (learnDefinitions(read) && settled.end > 0) {
            String earlier = MarkdownReader.withoutByteOrderMark(text.substring(0, settled.end));
            settled = new Settled(
                    contentOf(reader.read(earlier, true)), settled.count, settled.end, settled.goesOn, settled.opening);
        }
        return contentOf(read);
    }

    private boolean learnDefinitions(MarkdownReader.Parsed read) {
        Definitions known = reader.definitions;
        List<LinkReferenceDefinition> links = Definitions.linksIn(read.tree()).stream()
                .filter(link -> known.link(link.getLabel()) == null)
                .toList();
        List<String> notes = Definitions.footnotesIn(read.blocks()).stream()
                .filter(label -> !known.hasFootnote(label))
                .toList();
        links.forEach(known::add);
        notes.forEach(known::addFootnote);
        return !links.isEmpty() || !notes.isEmpty();
    }

    private static List<Block> contentOf(MarkdownReader.Parsed read) {
        return Blocks.isEmpty(read.blocks()) ? List.of() : read.blocks();
    }

    private static int countOf(List<Block> blocks) {
        return blocks.stream()
                .mapToInt(block -> 1 + countOf(Blocks.childrenOf(block)))
                .sum();
    }

    private List<Block> joined(List<Block> fresh) {
        List<Block> all = new ArrayList<>(settled.blocks);
        boolean joins = settled.goesOn && !all.isEmpty() && !fresh.isEmpty();
        if (joins) {
            all.addAll(joined(all.remove(all.size() - 1), fresh.get(0)));
        }
        all.addAll(fresh.subList(joins ? 1 : 0, fresh.size()));
        return all;
    }

    private static List<Block> joined(Block start, Block rest) {
        if (start instanceof Block.ItemList first && rest instanceof Block.ItemList more) {
            return List.of(first.with(
                    Stream.concat(first.items().stream(), more.items().stream()).toList()));
        } else if (start instanceof Block.Table first && rest instanceof Block.Table more) {
            return List.of(first.with(
                    Stream.concat(first.rows().stream(), more.rows().stream().skip(1))
                            .toList()));
        } else if (start instanceof Block.Code first && rest instanceof Block.Code more) {
            return List.of(new Block.Code(first.language(), first.info(), first.text() + "\n" + more.text()));
        }
        return List.of(start, rest);
    }
}
