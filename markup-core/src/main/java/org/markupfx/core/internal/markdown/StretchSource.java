package org.markupfx.core.internal.markdown;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Some chunks of the original, parsed, with plain line ends and indented by spaces.
 *
 * @param chunks here the pieces of a long list are one chunk again. Empty if they cannot be matched with the file's.
 * @param starts for each of those, the index of the file's chunk that it starts with; and then the end
 */
record StretchSource(
        MarkdownReader.Parsed text,
        List<SourceChunk> chunks,
        List<Integer> starts,
        List<SourceLeaf> leaves,
        OriginalSources sources) {
    static StretchSource read(OriginalFile file, int firstChunk, int endChunk, MarkdownReader reader) {
        Function<String, MarkdownReader.Parsed> read = source -> reader.read(source, firstChunk == 0);
        MarkdownReader.Parsed text = TabIndentation.expand(
                read.apply(LinePrefixes.ofLineEnds(file.textOf(firstChunk, endChunk), "\n")
                        .stripped()),
                read);
        List<Integer> starts = IntStream.rangeClosed(firstChunk, endChunk)
                .filter(index -> index == firstChunk
                        || index == endChunk
                        || !file.chunks.get(index).continuesList())
                .boxed()
                .toList();
        List<SourceChunk> chunks = SourceChunk.of(text)
                .filter(each -> each.size() == starts.size() - 1)
                .orElse(List.of());
        OriginalSources sources = new OriginalSources(file.sources);
        sources.addAll(text);
        return new StretchSource(text, chunks, starts, SourceLeaf.allOf(text), sources);
    }
}
