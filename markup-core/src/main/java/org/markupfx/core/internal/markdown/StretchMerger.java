package org.markupfx.core.internal.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.markupfx.core.internal.model.Block;

/** Merges the blocks of one edited stretch into its source. It parses nothing of the file but that, and the donors. */
final class StretchMerger {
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

    private static final int KEPT_SOURCES = 16;

    private final OriginalFile file;
    private final MarkdownReader reader;
    private final boolean addsHeaderRows;

    /** The next key is most likely in the same stretch. */
    private final Map<List<Integer>, StretchSource> recent = new HashMap<>();

    StretchMerger(OriginalFile file, MarkdownReader reader, boolean addsHeaderRows) {
        this.file = file;
        this.reader = reader;
        this.addsHeaderRows = addsHeaderRows;
    }

    Result merge(Job job) {
        StretchSource old = read(job.firstChunk, job.endChunk);
        List<StretchSource> donors =
                job.donors.stream().map(index -> read(index, index + 1)).toList();
        MarkdownWriter writer = new MarkdownWriter(
                reader, file.conventions, new OriginalSources(old.sources()), new TextOrigins(reader));
        List<Block> blocks = blocksToWrite(job, old, donors, writer);

        BlockMerger merger = new BlockMerger(writer);
        List<SourceChunk> donated =
                donors.stream().flatMap(donor -> donor.chunks().stream()).toList();
        List<Part> merged = merger.parts(old.chunks(), donated, blocks, Nesting.TOP);
        List<Part> parts = new ArrayList<>();
        for (Part part : merged) {
            boolean isLast = job.endsFile && parts.size() == merged.size() - 1;
            parts.add(inFile(part.firstChunk() == Diff.NONE ? part : merger.checked(part, Nesting.TOP, isLast), old));
        }
        if (!parts.isEmpty() && !job.blocks.isEmpty() && ListPieces.continues(job.blocks.get(0).block)) {
            parts.set(0, parts.get(0).continuingListAt(job.firstChunk));
        }
        return new Result(parts, lostLinks(old.text(), merged));
    }

    private StretchSource read(int firstChunk, int endChunk) {
        if (recent.size() > KEPT_SOURCES) {
            recent.clear();
        }
        return recent.computeIfAbsent(
                List.of(firstChunk, endChunk), unused -> StretchSource.read(file, firstChunk, endChunk, reader));
    }

    /** The blocks as they will read when the file is next opened. The writer learns where their text comes from. */
    private List<Block> blocksToWrite(Job job, StretchSource old, List<StretchSource> donors, MarkdownWriter writer) {
        List<Block> blocks = new SourceNormalizer(reader, writer.paragraphs(), writer.originals())
                .normalize(
                        ListPieces.join(
                                job.blocks.stream().map(entry -> entry.block).toList()),
                        job.startsFile);
        List<SourceLeaf> donated =
                donors.stream().flatMap(donor -> donor.leaves().stream()).toList();
        if (old.leaves().isEmpty()) {
            writer.origins().match(donated, List.of(), blocks);
        } else {
            writer.origins().match(old.leaves(), donated, blocks);
        }
        return new BlockTidier(reader, writer.origins(), addsHeaderRows, false).tidy(blocks);
    }

    /** The part with the file's tabs and line ends, and its numbers for the chunks. */
    private Part inFile(Part part, StretchSource old) {
        int index = part.firstChunk();
        if (index == Diff.NONE) {
            return new Part(withFileIndentation(part, "", ""), part.blocks(), Diff.NONE);
        }
        int first = old.starts().get(index);
        int end = old.starts().get(index + 1);
        String text = withFileIndentation(
                part, file.textOf(first, end), old.chunks().get(index).text());
        return new Part(text, part.blocks(), first, end - 1, false);
    }

    /** {@code expanded} is the original as the part was merged into it. */
    private String withFileIndentation(Part part, String original, String expanded) {
        if (part.text().equals(expanded)) {
            return original;
        }
        if (file.lineEnd.equals("\n") && !original.contains("\r")) {
            return indented(part, original, expanded);
        }
        LinePrefixes lineEnds = LinePrefixes.ofLineEnds(original, file.lineEnd);
        return lineEnds.restore(indented(part, lineEnds.stripped(), expanded), "", "");
    }

    private String indented(Part part, String original, String expanded) {
        return part.text().contains("    ")
                ? movedSource(part).orElseGet(() -> withTabs(part, original, expanded))
                : part.text();
    }

    /** A block that has only moved keeps its own tabs or spaces, whichever the file mostly has. */
    private Optional<String> movedSource(Part part) {
        return Optional.of(part.blocks())
                .filter(blocks -> blocks.size() == 1)
                .flatMap(blocks -> file.sources.of(blocks.get(0)))
                .filter(source -> TabIndentation.looksTheSame(source, part.text()))
                .filter(source -> reader.readsAs(source, part.blocks()));
    }

    private String withTabs(Part part, String original, String expanded) {
        boolean fileHasTabs = file.conventions.hasTabs();
        if (!fileHasTabs && original.equals(expanded)) {
            return part.text();
        }
        boolean startsFile = part.blocks().get(0) instanceof Block.FrontMatter;
        String tabbed = TabIndentation.restoreInPlace(part.text(), original, expanded)
                .orElseGet(() -> TabIndentation.restore(
                        part.text(), original, expanded, fileHasTabs, edited -> reader.read(edited, startsFile)));
        return reader.readsAs(tabbed, part.blocks()) ? tabbed : part.text();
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
