package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.markupfx.core.internal.model.Block;

/** Merges the blocks of one edited stretch into its source. It parses nothing of the file but that, and the donors. */
record StretchMerger(OriginalFile file, MarkdownReader reader, boolean addsHeaderRows) {
    /**
     * All that the result depends on, apart from the file and its footnotes.
     *
     * @param donors chunks elsewhere in the file that text has been moved here from
     */
    record Job(
            int firstChunk,
            int endChunk,
            List<EditedBlocks.Entry> blocks,
            List<Integer> donors,
            boolean startsFile,
            boolean endsFile) {}

    /** @param lostLinks the link definitions that went along with the item or quote that held them */
    record Result(List<Part> parts, List<Part> lostLinks) {}

    Result merge(Job job) {
        MarkdownReader.Parsed tabbed = read(job.firstChunk, job.endChunk);
        MarkdownReader.Parsed old = expanded(tabbed, job.firstChunk);
        OriginalSources originals = new OriginalSources(file.sources);
        originals.addAll(old);
        TextOrigins origins = new TextOrigins(reader);
        MarkdownWriter writer = new MarkdownWriter(reader, file.conventions, originals, origins);

        List<Block> blocks = new SourceNormalizer(reader, writer.paragraphs(), originals)
                .normalize(job.blocks.stream().map(entry -> entry.block).toList(), job.startsFile);
        List<SourceLeaf> own = SourceLeaf.allOf(old);
        List<MarkdownReader.Parsed> donors = job.donors.stream()
                .map(index -> expanded(read(index, index + 1), index))
                .toList();
        List<SourceLeaf> donated = donors.stream()
                .flatMap(donor -> SourceLeaf.allOf(donor).stream())
                .toList();
        origins.match(own.isEmpty() ? donated : own, own.isEmpty() ? List.of() : donated, blocks);
        blocks = new BlockTidier(reader, origins, addsHeaderRows).tidy(blocks);

        List<SourceChunk> chunks = SourceChunk.of(old)
                .filter(each -> each.size() == job.endChunk - job.firstChunk)
                .orElse(List.of());
        BlockMerger merger = new BlockMerger(writer);
        List<Part> merged = merger.parts(
                chunks,
                donors.stream()
                        .flatMap(donor -> SourceChunk.of(donor).orElse(List.of()).stream())
                        .toList(),
                blocks,
                Nesting.TOP);
        List<Part> parts = new ArrayList<>();
        for (Part part : merged) {
            boolean isLast = job.endsFile && parts.size() == merged.size() - 1;
            parts.add(
                    part.chunkIndex() == Diff.NONE
                            ? inFile(part, Diff.NONE, "")
                            : inFile(
                                    merger.checked(part, Nesting.TOP, isLast),
                                    job.firstChunk + part.chunkIndex(),
                                    chunks.get(part.chunkIndex()).text()));
        }
        return new Result(parts, lostLinks(old, merged));
    }

    private MarkdownReader.Parsed read(int firstChunk, int endChunk) {
        return reader.read(
                LinePrefixes.ofLineEnds(file.textOf(firstChunk, endChunk), "\n").stripped(), firstChunk == 0);
    }

    private MarkdownReader.Parsed expanded(MarkdownReader.Parsed text, int firstChunk) {
        return TabIndentation.expand(text, spaced -> reader.read(spaced, firstChunk == 0));
    }

    /** The part with the file's tabs and line ends. {@code expanded} is the source that it was merged into. */
    private Part inFile(Part part, int index, String expanded) {
        String original = index == Diff.NONE ? "" : file.textOf(index, index + 1);
        if (index != Diff.NONE && part.text().equals(expanded)) {
            return new Part(original, part.blocks(), index);
        }
        LinePrefixes lineEnds = LinePrefixes.ofLineEnds(original, file.lineEnd);
        String text = part.text();
        if ((file.conventions.hasTabs() || !lineEnds.stripped().equals(expanded)) && text.contains("    ")) {
            String tabbed = TabIndentation.restore(
                    reader.read(text, part.blocks().get(0) instanceof Block.FrontMatter),
                    lineEnds.stripped(),
                    expanded,
                    file.conventions.hasTabs());
            text = reader.readsAs(tabbed, part.blocks()) ? tabbed : text;
        }
        return new Part(lineEnds.restore(text, "", ""), part.blocks(), index);
    }

    private List<Part> lostLinks(MarkdownReader.Parsed old, List<Part> parts) {
        String lost = Definitions.linksIn(old.tree()).stream()
                .map(link -> SyntaxNodes.dedentedTextOf(link, old.source()))
                .filter(link -> !holds(parts, link))
                .collect(joining("\n"));
        return lost.isEmpty() ? List.of() : List.of(new Part(lost.replace("\n", file.lineEnd), List.of(), Diff.NONE));
    }

    /** Whether one of the parts has a definition, perhaps indented. */
    static boolean holds(List<Part> parts, String definition) {
        String firstLine = definition.lines().findFirst().orElse("").strip();
        return parts.stream().anyMatch(part -> part.text().contains(firstLine));
    }
}
