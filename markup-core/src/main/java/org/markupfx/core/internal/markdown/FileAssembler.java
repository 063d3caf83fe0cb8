package org.markupfx.core.internal.markdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.model.Block;

/** Puts the saved file together from the original's unchanged chunks and the merged stretches. */
final class FileAssembler {
    private final OriginalFile file;
    private final Gaps gaps;

    /** The unchanged chunks that have been beside a stretch, by their index. */
    private final Map<Integer, Part> neighbours = new HashMap<>();

    /** The gap before each part in the last save, and the part before that gap. Checking one can mean parsing both parts. */
    private record Seam(Part before, String gap) {}

    private Map<Part, Seam> seams = new IdentityHashMap<>();

    FileAssembler(OriginalFile file, MarkdownReader reader) {
        this.file = file;
        gaps = new Gaps(reader, file.chunks, file.lineEnd);
    }

    String assemble(List<Diff.Gap> stretches, List<StretchMerger.Result> results) {
        Output output = new Output();
        int next = 0;
        for (int i = 0; i < stretches.size(); i++) {
            output.copy(next, stretches.get(i).oldFrom());
            results.get(i).parts().forEach(output::add);
            for (Part links : results.get(i).lostLinks()) {
                if (!isElsewhere(links, results)) {
                    output.add(links);
                }
            }
            next = stretches.get(i).oldTo();
        }
        output.copy(next, file.chunks.size());
        if (!output.hasBlocks) {
            return file.blockIds.length == 0 ? file.text : "";
        }
        String saved = String.join("", output.finish());
        return output.startsWithFrontMatter || !file.start().isEmpty() ? saved : withoutFrontMatter(saved);
    }

    /** The item or quote that held the definitions may only have moved to another stretch. */
    private static boolean isElsewhere(Part links, List<StretchMerger.Result> results) {
        return links.text()
                .lines()
                .allMatch(line -> results.stream().anyMatch(each -> StretchMerger.holds(each.parts(), line)));
    }

    /** A first rule and one far below it can look like the fences of front matter. */
    private String withoutFrontMatter(String saved) {
        String text = MarkdownReader.withoutByteOrderMark(saved);
        if (!FencedBlockParser.startsWithFrontMatter(text)) {
            return saved;
        }
        return file.mark() + (text.startsWith("---") ? "___" + text.substring(3) : "\\" + text);
    }

    private final class Output {
        boolean hasBlocks;
        boolean startsWithFrontMatter;

        /** They are joined at the end, which copies a long file only once. */
        private final List<String> out = new ArrayList<>();

        private final Map<Part, Seam> known = seams;
        private @Nullable Part previous;

        Output() {
            seams = new IdentityHashMap<>();
        }

        List<String> finish() {
            out.add(file.end());
            return out;
        }

        void copy(int from, int to) {
            if (from < to) {
                add(neighbour(from), file.textOf(from, to), neighbour(to - 1));
                hasBlocks |= file.chunks.subList(from, to).stream()
                        .anyMatch(chunk -> !chunk.blocks().isEmpty());
            }
        }

        private Part neighbour(int index) {
            OriginalFile.Chunk chunk = file.chunks.get(index);
            return neighbours.computeIfAbsent(
                    index,
                    unused -> new Part(
                            file.textOf(index, index + 1),
                            ListPieces.join(chunk.blocks()),
                            index,
                            index,
                            chunk.continuesList()));
        }

        void add(Part part) {
            add(part, part.text(), part);
        }

        /** Adds a text that runs from one part to another. */
        private void add(Part first, String text, Part last) {
            if (previous == null) {
                startsWithFrontMatter = first.blocks().stream().anyMatch(Block.FrontMatter.class::isInstance);
                out.add(file.mark() + (startsWithFrontMatter ? "" : file.start()));
            } else {
                out.add(gapBetween(previous, first));
            }
            out.add(text);
            hasBlocks |= !first.blocks().isEmpty();
            previous = last;
        }

        @SuppressWarnings("ReferenceEquality") // A part that has not been merged again is the same object.
        private String gapBetween(Part before, Part after) {
            Seam seam = known.get(after);
            if (seam == null || seam.before != before) {
                String wanted = gaps.original(before, after).orElse(file.lineEnd.repeat(2));
                seam = new Seam(before, gaps.checked(before, wanted, after));
            }
            seams.put(after, seam);
            return seam.gap;
        }
    }
}
