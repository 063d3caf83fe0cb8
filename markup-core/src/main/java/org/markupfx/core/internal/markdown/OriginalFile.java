package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.BulletList;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.model.Block;

/** What saving needs to know of the original Markdown. It is read once, and keeps no syntax tree. */
final class OriginalFile {
    /**
     * A top-level block's source, with the file's own line ends. A link definition stands for no block, and HTML can stand for
     * several.
     */
    record Chunk(int start, int end, String gap, int firstBlock, List<Block> blocks) implements Gaps.Chunk {
        boolean continuesList() {
            return !blocks.isEmpty() && ListPieces.continues(blocks.get(0));
        }
    }

    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    private static final Pattern FOOTNOTE_REFERENCE = Pattern.compile("\\[\\^([^\\s\\[\\]]++)]");

    /** With its byte-order mark, if it has one. */
    final String text;

    /** The document as it was loaded. */
    final List<Block> blocks;

    final String lineEnd;
    final List<Chunk> chunks = new ArrayList<>();
    final FileConventions conventions;
    final Definitions definitions;
    final Set<String> footnotes;
    final OriginalSources sources = new OriginalSources(null);

    /** A number for each top-level block. Equal blocks have the same. */
    final int[] blockIds;

    /** For each top-level block, the index of its chunk. */
    final int[] blockChunks;

    /** Whether the last chunk is an open fence or comment, which would swallow anything after it. */
    final boolean endsOpen;

    private final Map<Block, Integer> ids = new HashMap<>();

    /** By a footnote's label in lower case, the chunks in which {@code [^label]} stands. */
    private final Map<String, BitSet> references = new HashMap<>();

    OriginalFile(String text, FormatRules rules) {
        this.text = text;
        MarkdownReader reader = new MarkdownReader(rules);
        String body = MarkdownReader.withoutByteOrderMark(text);
        List<MatchResult> lineEnds = LINE_END.matcher(text).results().toList();
        lineEnd = Stream.of("\n", "\r\n", "\r")
                .max(Comparator.comparing(end -> lineEnds.stream()
                        .filter(each -> each.group().equals(end))
                        .count()))
                .orElseThrow();
        MarkdownReader.Parsed file = reader.read(LINE_END.matcher(body).replaceAll("\n"), true);
        findChunks(file, text.length() - body.length(), lineEnds);
        blocks = file.blocks();
        conventions = FileConventions.of(file);
        definitions = new Definitions();
        Definitions.linksIn(file.tree()).forEach(definitions::add);
        footnotes = Set.copyOf(Definitions.footnotesIn(file.blocks()));
        sources.addAll(file);
        blockIds = chunks.stream()
                .flatMap(chunk -> chunk.blocks.stream())
                .mapToInt(block -> ids.computeIfAbsent(block, unused -> ids.size()))
                .toArray();
        blockChunks = IntStream.range(0, chunks.size())
                .flatMap(index -> chunks.get(index).blocks.stream().mapToInt(unused -> index))
                .toArray();
        int last = chunks.size() - 1;
        endsOpen = last >= 0
                && chunks.get(last).blocks.stream().anyMatch(Block.Preformatted.class::isInstance)
                && !reader.standsAlone(textOf(last, last + 1), chunks.get(last).blocks);
        for (int i = 0; i < chunks.size(); i++) {
            int index = i;
            FOOTNOTE_REFERENCE
                    .matcher(text)
                    .region(chunks.get(i).start, chunks.get(i).end)
                    .results()
                    .forEach(found -> references
                            .computeIfAbsent(found.group(1).toLowerCase(Locale.ROOT), unused -> new BitSet())
                            .set(index));
        }
    }

    private void findChunks(MarkdownReader.Parsed file, int offset, List<MatchResult> lineEnds) {
        IntUnaryOperator startOfLine =
                line -> line == 0 ? offset : lineEnds.get(line - 1).end();
        List<SourceChunk> found =
                SourceChunk.of(file).map(OriginalFile::withListsInPieces).orElse(null);
        if (found == null) {
            chunks.add(new Chunk(offset, text.length(), "", 0, file.blocks()));
            return;
        }
        int firstBlock = 0;
        for (int i = 0; i < found.size(); i++) {
            SourceChunk chunk = found.get(i);
            int firstLine = SyntaxNodes.firstLine(chunk.node());
            int lastLine = firstLine
                    + (int) chunk.text().chars().filter(c -> c == '\n').count();
            int end = lastLine < lineEnds.size() ? lineEnds.get(lastLine).start() : text.length();
            int next = i == found.size() - 1
                    ? text.length()
                    : startOfLine.applyAsInt(
                            SyntaxNodes.firstLine(found.get(i + 1).node()));
            chunks.add(new Chunk(
                    startOfLine.applyAsInt(firstLine), end, text.substring(end, next), firstBlock, chunk.blocks()));
            firstBlock += chunk.blocks().size();
        }
    }

    /** Not a list that is indented, as a piece of it that is written anew would not be. */
    private static List<SourceChunk> withListsInPieces(List<SourceChunk> chunks) {
        List<SourceChunk> pieces = new ArrayList<>();
        for (SourceChunk chunk : chunks) {
            List<Block.Item> items = chunk.node() instanceof BulletList
                    ? ListPieces.itemsOf(chunk.blocks().get(0))
                    : List.of();
            List<SourceChunk> sources = items.isEmpty() ? List.of() : chunk.children();
            if (items.isEmpty()
                    || sources.size() != items.size()
                    || sources.stream().anyMatch(item -> LinePrefixes.indentationOf(item.text()) > 0)) {
                pieces.add(chunk);
                continue;
            }
            for (int i = 0; i < items.size(); i++) {
                pieces.add(sources.get(i).with(List.of(ListPieces.piece(items.get(i), i == 0))));
            }
        }
        return pieces;
    }

    /** Whether a chunk is a piece of a long list. */
    boolean isPiece(int index) {
        return chunks.get(index).continuesList()
                || (index + 1 < chunks.size() && chunks.get(index + 1).continuesList());
    }

    /** The number of the equal blocks in the file, or {@link Diff#NONE}. */
    int idOf(Block block) {
        return ids.getOrDefault(block, Diff.NONE);
    }

    /** The source of some chunks, without the gap after the last. */
    String textOf(int from, int to) {
        return from == to ? "" : text.substring(chunks.get(from).start, chunks.get(to - 1).end);
    }

    /** The byte-order mark, or nothing. */
    String mark() {
        return text.startsWith("\ufeff") ? "\ufeff" : "";
    }

    /** The blank lines before the first chunk. */
    String start() {
        return chunks.isEmpty() ? "" : text.substring(mark().length(), chunks.get(0).start);
    }

    String end() {
        return chunks.isEmpty() ? lineEnd : chunks.get(chunks.size() - 1).gap;
    }

    /** The chunks that mean something else in a file with these footnotes. */
    BitSet chunksAffectedBy(Set<String> others) {
        BitSet affected = new BitSet();
        Stream.concat(footnotes.stream(), others.stream())
                .filter(label -> footnotes.contains(label) != others.contains(label))
                .forEach(label -> affected.or(references.getOrDefault(label.toLowerCase(Locale.ROOT), new BitSet())));
        return affected;
    }
}
